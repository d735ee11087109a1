package dev.sluice.xslt.trace;

import dev.sluice.core.xml.Spot;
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
public record Stop(Site site, int caller, int depth, Optional<Spot> field, List<Variable> variables) {
    public record Variable(String name, String type, String value) {}
}
