package dev.sluice.runner;

import java.util.List;
import java.util.stream.Stream;

/** Pipelines, and their filters, writers and appenders. */
final class PipelineDiagnosticCases {
    private static final String ERROR_IN_SECOND = "<xsl:if test='. = 2'><xsl:message>bad</xsl:message></xsl:if>";
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
    private static final String RECORDS = "records:2 file://records-v2.0.xsd";

    private static final String EVENT = "<Event><EventTime><TimeCreated>" + RunSetup.NOW + "</TimeCreated></EventTime>"
            + "<EventSource><System><Name>S</Name><Environment>E</Environment></System><Generator>G</Generator>"
            + "<Device><HostName>h</HostName></Device></EventSource><EventDetail><TypeId>T</TypeId><Unknown/></EventDetail></Event>";

    static final List<DiagnosticCase> ALL = List.of(
            DiagnosticCase.of("pipeline-refused", "Reader", "SplitFilter", element -> parsed(element, "XMLWriter")),
            DiagnosticCase.of(
                    "setting-invalid",
                    "ten",
                    "10M",
                    size -> RunSetup.xml(RunSetup.ONE_RECORD).flags("--property", "streamAppender.rollSize=" + size)),
            DiagnosticCase.of(
                    "name-pattern",
                    false,
                    true,
                    quiet -> parsed(
                            "XSLTFilter;xsltNamePattern=${feed};suppressXSLTNotFoundWarnings=" + quiet, "XMLWriter")),
            DiagnosticCase.of(
                    "xslt-passes-through",
                    "",
                    ";xslt=" + RunSetup.forEach(""),
                    fallback -> parsed("XSLTFilter;xsltNamePattern=${feed}" + fallback, "XMLWriter")),
            DiagnosticCase.of(
                    "field-name-missed",
                    "Gate",
                    "weir",
                    name -> RunSetup.xml(
                                    "<records xmlns='records:2'><record><data name='" + name + "'/></record></records>")
                            .select("*[@name = 'gate']")),
            DiagnosticCase.of(
                    "batch-too-large",
                    1_000_000,
                    9,
                    count -> RunSetup.xml("<log>" + "<r/>".repeat(count) + "</log>")
                            .each("")
                            .flags("--split", "none")),
            DiagnosticCase.of(
                    "schema-invalid",
                    "<field/>",
                    "<data/>",
                    content -> validated(RECORDS, "<record>" + content + "</record>")),
            DiagnosticCase.of("schema-choice", "", RECORDS, location -> validated(location, "<record/>")),
            DiagnosticCase.of("schema-not-applied", "", RECORDS, location -> validated(location, "<record/>")),
            DiagnosticCase.of(
                    "schema-by-namespace",
                    "records:2 file://records-v2.1.xsd",
                    RECORDS,
                    location -> validated(location, "<record/>")),
            DiagnosticCase.of(
                    "invalid-record-kept",
                    "<Event/>",
                    EVENT.replace(RunSetup.NOW, "today"),
                    faulty -> events(faulty + EVENT + EVENT)),
            DiagnosticCase.of(
                    "write-failed",
                    "",
                    "Events",
                    type -> RunSetup.xml(RunSetup.ONE_RECORD).flags("--property", "streamAppender.streamType=" + type)),
            DiagnosticCase.of(
                    "element-stood-in", "IndexingFilter", "RecordCountFilter", filter -> parsed(filter, "XMLWriter")),
            DiagnosticCase.of(
                    "nothing-written",
                    "records:2",
                    "",
                    namespace -> RunSetup.xml(RunSetup.ONE_RECORD)
                            .result("<o><xsl:copy-of select='log/r' xpath-default-namespace='" + namespace
                                    + "'/></o>")),
            DiagnosticCase.of(
                    "wrong-record-dropped",
                    "100",
                    "1",
                    split -> RunSetup.xml(RunSetup.TWO_RECORDS)
                            .each(ERROR_IN_SECOND)
                            .each("")
                            .flags("--split", split)),
            DiagnosticCase.of(
                    "fatal-drops-rest",
                    "FATAL",
                    "ERROR",
                    severity -> RunSetup.xml(RunSetup.TWO_RECORDS)
                            .select("stroom:log(if (. = 1) then '" + severity + "' else 'INFO', string(.))")),
            DiagnosticCase.of(
                    "errors-not-filtered",
                    "RecordCountFilter",
                    "RecordOutputFilter",
                    filter -> parsed("XSLTFilter;xslt=" + RunSetup.forEach(ERROR_IN_SECOND), filter, "XMLWriter")),
            DiagnosticCase.of(
                    "batch-lost",
                    "100",
                    "1",
                    split -> RunSetup.xml("<log><r/><r></log>").each("").flags("--split", split)),
            result("no-root-wrapper", "<o><e/></o>%s", "<o><e/></o>", ""),
            result("record-namespace-lost", "<o %s><e/><p:e xmlns:p='gates'/></o>", "", "xmlns:p='gates' p:a=''"),
            DiagnosticCase.of(
                    "first-root-wins",
                    "{.}",
                    "same",
                    value -> RunSetup.xml(RunSetup.TWO_RECORDS)
                            .result("<o a='" + value + "'><e/></o>")
                            .flags("--split", "1")),
            DiagnosticCase.of(
                    "root-prefix-unclosed",
                    "<p:log xmlns:p='gates'><r/></p:log>",
                    "<log xmlns='gates'><r/></log>",
                    RunSetup::xml),
            result(
                    "instruction-erases-output",
                    "<o><e><f/><xsl:text disable-output-escaping='%s'>&lt;</xsl:text></e></o>",
                    "yes",
                    "no"),
            DiagnosticCase.of(
                    "writer-left-open",
                    "<log><r>",
                    RunSetup.ONE_RECORD,
                    first -> RunSetup.through(first, "XMLParser", "XMLWriter").input(RunSetup.ONE_RECORD)),
            DiagnosticCase.of(
                    "split-drops-content", "title", "\n", text -> RunSetup.xml("<log>" + text + "<r/></log>")),
            DiagnosticCase.of(
                    "split-after-split",
                    5,
                    1,
                    count -> parsed("SplitFilter;splitCount=1", "SplitFilter;splitCount=" + count, "XMLWriter")),
            DiagnosticCase.of(
                    "encoding-mismatch",
                    "é",
                    "e",
                    text -> RunSetup.xml("<log><r>" + text + "</r></log>")
                            .flags("--property", "xmlWriter.encoding=US-ASCII")),
            DiagnosticCase.of(
                    "nul-disables-escaping",
                    false,
                    true,
                    prevent -> RunSetup.json("[\"a\\u0000<\"]")
                            .flags("--property", "xmlWriter.preventEscapeSwitching=" + prevent)),
            DiagnosticCase.of(
                    "text-writer-cuts-text",
                    "RecordCountFilter",
                    "XSLTFilter;xslt=" + RunSetup.forEach("<xsl:value-of select='.'/>"),
                    filter -> parsed(filter, "TextWriter")),
            DiagnosticCase.of(
                    "json-value-lost",
                    "",
                    "v",
                    value -> RunSetup.through(
                            "<map><string key='k'>" + value + "</string></map>", "XMLParser", "JSONWriter")),
            DiagnosticCase.of(
                    "merge-unbalanced",
                    0,
                    1,
                    depth -> parsed("SplitFilter;splitCount=1", "MergeFilter;mergeDepth=" + depth, "XMLWriter")),
            DiagnosticCase.of(
                    "safe-xml-loses-text",
                    "€",
                    "£",
                    text -> RunSetup.through(
                            "<log><r>" + text + "</r></log>", "XMLParser", "SafeXMLFilter", "XMLWriter")),
            DiagnosticCase.of(
                    "element-unreachable",
                    "{\"id\": \"spare\", \"type\": \"SplitFilter\"},",
                    "",
                    spare -> parsed("XMLWriter").editing(".json", body -> body.replaceFirst("\\[", "[" + spare))),
            DiagnosticCase.of(
                    "log-truncated",
                    1001,
                    1000,
                    count -> RunSetup.xpath("(1 to " + count + ") ! stroom:log('INFO', string(.))")));

    private PipelineDiagnosticCases() {}

    private static RunSetup parsed(String... elements) {
        return RunSetup.through(
                RunSetup.TWO_RECORDS,
                Stream.concat(Stream.of("XMLParser"), Stream.of(elements)).toArray(String[]::new));
    }

    private static DiagnosticCase result(String code, String content, String raising, String nearMiss) {
        return DiagnosticCase.of(
                code,
                raising,
                nearMiss,
                value -> RunSetup.xml(RunSetup.ONE_RECORD).result(content.formatted(value)));
    }

    private static RunSetup validated(String location, String records) {
        return RunSetup.xml("<records xmlns='records:2' " + XSI + " xsi:schemaLocation='" + location
                        + "' version='2.0'>" + records + "</records>")
                .flags("--schema-group", "RECORDS");
    }

    private static RunSetup events(String events) {
        return RunSetup.xml("<Events xmlns='event-logging:3' " + XSI
                        + " xsi:schemaLocation='event-logging:3 file://event-logging-v4.1.0.xsd' Version='4.1.0'>"
                        + events + "</Events>")
                .flags("--schema-group", "EVENTS");
    }
}
