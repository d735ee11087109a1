package dev.sluice.runner;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.content.pipeline.PipelineChain;
import dev.sluice.content.pipeline.PropertyValue;
import java.util.List;

/** Reference data and lookups. */
final class ReferenceProvocations {
    private static final String ENTRY = Trial.entry("M", "k", "v");
    private static final String LATER = "2021-01-01T00:00:00.000Z";

    static final List<Provocation> ALL = List.of(
            call("lookup", "stroom:lookup('M', '%s')", "other", "k"),
            call("lookup-miss-is-true", "exists(stroom:lookup('M', 'other')%s)", "", "/node()"),
            call("lookup-miss-is-true", "exists(stroom:lookup('M', '%s'))", "other", "k"),
            Provocation.of(
                    "lookup-default-time",
                    "",
                    ", '" + LATER + "'",
                    time -> Trial.xpath("stroom:lookup('M', 'k'" + time + ")")
                            .reference(ENTRY)
                            .reference(ENTRY, LATER)),
            call("lookup-empty-time", "stroom:lookup('M', 'k', %s)", "()", "'" + LATER + "'"),
            call(
                    "lookup-too-early",
                    "stroom:lookup('M', 'k', '%s.000Z')",
                    "2019-12-31T23:59:59",
                    "2020-01-01T00:00:00"),
            call("lookup-near-miss", "stroom:lookup('M', '%s')", "K ", "kk"),
            call("lookup-near-miss", "stroom:lookup('%s', 'k')", "m", "N"),
            Provocation.of(
                    "lookup-older-stream",
                    "k",
                    "j",
                    key -> Trial.xpath("stroom:lookup('M', '" + key + "')")
                            .reference(ENTRY)
                            .reference(Trial.entry("M", "new", "v"), LATER)),
            Provocation.of(
                    "lookup-range-key",
                    "x",
                    "9",
                    key -> Trial.xpath("stroom:lookup('M', '" + key + "')").reference(Trial.range("M", 1, 5, "v"))),
            Provocation.of(
                    "lookup-nested-xml",
                    "<b xmlns=''>k</b>",
                    "k",
                    value -> Trial.xpath("stroom:lookup('L/M', 'a')").reference(ENTRY + Trial.entry("L", "a", value))),
            call("bitmap-key-range", "stroom:bitmap-lookup('M', '%s')", "0x80000000", "0x40000000"),
            load("lookup", Trial.range("R", 5, 4, "v"), Trial.range("R", 5, 5, "v")),
            load("ref-entry-skipped", "<reference><map>M</map><value>v</value></reference>", Trial.entry("M", "", "v")),
            load(
                    "ref-value-carried-over",
                    "<reference><map>M</map><key>j</key></reference>",
                    Trial.entry("M", "j", "v")),
            load("ref-blank-value", Trial.entry("M", "j", " "), Trial.entry("M", "j", "-")),
            load("ref-duplicate-key", Trial.entry("M", "k", "w"), ENTRY),
            Provocation.of("lookup", "k", "j", ReferenceProvocations::warningOfDuplicates),
            load("ref-key-too-long", Trial.entry("M", "é".repeat(251), "v"), Trial.entry("M", "e".repeat(501), "v")),
            load(
                    "ref-ranges-overlap",
                    Trial.range("R", 1, 5, "v") + Trial.range("R", 5, 9, "w"),
                    Trial.range("R", 1, 5, "v") + Trial.range("R", 6, 9, "w")),
            load(
                    "ref-value-text-lost",
                    Trial.entry("M", "j", "a<b xmlns=''/>"),
                    Trial.entry("M", "j", "\n<b xmlns=''/>\n")),
            load(
                    "ref-value-namespace",
                    Trial.entry("M", "j", "<User/>"),
                    Trial.entry("M", "j", "<User xmlns='event-logging:3'/>")),
            load("ref-load-blames-record", Trial.range("R", -1, 5, "v"), Trial.range("R", 0, 5, "v")),
            Provocation.of(
                    "ref-same-effective-time",
                    LATER,
                    "2021-01-01T00:00:00.001Z",
                    time -> Trial.xpath("stroom:lookup('M', 'k')")
                            .reference(ENTRY, LATER)
                            .reference(ENTRY, time)),
            Provocation.of(
                    "context-load-silent",
                    "",
                    "</referenceData>",
                    end -> Trial.xml(Trial.ONE_RECORD)
                            .given("--context", "<referenceData>" + ENTRY + end)
                            .select("stroom:lookup('M', 'k')")));

    private ReferenceProvocations() {}

    private static Provocation call(String code, String expression, String raising, String nearMiss) {
        return Provocation.of(
                code,
                raising,
                nearMiss,
                value -> Trial.xpath(expression.formatted(value)).reference(ENTRY));
    }

    private static Provocation load(String code, String raising, String nearMiss) {
        return Provocation.of(
                code,
                raising,
                nearMiss,
                entries -> Trial.xpath("stroom:lookup('M', 'k')").reference(ENTRY + entries));
    }

    private static Trial warningOfDuplicates(String key) {
        Document loader = new PipelineChain()
                .then("parser", "XMLParser")
                .then("store", "ReferenceDataFilter")
                .set("warnOnDuplicateKeys", new PropertyValue.Bool(true))
                .toDocument(BuiltInLibrary.REFERENCE_LOADER);
        Trial trial = Trial.xpath("stroom:lookup('M', 'k')")
                .reference(ENTRY + Trial.entry("M", key, "w"))
                .flags("--library", "library");
        new PackWriter(List.of(loader), PackFormat.V2)
                .files()
                .forEach((path, bytes) -> trial.file("library/" + path, bytes));
        return trial;
    }
}
