package dev.sluice.pipeline.model;

import dev.sluice.pipeline.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The one declaration of a kind of element. */
public record ElementType(
        String name,
        ElementRole role,
        String help,
        List<ElementProperty<?>> properties,
        Function<StageWiring, Stage> factory) {
    public static final ElementType SOURCE =
            of("Source", ElementRole.SOURCE, "Supplies the bytes of each part.", _ -> (Stage.OfInput) input -> input);
    /** It works on bytes, so it cannot follow a reader that has made text of them. */
    public static final String BYTE_READER = "BOMRemovalFilterInput";

    public static ElementType of(
            String name,
            ElementRole role,
            String help,
            Function<StageWiring, Stage> factory,
            ElementProperty<?>... properties) {
        return new ElementType(name, role, help, List.of(properties), factory);
    }

    public Optional<ElementProperty<?>> property(String propertyName) {
        return properties.stream()
                .filter(property -> property.name().equals(propertyName))
                .findFirst();
    }

    public boolean mayFeed(ElementType next) {
        return role.mayFeed(next.role)
                && !(next.name.equals(BYTE_READER) && role == ElementRole.READER && this != next);
    }
}
