package dev.sluice.authoring.format;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.input.TextRepair;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** XML documents, and fragments such as Windows events. */
final class XmlFormat {
    private static final String DECLARATION = "<\\?xml\\s[^>]*\\?>";
    private static final String DOCTYPE = "<!DOCTYPE[^>\\[]*(?:\\[[^\\]]*])?\\s*>";
    private static final Pattern START = Pattern.compile("\\s*<[?!\\p{L}_]");
    private static final String WRAPPER = """
            <?xml version="1.1" encoding="UTF-8"?>
            <!DOCTYPE records [<!ENTITY fragment SYSTEM "fragment">]>
            <records>
              &fragment;
            </records>
            """;

    private XmlFormat() {}

    static Optional<LogSyntax> syntaxOf(LogText text) {
        Predicate<String> plain = line -> !line.contains("<") && !line.contains(">");
        List<String> strays = Stream.concat(
                        text.lines().stream().takeWhile(plain),
                        text.lastLines().reversed().stream().takeWhile(plain))
                .filter(line -> !line.isBlank())
                .toList();
        if (strays.size() > StrayLines.MOST
                || StrayLines.entriesAmong(strays) > 0
                || !strays.stream().allMatch(StrayLines::isShort)) {
            return Optional.empty();
        }
        List<TextRepair> repairs = new ArrayList<>();
        if (!strays.isEmpty()) {
            repairs.add(TextRepair.removingLines("strayLines", StrayLines.regexFor(strays)));
        }
        String head = TextRepair.applyAll(repairs, text.head());
        if (!START.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        RecordPath records = RecordPath.in(parse(head), false);
        List<String> path = records.steps();
        boolean document = path.size() > 1 && records.singleTop();
        // Inside a wrapper, even one declaration is refused unless it names an encoding.
        if (Pattern.compile(DECLARATION).matcher(head).find(document ? 1 : 0)) {
            repairs.add(TextRepair.of("declarations", DECLARATION, ""));
        }
        if (Pattern.compile(DOCTYPE).matcher(head).find()) {
            repairs.add(TextRepair.of("doctypes", DOCTYPE, ""));
        }
        repairs.addAll(0, text.repairs());
        return Optional.of(new LogSyntax(
                        LogFormat.XML,
                        document ? "an XML document" : "XML fragments",
                        document ? LogSyntax.Parser.XML : LogSyntax.Parser.FRAGMENTS,
                        document ? "" : WRAPPER,
                        document ? path.subList(1, path.size()) : path,
                        Escaping.NONE,
                        repairs,
                        strays))
                .filter(_ -> !path.isEmpty());
    }

    private static List<XmlEvent> parse(String head) {
        List<XmlEvent> events = new ArrayList<>();
        try {
            XercesParsers.parse(
                    "<?xml version='1.1'?><records>" + head.replaceAll(DECLARATION + "|" + DOCTYPE, "") + "</records>",
                    new SaxToEvents(events::add));
        } catch (SAXException cutOrBroken) {
            // The events before the fault are enough to go by, and a run will report any real fault.
        }
        return events;
    }
}
