package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/** Decoding, the readers, and the XML and JSON parsers. */
final class ParserProvocations {
    private static final String LINES =
            "DSParser;textConverter=" + Trial.splitter("", "<split delimiter='\\n'><data value='$1'/></split>");
    private static final String FIND = "FindReplaceFilter;regex=true;escapeFind=false;";

    static final List<Provocation> ALL = List.of(
            Provocation.of(
                    "converter-invalid",
                    "(",
                    "a",
                    pattern -> Trial.split("<regex pattern='" + pattern + "'><data value='$0'/></regex>", "a")),
            Provocation.of(
                    "encoding-unsupported",
                    "UTF-9",
                    "UTF-8",
                    name -> Trial.xml(Trial.ONE_RECORD).flags("--property", "xmlWriter.encoding=" + name)),
            Provocation.of("xml-malformed", "<log><r></log>", Trial.ONE_RECORD, Trial::xml),
            Provocation.of("json-malformed", "{a: 1}", "{\"a\": 1}", Trial::json),
            Provocation.of("json-rest-lost", "{} {,} {}", "{} {} {}", Trial::json),
            Provocation.of("json-string-cut", 10_000, 9999, length -> Trial.json("[\"" + "x".repeat(length) + "\"]")),
            Provocation.of(
                    "json-string-truncated", 10_001, 10_000, length -> Trial.json("[\"" + "x".repeat(length) + "\"]")),
            Provocation.of(
                    "json-many-roots",
                    "[1] [2]",
                    "[1, 2]",
                    json -> Trial.json(json).flags("--property", "jsonParser.addRootObject=false")),
            Provocation.of(
                    "json-locations-coarse",
                    "line-from",
                    "record-no",
                    function -> Trial.json("{}").select("stroom:" + function + "()")),
            Provocation.of("text-changed", "a\u0001", "a", text -> lines(text, "InvalidCharFilterReader")),
            Provocation.of("find-failed", "(", "a", pattern -> lines("a", FIND + "find=" + pattern + ";replacement=b")),
            Provocation.of("blank-start-skipped", 100, 99, blanks -> Trial.xml(" ".repeat(blanks) + Trial.ONE_RECORD)),
            Provocation.of("undecodable-bytes", ISO_8859_1, UTF_8, ParserProvocations::savedAs),
            Provocation.of("encoding-suspect", UTF_16LE, UTF_8, ParserProvocations::savedAs),
            Provocation.of("bom-kept", "Reader", "BOMRemovalFilterInput", reader -> lines("\uFEFFa", reader)),
            Provocation.of("bom-partial-match", "\uFF21", "\uFEFFa", text -> lines(text, "BOMRemovalFilterInput")),
            Provocation.of(
                    "invalid-char-false-end",
                    20_000,
                    20,
                    count -> lines("a\n" + "\u0001".repeat(count) + "b", "InvalidCharFilterReader")),
            Provocation.of(
                    "find-backslash-lost",
                    true,
                    false,
                    escape -> lines("a1", "FindReplaceFilter;regex=true;find=\\d;escapeFind=" + escape)),
            Provocation.of(
                    "find-missed-at-edge",
                    3000,
                    300,
                    length -> lines("a[" + "x".repeat(length) + "]b", FIND + "find=\\[x*\\]")),
            Provocation.of(
                    "find-context-lost",
                    "(?<=a)a",
                    "(a)a",
                    pattern -> lines("aaaa", FIND + "replacement=b;find=" + pattern)),
            Provocation.of(
                    "find-bad-replacement",
                    "$2",
                    "$1",
                    replacement -> lines("a", FIND + "find=(a);replacement=" + replacement)),
            Provocation.of(
                    "parser-stopped", "$", "b", replacement -> lines("a", FIND + "find=a;replacement=" + replacement)),
            Provocation.of(
                    "bad-text-runaway", "<t/>", "<t></t>", empty -> badText("<log><r>" + empty + "<t>a</t></r></log>")),
            Provocation.of("bad-text-double-escape", "&amp;", "&", text -> badText("<log><t>" + text + "</t></log>")),
            Provocation.of("bad-text-tail-dropped", "rest", "\n", tail -> badText(Trial.ONE_RECORD + tail)),
            Provocation.of(
                    "bad-text-unscannable",
                    "it's",
                    "it is",
                    comment -> badText("<log><!-- " + comment + " --><r/></log>")),
            Provocation.of("fragment-never-read", "other", "fragment", id -> fragment(id, "&input;")),
            Provocation.of(
                    "fragment-read-twice", "&input;&input;", "&input;", content -> fragment("fragment", content)),
            Provocation.of(
                    "combined-setting-ignored",
                    "Reader",
                    "BOMRemovalFilterInput",
                    reader -> Trial.through(
                            Trial.ONE_RECORD, reader, "CombinedParser;fixInvalidChars=true", "XMLWriter")));

    private ParserProvocations() {}

    private static Trial lines(String input, String reader) {
        return Trial.through(input, reader, LINES, "XMLWriter");
    }

    private static Trial savedAs(Charset charset) {
        return new Trial().flags("--parser", "xml").given("--input", "<log><r>café</r></log>".getBytes(charset));
    }

    private static Trial badText(String input) {
        return Trial.through(input, "BadTextXMLFilterReader;tags=t", "XMLParser", "XMLWriter");
    }

    private static Trial fragment(String id, String content) {
        return new Trial()
                .flags("--parser", "xmlfragment")
                .input("<r/>")
                .given("--converter", "<!DOCTYPE log [<!ENTITY input SYSTEM '" + id + "'>]><log>" + content + "</log>");
    }
}
