package dev.sluice.stepping.trace;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where one node of an element's output comes from.
 *
 * @param links the steps from the node back to the parser
 * @param addresses by pipeline element, the nodes of its output that contributed to this one
 * @param fields the parser's nodes that contributed, numbered from the record's own element
 */
public record NodeOrigin(List<Link> links, Map<String, Set<NodeAddress>> addresses, List<NodeAddress> fields) {
    /** One contribution to the node, in one pipeline element. */
    public sealed interface Link {
        String element();
    }

    /** @param path the path of the node that it wrote */
    public record Writer(String element, StylesheetElement site, String path, String value) implements Link {}

    /** A variable, a parameter, or an instruction that computed or copied the value. */
    public record Passed(String element, StylesheetElement site) implements Link {}

    public record Lookup(String element, LookupReport report, SourceLocation call) implements Link {}

    /** A node that a parser made, or that a filter added. */
    public record Field(String element, NodeAddress address, String path, String value) implements Link {}

    public <T extends Link> List<T> all(Class<T> kind) {
        return links.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Where the fields lie in the raw text. */
    public List<Range> rawIn(RawTextParse rawParse, RecordId record) {
        return fields.stream()
                .flatMap(field -> rawParse.rawOf(record.record(), field).stream())
                .toList();
    }
}
