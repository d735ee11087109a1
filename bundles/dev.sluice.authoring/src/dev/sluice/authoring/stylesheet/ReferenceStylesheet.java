package dev.sluice.authoring.stylesheet;

import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.field.LogField;
import dev.sluice.content.BuiltInLibrary;
import java.util.Optional;

/** Writes a stylesheet that makes an entry of a map of each record. */
public final class ReferenceStylesheet {
    private ReferenceStylesheet() {}

    /** @param value empty to give every other field, each as a {@code Data} element */
    public static String write(RecordAccess access, String map, LogField key, Optional<LogField> value) {
        XmlBuilder entry = new XmlBuilder("reference")
                .add(new XmlBuilder("map").text(map), Xsl.element("key", access.textOf("$key")))
                .add(value.map(field -> Xsl.element("value", access.textOf(firstOf(field))))
                        .orElseGet(() -> new XmlBuilder("value")
                                .add(new XmlBuilder("evt:Data")
                                        .with("Name", map.replace("{", "{{").replace("}", "}}"))
                                        .add(Xsl.apply(access.everyValue() + " except $key", "data")))));
        XmlBuilder stylesheet = access.stylesheet("reference-data:2")
                .add(Xsl.template(access.record())
                        .add(Xsl.variable("key", firstOf(key)), Xsl.onlyIf("normalize-space($key)", entry))
                        .explained("One entry for each record that has a key."))
                .add(access.misfitTemplates());
        if (value.isEmpty()) {
            stylesheet.with("xmlns:evt", BuiltInLibrary.EVENT_NAMESPACE).add(access.dataTemplate("evt:Data"));
        }
        XmlBuilder root = new XmlBuilder("referenceData")
                .with("xsi:schemaLocation", "reference-data:2 file://reference-data-v2.0.1.xsd")
                .with("version", "2.0.1");
        return stylesheet
                .add(access.textFunction())
                .add(access.rootTemplate(root))
                .toDocument();
    }

    private static String firstOf(LogField field) {
        return "(" + field.xpath() + ")[1]";
    }
}
