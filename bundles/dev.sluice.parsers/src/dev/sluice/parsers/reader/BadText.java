package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.parsers.ParseContext;
import java.io.Reader;
import java.util.Set;

/**
 * The settings of Stroom's {@code BadTextXMLFilterReader}.
 *
 * @param tags the names of the elements whose content is escaped
 */
public record BadText(Set<String> tags) implements TextFilter {
    @Override
    public Reader filter(Reader upstream, ParseContext reading, DiagnosticLog log) {
        return new EscapingReader(tags, upstream, reading, log);
    }
}
