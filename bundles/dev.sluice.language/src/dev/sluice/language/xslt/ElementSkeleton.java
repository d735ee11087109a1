package dev.sluice.language.xslt;

import dev.sluice.language.edit.AutoEdits;
import dev.sluice.language.schema.ElementModel;
import java.util.ArrayList;
import java.util.List;

/** Writes an element with all that it must have, as the body of a snippet. */
public final class ElementSkeleton {
    private static final int DEEPEST = 5;

    private final String qualifier;
    private int stops;

    private ElementSkeleton(String qualifier) {
        this.qualifier = qualifier;
    }

    /** @param qualifier a prefix and its colon, or nothing */
    public static String of(ElementModel model, String qualifier) {
        return new ElementSkeleton(qualifier).element(model, 0);
    }

    private String stop(String initial) {
        return "${" + ++stops + (initial.isEmpty() ? "" : ":" + initial) + "}";
    }

    private String element(ElementModel model, int depth) {
        String name = qualifier + model.name().local();
        boolean bare = model.value().isEmpty()
                && model.needs().isEmpty()
                && model.children().stream()
                        .allMatch(child ->
                                child.name().local().equals(model.name().local()));
        StringBuilder out = new StringBuilder("<" + name);
        // An element such as Data is nothing but optional attributes.
        model.attributes().stream()
                .filter(field -> field.required() || bare && !model.isOpen())
                .toList()
                .forEach(field ->
                        out.append(" " + field.name() + "=\"" + field.fixed().orElseGet(() -> stop("")) + "\""));
        if (model.value().isPresent()) {
            return out + ">" + stop("") + "</" + name + ">";
        } else if (bare && !model.isOpen()) {
            return out + "/>";
        }
        List<String> content = new ArrayList<>();
        for (List<String> need : model.needs()) {
            content.add(model.children().stream()
                    .filter(child -> need.equals(List.of(child.name().local())) && depth < DEEPEST)
                    .findFirst()
                    .map(child -> element(child, depth + 1))
                    .orElseGet(() -> stop("")));
        }
        return out + ">\n"
                + (content.isEmpty() ? stop("") : String.join("\n", content)).indent(AutoEdits.INDENT.length()) + "</"
                + name + ">";
    }
}
