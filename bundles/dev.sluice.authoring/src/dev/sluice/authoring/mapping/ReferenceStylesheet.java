package dev.sluice.authoring.mapping;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.format.XmlBuilder;
import dev.sluice.content.BuiltInLibrary;
import java.util.Optional;

/** Writes a stylesheet that makes an entry of a map of each record. */
public final class ReferenceStylesheet {
    private ReferenceStylesheet() {}

    /** @param value empty to give every other field, each as a {@code Data} element */
    public static String write(
            LogSyntax syntax, LogRecords records, String map, LogField key, Optional<LogField> value) {
        XmlBuilder entry = new XmlBuilder("reference")
                .add(
                        new XmlBuilder("map").text(map),
                        StylesheetParts.element("key", StylesheetParts.plain(key, "$key", syntax)))
                .add(value.map(field -> StylesheetParts.element(
                                "value", StylesheetParts.plain(field, field.selector(), syntax)))
                        .orElseGet(() -> new XmlBuilder("value")
                                .add(new XmlBuilder("evt:Data")
                                        .with("Name", map.replace("{", "{{").replace("}", "}}"))
                                        .add(new XmlBuilder("xsl:apply-templates")
                                                .with("select", StylesheetParts.everyValue(syntax) + " except $key")
                                                .with("mode", "data")))));
        XmlBuilder stylesheet = StylesheetParts.stylesheet("reference-data:2", records)
                .add(StylesheetParts.recordTemplate(syntax)
                        .add(
                                new XmlBuilder("xsl:variable")
                                        .with("name", "key")
                                        .with("select", key.selector()),
                                new XmlBuilder("xsl:if").with("test", "$key").add(entry))
                        .explained("One entry for each record that has a key."));
        if (value.isEmpty()) {
            stylesheet
                    .with("xmlns:evt", BuiltInLibrary.EVENT_NAMESPACE)
                    .add(StylesheetParts.dataTemplate(syntax, "evt:Data"));
        }
        XmlBuilder root = new XmlBuilder("referenceData")
                .with("xsi:schemaLocation", "reference-data:2 file://reference-data-v2.0.1.xsd")
                .with("version", "2.0.1");
        return stylesheet.add(StylesheetParts.rootTemplate(syntax, root)).toDocument();
    }
}
