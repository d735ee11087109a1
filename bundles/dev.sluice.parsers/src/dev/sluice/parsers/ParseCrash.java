package dev.sluice.parsers;

import dev.sluice.core.diagnostic.Code;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import org.eclipse.jdt.annotation.Nullable;

/** Bad data or settings have led to where Stroom's parser or reader crashes or hangs. It ends the part. */
public final class ParseCrash extends RuntimeException {
    private final transient Code pitfall;
    private final transient @Nullable Place place;

    public ParseCrash(Code pitfall, String cause, @Nullable Place place) {
        super(cause, null, false, false);
        this.pitfall = pitfall;
        this.place = place;
    }

    public void reportTo(Log log) {
        log.report(ParserCodes.PARSER_STOPPED
                .fatal(getMessage() + " The rest of the part is not read.")
                .at(place));
        log.report(pitfall.hint(getMessage()).at(place));
    }
}
