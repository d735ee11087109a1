package dev.sluice.core.tape;

public record Attribute(Name name, String value) {
    /** An attribute in no namespace. */
    public static Attribute of(String localName, String value) {
        return new Attribute(Name.of("", localName), value);
    }
}
