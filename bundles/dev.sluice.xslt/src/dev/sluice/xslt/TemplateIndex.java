package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.xslt.state.OutputTemplate;
import dev.sluice.xslt.state.RecordWrite;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.expr.parser.XPathParser;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the template behind a record of the output. Saxon gives the place of the instruction with each element that it
 * writes, so this needs no tracing, and cannot change a result.
 */
final class TemplateIndex {
    /** By the position of each element of the stylesheet, as Saxon knows it. */
    private final NavigableMap<Position, RecordWrite> writes =
            new TreeMap<>(Comparator.comparingInt(Position::line).thenComparingInt(Position::column));

    TemplateIndex(StylesheetModules modules) {
        String main = String.valueOf(modules.placeOf(0, 0).document());
        for (SourceElement root : modules.roots()) {
            // A simplified stylesheet is its own template.
            for (SourceElement declaration : root.isXsl() ? root.children() : List.of(root)) {
                OutputTemplate template = new OutputTemplate(labelOf(declaration), modules.placeOf(declaration));
                declaration
                        .inwards()
                        .forEach(element -> writes.put(
                                element.position(), new RecordWrite(main, template, !makesElement(element))));
            }
        }
    }

    /** Saxon gives an {@code xsl:copy} the place of its content, so a copy is known only by not being one of these. */
    private static boolean makesElement(SourceElement instruction) {
        return !instruction.isXsl() || instruction.is("element");
    }

    private static String labelOf(SourceElement declaration) {
        return declaration.name().qualified()
                + declaration
                        .attribute("name")
                        .or(() -> declaration.attribute("match"))
                        .map(name -> " " + name)
                        .orElse("");
    }

    Optional<RecordWrite> at(@Nullable Location instruction) {
        Location element =
                instruction instanceof XPathParser.NestedLocation nested ? nested.getContainingLocation() : instruction;
        RecordWrite write =
                element == null ? null : writes.get(Position.of(element.getLineNumber(), element.getColumnNumber()));
        return write == null ? Optional.empty() : Optional.of(write);
    }
}
