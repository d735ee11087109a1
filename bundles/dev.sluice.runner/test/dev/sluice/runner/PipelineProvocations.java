package dev.sluice.runner;

import java.util.List;
import java.util.stream.Stream;

/** Pipelines, and their filters, writers and appenders. */
final class PipelineProvocations {
    private static final String ERROR_IN_SECOND = "<xsl:if test='. = 2'><xsl:message>bad</xsl:message></xsl:if>";
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
    private static final String RECORDS = "records:2 file://records-v2.0.xsd";

    private static final String EVENT = "<Event><EventTime><TimeCreated>" + Trial.NOW + "</TimeCreated></EventTime>"
            + "<EventSource><System><Name>S</Name><Environment>E</Environment></System><Generator>G</Generator>"
            + "<Device><HostName>h</HostName></Device></EventSource><EventDetail><TypeId>T</TypeId><Unknown/></EventDetail></Event>";

    static final List<Provocation> ALL = List.of(
            Provocation.of("pipeline-refused", "Reader", "SplitFilter", element -> parsed(element, "XMLWriter")),
            Provocation.of(
                    "setting-invalid",
                    "ten",
                    "10M",
                    size -> Trial.xml(Trial.ONE_RECORD).flags("--property", "streamAppender.rollSize=" + size)),
            Provocation.of(
                    "name-pattern",
                    false,
                    true,
                    quiet -> parsed(
                            "XSLTFilter;xsltNamePattern=${feed};suppressXSLTNotFoundWarnings=" + quiet, "XMLWriter")),
            Provocation.of(
                    "xslt-passes-through",
                    "",
                    ";xslt=" + Trial.forEach(""),
                    fallback -> parsed("XSLTFilter;xsltNamePattern=${feed}" + fallback, "XMLWriter")),
            Provocation.of(
                    "field-name-missed",
                    "Gate",
                    "weir",
                    name -> Trial.xml(
                                    "<records xmlns='records:2'><record><data name='" + name + "'/></record></records>")
                            .select("*[@name = 'gate']")),
            Provocation.of(
                    "batch-too-large",
                    1_000_000,
                    9,
                    count -> Trial.xml("<log>" + "<r/>".repeat(count) + "</log>")
                            .each("")
                            .flags("--split", "none")),
            Provocation.of(
                    "schema-invalid",
                    "<field/>",
                    "<data/>",
                    content -> validated(RECORDS, "<record>" + content + "</record>")),
            Provocation.of("schema-choice", "", RECORDS, location -> validated(location, "<record/>")),
            Provocation.of("schema-not-applied", "", RECORDS, location -> validated(location, "<record/>")),
            Provocation.of(
                    "schema-by-namespace",
                    "records:2 file://records-v2.1.xsd",
                    RECORDS,
                    location -> validated(location, "<record/>")),
            Provocation.of(
                    "invalid-record-kept",
                    "<Event/>",
                    EVENT.replace(Trial.NOW, "today"),
                    faulty -> events(faulty + EVENT + EVENT)),
            Provocation.of(
                    "write-failed",
                    "",
                    "Events",
                    type -> Trial.xml(Trial.ONE_RECORD).flags("--property", "streamAppender.streamType=" + type)),
            Provocation.of(
                    "element-stood-in", "IndexingFilter", "RecordCountFilter", filter -> parsed(filter, "XMLWriter")),
            Provocation.of(
                    "nothing-written",
                    "records:2",
                    "",
                    namespace -> Trial.xml(Trial.ONE_RECORD)
                            .result("<o><xsl:copy-of select='log/r' xpath-default-namespace='" + namespace
                                    + "'/></o>")),
            Provocation.of(
                    "wrong-record-dropped",
                    "100",
                    "1",
                    split -> Trial.xml(Trial.TWO_RECORDS)
                            .each(ERROR_IN_SECOND)
                            .each("")
                            .flags("--split", split)),
            Provocation.of(
                    "fatal-drops-rest",
                    "FATAL",
                    "ERROR",
                    severity -> Trial.xml(Trial.TWO_RECORDS)
                            .select("stroom:log(if (. = 1) then '" + severity + "' else 'INFO', string(.))")),
            Provocation.of(
                    "errors-not-filtered",
                    "RecordCountFilter",
                    "RecordOutputFilter",
                    filter -> parsed("XSLTFilter;xslt=" + Trial.forEach(ERROR_IN_SECOND), filter, "XMLWriter")),
            Provocation.of(
                    "batch-lost",
                    "100",
                    "1",
                    split -> Trial.xml("<log><r/><r></log>").each("").flags("--split", split)),
            result("no-root-wrapper", "<o><e/></o>%s", "<o><e/></o>", ""),
            result("record-namespace-lost", "<o %s><e/><p:e xmlns:p='gates'/></o>", "", "xmlns:p='gates' p:a=''"),
            Provocation.of(
                    "first-root-wins",
                    "{.}",
                    "same",
                    value -> Trial.xml(Trial.TWO_RECORDS)
                            .result("<o a='" + value + "'><e/></o>")
                            .flags("--split", "1")),
            Provocation.of(
                    "root-prefix-unclosed",
                    "<p:log xmlns:p='gates'><r/></p:log>",
                    "<log xmlns='gates'><r/></log>",
                    Trial::xml),
            result(
                    "instruction-erases-output",
                    "<o><e><f/><xsl:text disable-output-escaping='%s'>&lt;</xsl:text></e></o>",
                    "yes",
                    "no"),
            Provocation.of(
                    "writer-left-open",
                    "<log><r>",
                    Trial.ONE_RECORD,
                    first -> Trial.through(first, "XMLParser", "XMLWriter").input(Trial.ONE_RECORD)),
            Provocation.of("split-drops-content", "title", "\n", text -> Trial.xml("<log>" + text + "<r/></log>")),
            Provocation.of(
                    "split-after-split",
                    5,
                    1,
                    count -> parsed("SplitFilter;splitCount=1", "SplitFilter;splitCount=" + count, "XMLWriter")),
            Provocation.of(
                    "encoding-mismatch",
                    "é",
                    "e",
                    text -> Trial.xml("<log><r>" + text + "</r></log>")
                            .flags("--property", "xmlWriter.encoding=US-ASCII")),
            Provocation.of(
                    "nul-disables-escaping",
                    false,
                    true,
                    prevent -> Trial.json("[\"a\\u0000<\"]")
                            .flags("--property", "xmlWriter.preventEscapeSwitching=" + prevent)),
            Provocation.of(
                    "text-writer-cuts-text",
                    "RecordCountFilter",
                    "XSLTFilter;xslt=" + Trial.forEach("<xsl:value-of select='.'/>"),
                    filter -> parsed(filter, "TextWriter")),
            Provocation.of(
                    "json-value-lost",
                    "",
                    "v",
                    value -> Trial.through(
                            "<map><string key='k'>" + value + "</string></map>", "XMLParser", "JSONWriter")),
            Provocation.of(
                    "merge-unbalanced",
                    0,
                    1,
                    depth -> parsed("SplitFilter;splitCount=1", "MergeFilter;mergeDepth=" + depth, "XMLWriter")),
            Provocation.of(
                    "safe-xml-loses-text",
                    "€",
                    "£",
                    text -> Trial.through("<log><r>" + text + "</r></log>", "XMLParser", "SafeXMLFilter", "XMLWriter")),
            Provocation.of(
                    "element-unreachable",
                    "{\"id\": \"spare\", \"type\": \"SplitFilter\"},",
                    "",
                    spare -> parsed("XMLWriter").editing(".json", body -> body.replaceFirst("\\[", "[" + spare))),
            Provocation.of(
                    "log-truncated",
                    1001,
                    1000,
                    count -> Trial.xpath("(1 to " + count + ") ! stroom:log('INFO', string(.))")));

    private PipelineProvocations() {}

    private static Trial parsed(String... elements) {
        return Trial.through(
                Trial.TWO_RECORDS,
                Stream.concat(Stream.of("XMLParser"), Stream.of(elements)).toArray(String[]::new));
    }

    private static Provocation result(String code, String content, String raising, String nearMiss) {
        return Provocation.of(
                code, raising, nearMiss, value -> Trial.xml(Trial.ONE_RECORD).result(content.formatted(value)));
    }

    private static Trial validated(String location, String records) {
        return Trial.xml("<records xmlns='records:2' " + XSI + " xsi:schemaLocation='" + location + "' version='2.0'>"
                        + records + "</records>")
                .flags("--schema-group", "RECORDS");
    }

    private static Trial events(String events) {
        return Trial.xml("<Events xmlns='event-logging:3' " + XSI
                        + " xsi:schemaLocation='event-logging:3 file://event-logging-v4.1.0.xsd' Version='4.1.0'>"
                        + events + "</Events>")
                .flags("--schema-group", "EVENTS");
    }
}
