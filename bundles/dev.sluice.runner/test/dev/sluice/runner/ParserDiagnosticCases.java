package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/** Decoding, the readers, and the XML and JSON parsers. */
final class ParserDiagnosticCases {
    private static final String LINES =
            "DSParser;textConverter=" + RunSetup.splitter("", "<split delimiter='\\n'><data value='$1'/></split>");
    private static final String FIND = "FindReplaceFilter;regex=true;escapeFind=false;";

    static final List<DiagnosticCase> ALL = List.of(
            DiagnosticCase.of(
                    "converter-invalid",
                    "(",
                    "a",
                    pattern -> RunSetup.split("<regex pattern='" + pattern + "'><data value='$0'/></regex>", "a")),
            DiagnosticCase.of(
                    "encoding-unsupported",
                    "UTF-9",
                    "UTF-8",
                    name -> RunSetup.xml(RunSetup.ONE_RECORD).flags("--property", "xmlWriter.encoding=" + name)),
            DiagnosticCase.of("xml-malformed", "<log><r></log>", RunSetup.ONE_RECORD, RunSetup::xml),
            DiagnosticCase.of("json-malformed", "{a: 1}", "{\"a\": 1}", RunSetup::json),
            DiagnosticCase.of("json-rest-lost", "{} {,} {}", "{} {} {}", RunSetup::json),
            DiagnosticCase.of(
                    "json-string-cut", 10_000, 9999, length -> RunSetup.json("[\"" + "x".repeat(length) + "\"]")),
            DiagnosticCase.of(
                    "json-string-truncated",
                    10_001,
                    10_000,
                    length -> RunSetup.json("[\"" + "x".repeat(length) + "\"]")),
            DiagnosticCase.of(
                    "json-many-roots",
                    "[1] [2]",
                    "[1, 2]",
                    json -> RunSetup.json(json).flags("--property", "jsonParser.addRootObject=false")),
            DiagnosticCase.of(
                    "json-locations-coarse",
                    "line-from",
                    "record-no",
                    function -> RunSetup.json("{}").select("stroom:" + function + "()")),
            DiagnosticCase.of("text-changed", "a\u0001", "a", text -> lines(text, "InvalidCharFilterReader")),
            DiagnosticCase.of(
                    "find-failed", "(", "a", pattern -> lines("a", FIND + "find=" + pattern + ";replacement=b")),
            DiagnosticCase.of(
                    "blank-start-skipped", 100, 99, blanks -> RunSetup.xml(" ".repeat(blanks) + RunSetup.ONE_RECORD)),
            DiagnosticCase.of("undecodable-bytes", ISO_8859_1, UTF_8, ParserDiagnosticCases::savedAs),
            DiagnosticCase.of("encoding-suspect", UTF_16LE, UTF_8, ParserDiagnosticCases::savedAs),
            DiagnosticCase.of("bom-kept", "Reader", "BOMRemovalFilterInput", reader -> lines("\uFEFFa", reader)),
            DiagnosticCase.of("bom-partial-match", "\uFF21", "\uFEFFa", text -> lines(text, "BOMRemovalFilterInput")),
            DiagnosticCase.of(
                    "invalid-char-false-end",
                    20_000,
                    20,
                    count -> lines("a\n" + "\u0001".repeat(count) + "b", "InvalidCharFilterReader")),
            DiagnosticCase.of(
                    "find-backslash-lost",
                    true,
                    false,
                    escape -> lines("a1", "FindReplaceFilter;regex=true;find=\\d;escapeFind=" + escape)),
            DiagnosticCase.of(
                    "find-missed-at-edge",
                    3000,
                    300,
                    length -> lines("a[" + "x".repeat(length) + "]b", FIND + "find=\\[x*\\]")),
            DiagnosticCase.of(
                    "find-context-lost",
                    "(?<=a)a",
                    "(a)a",
                    pattern -> lines("aaaa", FIND + "replacement=b;find=" + pattern)),
            DiagnosticCase.of(
                    "find-bad-replacement",
                    "$2",
                    "$1",
                    replacement -> lines("a", FIND + "find=(a);replacement=" + replacement)),
            DiagnosticCase.of(
                    "parser-stopped", "$", "b", replacement -> lines("a", FIND + "find=a;replacement=" + replacement)),
            DiagnosticCase.of(
                    "bad-text-runaway", "<t/>", "<t></t>", empty -> badText("<log><r>" + empty + "<t>a</t></r></log>")),
            DiagnosticCase.of(
                    "bad-text-double-escape", "&amp;", "&", text -> badText("<log><t>" + text + "</t></log>")),
            DiagnosticCase.of("bad-text-tail-dropped", "rest", "\n", tail -> badText(RunSetup.ONE_RECORD + tail)),
            DiagnosticCase.of(
                    "bad-text-unscannable",
                    "it's",
                    "it is",
                    comment -> badText("<log><!-- " + comment + " --><r/></log>")),
            DiagnosticCase.of("fragment-never-read", "other", "fragment", id -> fragment(id, "&input;")),
            DiagnosticCase.of(
                    "fragment-read-twice", "&input;&input;", "&input;", content -> fragment("fragment", content)),
            DiagnosticCase.of(
                    "combined-setting-ignored",
                    "Reader",
                    "BOMRemovalFilterInput",
                    reader -> RunSetup.through(
                            RunSetup.ONE_RECORD, reader, "CombinedParser;fixInvalidChars=true", "XMLWriter")));

    private ParserDiagnosticCases() {}

    private static RunSetup lines(String input, String reader) {
        return RunSetup.through(input, reader, LINES, "XMLWriter");
    }

    private static RunSetup savedAs(Charset charset) {
        return new RunSetup().flags("--parser", "xml").given("--input", "<log><r>café</r></log>".getBytes(charset));
    }

    private static RunSetup badText(String input) {
        return RunSetup.through(input, "BadTextXMLFilterReader;tags=t", "XMLParser", "XMLWriter");
    }

    private static RunSetup fragment(String id, String content) {
        return new RunSetup()
                .flags("--parser", "xmlfragment")
                .input("<r/>")
                .given("--converter", "<!DOCTYPE log [<!ENTITY input SYSTEM '" + id + "'>]><log>" + content + "</log>");
    }
}
