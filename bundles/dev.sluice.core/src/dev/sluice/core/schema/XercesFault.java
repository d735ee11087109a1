package dev.sluice.core.schema;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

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
}
