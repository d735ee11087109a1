package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;
import static dev.sluice.authoring.format.SplitterElements.rest;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.timestamp.TimestampSearch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** CEF and LEEF: a header between bars and then pairs, often after a syslog header. */
final class SiemFormats {
    private static final String HEADER_FIELD = "\\|((?:[^|\\\\]++|\\\\.)*+)";
    private static final String CEF = "^(.*?)\\bCEF: ?(\\d[\\d.]*+)" + HEADER_FIELD.repeat(6) + "\\|?";
    private static final String LEEF = "^(.*?)\\bLEEF: ?(\\d[\\d.]*+)" + HEADER_FIELD.repeat(4) + "\\|?";
    private static final String KEY = "[\\w.\\[\\]-]++";

    /** LEEF 2.0 may name its delimiter, as a character or in hexadecimal. */
    private static final Pattern DELIMITER = Pattern.compile(LEEF + "(?:0?[xX](\\p{XDigit}{1,4})|([^\\w|]))\\|");

    /** They often share a file with other syslog lines. */
    private static final double LEAST_SHARE = 0.3;

    private SiemFormats() {}

    static boolean fitsCef(LogText text) {
        return text.shareOf(CEF) >= LEAST_SHARE;
    }

    static boolean fitsLeef(LogText text) {
        return text.shareOf(LEEF) >= LEAST_SHARE;
    }

    static LogSyntax cef(LogText text) {
        XmlBuilder line = header(
                        CEF + "(.*)",
                        text,
                        "cefVersion",
                        "vendor",
                        "product",
                        "productVersion",
                        "signature",
                        "name",
                        "severity")
                .add(group(
                        "$9",
                        regex("^\\s*+(" + KEY + ")=(.*?)(?=\\s" + KEY + "=|\\z)")
                                .add(data("$1", "$2"))
                                .explained("A value runs up to the next key."),
                        textBeforePair("\\s"),
                        rest("extension")));
        // Some makers do not escape backslashes. CORP\nick must not then be read as two lines.
        boolean unescaped = !text.hasLine("\\\\\\\\") && text.hasLine("\\\\[\\w&&[^nr]]");
        return syntaxOf(LogFormat.CEF, text, unescaped ? Escaping.PUNCTUATION : Escaping.CEF, line);
    }

    static LogSyntax leef(LogText text) {
        Set<Integer> delimiters = new LinkedHashSet<>(List.of((int) '^'));
        text.allContent().stream()
                .flatMap(line -> DELIMITER.matcher(line).results())
                .map(found -> found.group(7) != null
                        ? Integer.parseInt(found.group(7), 16)
                        : found.group(8).codePointAt(0))
                .filter(delimiter -> delimiter != '\t')
                .forEach(delimiters::add);
        List<XmlBuilder> attributes = new ArrayList<>();
        for (int delimiter : delimiters) {
            // A reader has by then put a space or a stand-in for a control character.
            String character = delimiter < ' ' ? " " + LogText.UNIT_SEPARATOR : SplitterElements.escaped(delimiter);
            attributes.add(regex("^(?:[%s]|(?i:0?x0*%X))\\|(.*)".formatted(character, delimiter))
                    .add(attributesIn(character, "\\\\[\\\\" + character + "]?")));
        }
        attributes.getFirst().explained("LEEF 2.0 may name a delimiter. The usual one is a tab.");
        // A copy from a web page or a terminal has spaces for its tabs.
        boolean spaced = !text.hasLine("\\t") && text.hasLine("LEEF: ?1.*=.* " + KEY + "=");
        attributes.add(regex("^(?:(?:\\t|0?[xX]0*9)?\\|)?(?!(?:\\W|0?[xX]\\p{XDigit}++)\\|)(.+)")
                .add(attributesIn(spaced ? "\\t " : "\\t", "\\\\")));
        attributes.add(SplitterElements.unparsed());
        XmlBuilder line = header(LEEF + "(.*)", text, "leefVersion", "vendor", "product", "productVersion", "eventId")
                .add(group("$7").add(attributes));
        return syntaxOf(LogFormat.LEEF, text, Escaping.PUNCTUATION, line);
    }

    /** @param backslash what a backslash takes with it */
    private static XmlBuilder attributesIn(String delimiter, String backslash) {
        String end = "[" + delimiter + "]++ ?(?:" + KEY + "=|\\z)";
        return group(
                "$1",
                regex("^[" + delimiter + " ]*+(" + KEY + ")=((?:" + backslash + "|(?!" + end + ").)*+)[" + delimiter
                                + "]*+")
                        .add(data("$1", "$2")),
                textBeforePair("[" + delimiter + "]"),
                rest("extension"));
    }

    private static XmlBuilder textBeforePair(String between) {
        return regex("^(.+?)(?=" + between + KEY + "=)", "extension");
    }

    /** The first capture is what stands before the header, and the next ones have these names. */
    private static XmlBuilder header(String pattern, LogText text, String... names) {
        XmlBuilder regex = regex(pattern).add(syslogIn("$1", text));
        for (int index = 0; index < names.length; index++) {
            regex.add(data(names[index], "$" + (index + 2)));
        }
        return regex;
    }

    /** The fields of a syslog header are kept apart, since a pair may have the name of one. */
    private static XmlBuilder syslogIn(String capture, LogText text) {
        return new XmlBuilder("data")
                .with("name", "syslog")
                .add(group(capture).add(SyslogFormat.headers(text)).add(rest("message")));
    }

    private static LogSyntax syntaxOf(LogFormat format, LogText text, Escaping escaping, XmlBuilder line) {
        List<XmlBuilder> lines = new ArrayList<>(List.of(line));
        String marker = format + ": ?\\d";
        if (text.hasLine("^(?!.*" + marker + ")" + TimestampSearch.ANY_START)) {
            lines.add(regex("^(?!.*" + marker + ")" + TimestampSearch.ANY_START + ".*")
                    .add(syslogIn("$0", text))
                    .explained("The file has other syslog lines too."));
        }
        return LogSyntax.split(format, format.title(), text, escaping, SplitterElements.eachLine(text, marker, lines));
    }
}
