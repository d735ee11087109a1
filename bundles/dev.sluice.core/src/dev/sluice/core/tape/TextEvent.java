package dev.sluice.core.tape;

/**
 * One chunk of text, cut where its producer cut it.
 *
 * @param bufferOffset where the chunk lay in an XML parser's buffer, which Stroom's text writer lets affect its output
 */
public record TextEvent(String value, int bufferOffset) implements XmlEvent {
    public TextEvent(String value) {
        this(value, 0);
    }

    /** Whether it holds nothing above U+0020. */
    public boolean isBlank() {
        return value.trim().isEmpty();
    }
}
