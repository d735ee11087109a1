package dev.sluice.core.tape;

public record XmlAttribute(XmlName name, String value) {
    /** An attribute in no namespace. */
    public static XmlAttribute of(String localName, String value) {
        return new XmlAttribute(XmlName.of("", localName), value);
    }
}
