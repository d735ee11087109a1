package dev.sluice.parsers;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.SourceLocation;
import org.eclipse.jdt.annotation.Nullable;

/** Bad data or settings have led to where Stroom's parser or reader crashes or hangs. It ends the part. */
public final class ParseCrash extends RuntimeException {
    private final transient DiagnosticCode pitfall;
    private final transient @Nullable SourceLocation place;

    public ParseCrash(DiagnosticCode pitfall, String cause, @Nullable SourceLocation place) {
        super(cause, null, false, false);
        this.pitfall = pitfall;
        this.place = place;
    }

    public void reportTo(DiagnosticLog log) {
        log.report(ParserCodes.PARSER_STOPPED
                .fatal(getMessage() + " The rest of the part is not read.")
                .at(place));
        log.report(pitfall.hint(getMessage()).at(place));
    }
}
