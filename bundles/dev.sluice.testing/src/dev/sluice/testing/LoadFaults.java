package dev.sluice.testing;

import dev.sluice.content.ContentCodes;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.reference.ReferenceCodes;
import dev.sluice.xslt.XsltCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gathers the messages by which a run says that some of its code did not load, or that it could not read its input. */
public final class LoadFaults implements DiagnosticLog {

    private static final int MOST = 20;

    /** These count even in the middle of a part. */
    private static final Set<DiagnosticCode> ANYWHERE = Set.of(
            XsltCodes.COMPILE,
            XsltCodes.IMPORT_REPEATED,
            ParserCodes.CONVERTER_INVALID,
            PipelineCodes.PIPELINE_REFUSED,
            ContentCodes.DOCUMENT_MISSING,
            CoreCodes.FILE_UNREADABLE);

    private final DiagnosticLog next;
    private final List<Diagnostic> faults = new ArrayList<>();

    /** @param next is given every message */
    public LoadFaults(DiagnosticLog next) {
        this.next = next;
    }

    @Override
    public void report(Diagnostic message) {
        if (isLoadFault(message) && faults.size() < MOST) {
            faults.add(message);
        }
        next.report(message);
    }

    private static boolean isLoadFault(Diagnostic message) {
        // A fragment wrapper is parsed only with its input.
        boolean wrapper = message.code().equals(ParserCodes.XML_MALFORMED)
                && message.place() instanceof SourceLocation place
                && place.document() != null;
        // A loader's pipeline starts only at the first lookup, which is fatal if that fails.
        boolean starting =
                message.part() == Diagnostic.NO_PART || message.code().equals(ReferenceCodes.LOOKUP);
        return message.severity() == Severity.FATAL && starting
                || message.severity().isFault() && (wrapper || ANYWHERE.contains(message.code()));
    }

    public List<Diagnostic> all() {
        return List.copyOf(faults);
    }
}
