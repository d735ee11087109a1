package dev.sluice.core.xml;

import java.util.Optional;

/**
 * The address of a node within a sequence of XML events.
 *
 * @param element how many start tags come before that of its element; -1 outside any element
 * @param part {@link #TAG}, {@link #TEXT}, or {@code @} and an attribute's name as written
 */
public record NodeAddress(int element, String part) {
    /** The element itself. */
    public static final String TAG = "";

    /** All the text directly inside the element. */
    public static final String TEXT = "text()";

    public static NodeAddress tag(int element) {
        return new NodeAddress(element, TAG);
    }

    public static NodeAddress text(int element) {
        return new NodeAddress(element, TEXT);
    }

    public static NodeAddress attribute(int element, String name) {
        return new NodeAddress(element, "@" + name);
    }

    public Optional<String> attributeName() {
        return part.startsWith("@") ? Optional.of(part.substring(1)) : Optional.empty();
    }

    /** The same part of another element. */
    public NodeAddress in(int otherElement) {
        return new NodeAddress(otherElement, part);
    }
}
