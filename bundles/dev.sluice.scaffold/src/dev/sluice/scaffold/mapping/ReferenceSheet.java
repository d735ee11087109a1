package dev.sluice.scaffold.mapping;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.scaffold.format.Syntax;
import dev.sluice.scaffold.format.Xml;
import java.util.Optional;

/** Writes a stylesheet that makes an entry of a map of each record. */
public final class ReferenceSheet {
    private ReferenceSheet() {}

    /** @param value empty to give every other field, each as a {@code Data} element */
    public static String write(Syntax syntax, FieldSurvey survey, String map, Field key, Optional<Field> value) {
        Xml entry = new Xml("reference")
                .add(new Xml("map").text(map), Sheets.element("key", Sheets.plain(key, "$key", syntax)))
                .add(value.map(field -> Sheets.element("value", Sheets.plain(field, field.selector(), syntax)))
                        .orElseGet(() -> new Xml("value")
                                .add(new Xml("evt:Data")
                                        .with("Name", map.replace("{", "{{").replace("}", "}}"))
                                        .add(new Xml("xsl:apply-templates")
                                                .with("select", Sheets.everyValue(syntax) + " except $key")
                                                .with("mode", "data")))));
        Xml sheet = Sheets.stylesheet("reference-data:2", survey)
                .add(Sheets.recordTemplate(syntax)
                        .add(
                                new Xml("xsl:variable").with("name", "key").with("select", key.selector()),
                                new Xml("xsl:if").with("test", "$key").add(entry))
                        .explained("One entry for each record that has a key."));
        if (value.isEmpty()) {
            sheet.with("xmlns:evt", BuiltInLibrary.EVENT_NAMESPACE).add(Sheets.dataTemplate(syntax, "evt:Data"));
        }
        Xml root = new Xml("referenceData")
                .with("xsi:schemaLocation", "reference-data:2 file://reference-data-v2.0.1.xsd")
                .with("version", "2.0.1");
        return sheet.add(Sheets.rootTemplate(syntax, root)).toDocument();
    }
}
