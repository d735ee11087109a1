package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.Log;
import dev.sluice.parsers.Reading;
import java.io.Reader;
import java.util.Set;

/**
 * The settings of Stroom's {@code BadTextXMLFilterReader}.
 *
 * @param tags the names of the elements whose content is escaped
 */
public record BadText(Set<String> tags) implements TextFilter {
    @Override
    public Reader filter(Reader upstream, Reading reading, Log log) {
        return new EscapingReader(tags, upstream, reading, log);
    }
}
