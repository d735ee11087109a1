package dev.sluice.ui.editors.diagram;

import dev.sluice.ui.common.Icon;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One element of a drawing.
 *
 * @param badge drawn over its corner
 * @param dashed whether its outline is dashed
 */
public record DiagramNode(
        String id,
        String label,
        String tip,
        Optional<Icon> icon,
        Optional<Icon> badge,
        boolean dashed,
        List<DiagramNode> children) {
    /** Nearly every id ends in the same word, which only takes up room. */
    public static String labelOf(String id, String name) {
        return name.isBlank() || name.equals(id) ? id.replaceFirst("(?<=.)Filter$", "") : name;
    }

    Stream<DiagramNode> downwards() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(DiagramNode::downwards));
    }
}
