package dev.sluice.core.schema;

import dev.sluice.core.diagnostic.AttributeFault;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A fault as Xerces raises it.
 *
 * @param key the number of the rule in the XML Schema specification
 * @param prose Xerces's own message, for the rare rules that have no wording of ours
 */
record XercesFault(String key, List<String> arguments, Supplier<String> prose) {
    private static final Set<String> OWNER_KEYS = Set.of("cvc-type.3.1.3", "cvc-attribute.3", "cvc-complex-type.2.2");

    String argument(int index) {
        return arguments.get(index);
    }

    boolean isAboutValue() {
        return key.endsWith("-valid") || key.startsWith("cvc-datatype-valid");
    }

    boolean namesOwnerOfValue() {
        return OWNER_KEYS.contains(key);
    }

    /** The attribute at fault, if the rule is about one. */
    @Nullable
    AttributeFault attribute() {
        return switch (key) {
            case "cvc-attribute.3", "cvc-attribute.4", "cvc-complex-type.3.1" -> AttributeFault.badValue(argument(1));
            case "cvc-complex-type.3.2.1", "cvc-complex-type.3.2.2", "cvc-type.3.1.1" ->
                new AttributeFault(argument(1), AttributeFault.Kind.NOT_ALLOWED);
            case "cvc-complex-type.4" -> new AttributeFault(argument(1), AttributeFault.Kind.MISSING);
            default -> null;
        };
    }
}
