package dev.sluice.parsers;

import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;

/** The backslash escapes that Stroom undoes in delimiters and other settings. */
public final class JavaEscapes {
    private JavaEscapes() {}

    /** Empty if a Unicode escape is malformed. A backslash that starts no escape is dropped. */
    public static Optional<String> unescape(String text) {
        try {
            return Optional.of(text.indexOf('\\') < 0 ? text : StringEscapeUtils.unescapeJava(text));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
