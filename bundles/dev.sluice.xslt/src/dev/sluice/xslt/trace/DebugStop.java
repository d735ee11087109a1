package dev.sluice.xslt.trace;

import dev.sluice.core.xml.NodeAddress;
import java.util.List;
import java.util.Optional;

/**
 * A moment just before an instruction, at which the debugger can rest.
 *
 * @param caller the index of the stop from which its template or function was called, or -1
 * @param depth how many calls are open
 * @param field the context item, if that is a node of the input
 * @param variables the context item, named {@code .}, and then those in scope, the innermost first
 */
public record DebugStop(
        StylesheetElement site, int caller, int depth, Optional<NodeAddress> field, List<Variable> variables) {
    public record Variable(String name, String type, String value) {}
}
