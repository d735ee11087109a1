package dev.sluice.syntax;

import dev.sluice.core.Range;
import java.util.List;

/**
 * One tag, comment or other item of markup.
 *
 * @param complete whether it has its closing bracket; if not, it runs up to the next item of markup
 */
public record MarkupTag(Kind kind, Range whole, Range name, List<Setting> settings, boolean complete) {
    public enum Kind {
        START,
        EMPTY,
        END,
        COMMENT,
        /** A CDATA section, a processing instruction or a declaration. */
        OTHER
    }

    /**
     * An attribute as it is written.
     *
     * @param value inside its quotes
     */
    public record Setting(String name, Range nameRange, Range value, char quote) {}

    /** Whether a caret is within it. */
    public boolean surrounds(int offset) {
        return whole.start() < offset && (offset < whole.end() || offset == whole.end() && !complete);
    }
}
