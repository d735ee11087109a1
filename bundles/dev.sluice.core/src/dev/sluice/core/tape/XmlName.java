package dev.sluice.core.tape;

/**
 * The name of an element or attribute.
 *
 * @param uri empty for no namespace
 * @param qualified as written, with any prefix
 */
public record XmlName(String uri, String local, String qualified) {
    /** A name without a prefix. */
    public static XmlName of(String uri, String local) {
        return new XmlName(uri, local, local);
    }

    public boolean is(String otherUri, String otherLocal) {
        return local.equals(otherLocal) && uri.equals(otherUri);
    }

    public String prefix() {
        return qualified.substring(0, Math.max(qualified.indexOf(':'), 0));
    }
}
