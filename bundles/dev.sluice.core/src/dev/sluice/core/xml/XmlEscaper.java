package dev.sluice.core.xml;

/** Escapes text for the XML 1.1 that Sluice itself writes. A pipeline's writers escape as Stroom's do, and never use this. */
public final class XmlEscaper {
    private XmlEscaper() {}

    /** For the content of an element. */
    public static String content(String text) {
        return escape(text, "<>&");
    }

    /** For an attribute in double quotes. */
    public static String attribute(String text) {
        return escape(text, "<>&\"\n\t");
    }

    /** For an attribute of code that people edit, in these quotes. A {@code >} is left as it is, being easier to read. */
    public static String codeAttribute(String text, char quote) {
        return escape(text, quote == '"' ? "<&\"\n\t" : "<&'\n\t");
    }

    private static String escape(String text, String reserved) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            if (reserved.indexOf(c) >= 0 || isInvisible(c)) {
                escaped.append(referenceTo(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** A parser would refuse or change these, or a reader would overlook them. */
    private static boolean isInvisible(char c) {
        return Character.isISOControl(c) && c != '\n' && c != '\t' || c == 0x2028 || c == 0xFEFF;
    }

    private static String referenceTo(char c) {
        return switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            case '\'' -> "&apos;";
            default -> "&#x%X;".formatted((int) c);
        };
    }
}
