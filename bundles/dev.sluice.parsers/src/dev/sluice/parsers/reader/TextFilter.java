package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.parsers.ParseContext;
import java.io.Reader;
import java.util.List;

/** A reader element's settings. It is immutable, and makes a fresh reader for each part. */
public interface TextFilter {
    /** @param log takes the reader's own messages */
    Reader filter(Reader upstream, ParseContext reading, DiagnosticLog log);

    /** What is amiss in its settings, whatever the input. */
    default List<Diagnostic> hints() {
        return List.of();
    }
}
