package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.io.Digest;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xml.XmlTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/**
 * One way in which a run is not as its test expects.
 *
 * @param record such as {@code event 3}, {@code line 7} or {@code log}
 * @param path that of the field; empty if it is the whole record
 */
public record Difference(String record, String path, Optional<String> expected, Optional<String> actual) {
    private static final int MOST = 500;

    /** The fields of one record of the output, by path. */
    private record Entry(Map<String, String> fields, String text) {}

    static List<Difference> between(Expected wanted, Expected got) {
        List<Difference> all = new ArrayList<>();
        if (!Arrays.equals(wanted.output(), got.output())) {
            String expected = new String(wanted.output(), UTF_8);
            String actual = new String(got.output(), UTF_8);
            if (Stream.of(expected, actual)
                    .allMatch(text -> text.isEmpty() || text.stripLeading().startsWith("<"))) {
                compareXml(new XmlTree(expected), new XmlTree(actual), all);
            }
            // Where no field differs, the layout does.
            if (all.isEmpty()) {
                compare(linesOf(expected), linesOf(actual), index -> "line " + (index + 1), all);
            }
            if (all.isEmpty()) {
                all.add(new Difference("output", "", Optional.of("other bytes that are not UTF-8"), Optional.empty()));
            }
        }
        compare(logOf(wanted), logOf(got), _ -> "log", all);
        return all.stream().limit(MOST).toList();
    }

    private static void compareXml(XmlTree expected, XmlTree actual, List<Difference> all) {
        if (!expected.elements().isEmpty() && !actual.elements().isEmpty()) {
            compare(
                    List.of(entryOf(expected.root(), expected, false)),
                    List.of(entryOf(actual.root(), actual, false)),
                    _ -> "root",
                    all);
        }
        Function<XmlTree, List<Entry>> records = tree -> tree.document().children().stream()
                .flatMap(root -> root.children().stream())
                .map(record -> entryOf(record, tree, true))
                .toList();
        compare(records.apply(expected), records.apply(actual), index -> "record " + (index + 1), all);
    }

    private static Entry entryOf(XmlNode record, XmlTree tree, boolean deep) {
        Map<String, String> fields = new LinkedHashMap<>();
        addFields(record, record.name(), tree, deep, fields);
        return new Entry(fields, record.range().of(tree.text()).replaceAll(">\\s+<", "><"));
    }

    private static void addFields(XmlNode node, String path, XmlTree tree, boolean deep, Map<String, String> fields) {
        node.startTag().settings().stream()
                .filter(setting -> !setting.name().equals("Name"))
                .forEach(setting -> fields.put(path + "/@" + setting.name(), node.valueOf(setting)));
        if (deep && node.children().isEmpty()) {
            fields.put(path, StringEscapeUtils.unescapeXml(node.content().of(tree.text())));
        }
        Map<String, Integer> seen = new HashMap<>();
        for (XmlNode child : deep ? node.children() : List.<XmlNode>of()) {
            String step = child.name()
                    + child.attribute("Name")
                            .map(name -> "[@Name = '" + name + "']")
                            .orElse("");
            int number = seen.merge(step, 1, Integer::sum);
            addFields(child, path + "/" + step + (number > 1 ? "[" + number + "]" : ""), tree, true, fields);
        }
    }

    private static List<Entry> linesOf(String text) {
        return Stream.of(text.split("(?<=\n)"))
                .filter(line -> !line.isEmpty())
                .map(line -> new Entry(Map.of("", line), line))
                .toList();
    }

    private static List<Entry> logOf(Expected run) {
        return run.log()
                .lines()
                .filter(line -> !line.isBlank())
                .map(Difference::wordsOf)
                .map(line -> new Entry(Map.of("", line), line))
                .toList();
    }

    private static String wordsOf(String line) {
        try {
            JsonObject message = Json.parse(line.getBytes(UTF_8));
            return message.string("severity").orElse("") + " "
                    + message.string("code").orElse("")
                    + message.integer("record")
                            .map(record ->
                                    " at record " + message.integer("part").orElse(1L) + ":" + record)
                            .orElse("")
                    + message.string("message").map(text -> ": " + text).orElse("");
        } catch (JsonSyntaxException edited) {
            return line;
        }
    }

    /** Records are aligned first, so that one which is lost does not make all the later ones differ. */
    private static void compare(
            List<Entry> expected, List<Entry> actual, IntFunction<String> nameOf, List<Difference> all) {
        for (Edit edit : new HistogramDiff().diff(RawTextComparator.DEFAULT, digestsOf(expected), digestsOf(actual))) {
            for (int step = 0; step < Math.max(edit.getLengthA(), edit.getLengthB()) && all.size() < MOST; step++) {
                Optional<Entry> was = step < edit.getLengthA()
                        ? Optional.of(expected.get(edit.getBeginA() + step))
                        : Optional.empty();
                Optional<Entry> is =
                        step < edit.getLengthB() ? Optional.of(actual.get(edit.getBeginB() + step)) : Optional.empty();
                String name = nameOf.apply((was.isPresent() ? edit.getBeginA() : edit.getBeginB()) + step);
                if (was.isEmpty() || is.isEmpty()) {
                    all.add(new Difference(name, "", was.map(Entry::text), is.map(Entry::text)));
                    continue;
                }
                Stream.concat(was.get().fields.keySet().stream(), is.get().fields.keySet().stream())
                        .distinct()
                        .map(path -> new Difference(
                                name,
                                path,
                                Optional.ofNullable(was.get().fields.get(path)),
                                Optional.ofNullable(is.get().fields.get(path))))
                        .filter(field -> !field.expected.equals(field.actual))
                        .forEach(all::add);
            }
        }
    }

    private static RawText digestsOf(List<Entry> entries) {
        return new RawText(entries.stream()
                .map(entry -> new Digest().add(entry.fields.toString()).toHex() + "\n")
                .collect(joining())
                .getBytes(UTF_8));
    }

    public String place() {
        return path.isEmpty() ? record : record + ", " + path;
    }

    @Override
    public String toString() {
        return place() + ": expected " + expected.map(Words::quote).orElse("nothing") + ", but got "
                + actual.map(Words::quote).orElse("nothing") + ".";
    }
}
