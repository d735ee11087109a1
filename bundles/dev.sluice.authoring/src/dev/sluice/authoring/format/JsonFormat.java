package dev.sluice.authoring.format;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.input.TextRepair;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.Tape;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.PartText;
import dev.sluice.parsers.json.JsonToXml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * JSON lines, arrays and wrapped arrays. The parser gives up at its first fault, and loses all that follows, so readers remove
 * the lines that are no JSON.
 */
final class JsonFormat {
    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"");

    /** A line that could be part of some JSON. "[INFO] started" is none. */
    private static final Pattern JSON_LINE = Pattern.compile(
            "\\s*+(?:[{}\",]|[\\[\\]](?!\\s*+[\\p{L}\\d][^\\]]*+]\\s*+[^\\s,\\]}])|(?:-?\\d[\\d.eE+-]*+|true|false|null)\\s*+(?:[,\\]}]|$)|$).*",
            Pattern.DOTALL);

    private static final Pattern WHOLE_OBJECT = Pattern.compile("\\s*+\\{.*}\\s*+,?\\s*+", Pattern.DOTALL);

    /** A line that opens or closes an object or an array of several lines. */
    private static final Pattern PART_OF_A_VALUE =
            Pattern.compile("\\{|(?:\\{.*)?\\[(?:\\s*+\\{.*},)?|\\[\\s*+\\{.*|].*", Pattern.DOTALL);

    /** A line that is neither blank nor a whole object. */
    private static final String NO_OBJECT = "(?![ \\t]*+(?:\\{[^\\n]*},?[ \\t]*+)?\\r*(?:\\n|\\z))[^\\n\\r]++";

    private JsonFormat() {}

    static Optional<LogSyntax> syntaxOf(LogText text) {
        List<String> known = Stream.of(text.lines(), text.unlikeLines(), text.lastLines())
                .flatMap(List::stream)
                .filter(line -> !line.isBlank())
                .toList();
        boolean oneALine = text.shareOf(WHOLE_OBJECT.pattern() + "$") >= 0.5
                && known.stream().map(String::strip).noneMatch(PART_OF_A_VALUE.asMatchPredicate());
        Predicate<String> stray =
                (oneALine ? WHOLE_OBJECT : JSON_LINE).asMatchPredicate().negate();
        List<String> strays = known.stream().filter(stray).distinct().toList();
        List<TextRepair> repairs = new ArrayList<>(text.repairs());
        boolean few = strays.size() <= StrayLines.MOST
                && strays.stream().allMatch(line -> StrayLines.isShort(line) && !line.startsWith("{"));
        if (!oneALine && (!few || StrayLines.entriesAmong(strays) > 0)) {
            return Optional.empty();
        } else if (!strays.isEmpty()) {
            repairs.add(
                    few
                            ? TextRepair.removingLines("strayLines", StrayLines.regexFor(strays))
                            : TextRepair.removingLines("strayLines", NO_OBJECT).openEnded());
        }
        if (oneALine && text.hasLine("},\\s*$")) {
            repairs.add(TextRepair.of("commas", "},[ \\t\\r]*+(?=\\n|\\z)", "}"));
        }
        String head = TextRepair.applyAll(repairs.subList(text.repairs().size(), repairs.size()), text.head());
        if (!START.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        List<String> path = RecordPath.in(parse(head).xml(), true).steps();
        if (path.isEmpty()) {
            return Optional.empty();
        }
        String description = path.size() == 1
                ? "JSON objects"
                : path.getFirst().equals("array") ? "a JSON array" : "a JSON array inside an object";
        return Optional.of(new LogSyntax(
                LogFormat.JSON, description, LogSyntax.Parser.JSON, "", path, Escaping.NONE, repairs, strays));
    }

    /** The events before any fault are enough to go by. */
    private static Tape parse(String json) {
        Tape tape = new Tape();
        try {
            JsonToXml.DEFAULTS.parse(
                    PartText.of(json), new ParseContext(SourceLocation.inFile(""), 1, tape, Cancellation.NEVER));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tape;
    }
}
