package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.toSet;

import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.reader.BadText;
import dev.sluice.parsers.reader.FindReplace;
import dev.sluice.parsers.reader.InvalidCharacters;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.parsers.reader.TextFilter;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.stage.Stage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Declares the readers, whose work is in the parsers bundle. */
final class ReaderElements {
    private static final ElementProperty<String> XML_VERSION =
            ElementProperty.text("xmlVersion", "1.1", "Whose rules apply. Anything but 1.0 means 1.1.");
    private static final ElementProperty<Boolean> WARN_ON_REMOVAL =
            ElementProperty.flag("warnOnRemoval", true, "Warn at the end of a part that lost any.");
    private static final ElementProperty<Boolean> WARN_ON_REPLACEMENT =
            ElementProperty.flag("warnOnReplacement", true, "Warn at the end of a part that had any.");
    private static final ElementProperty<String> FIND = ElementProperty.text("find", "The text or pattern to find.");
    private static final ElementProperty<String> REPLACEMENT =
            ElementProperty.text("replacement", "What to put in its place. With regex, $1 is a group.");
    private static final ElementProperty<Boolean> REGEX =
            ElementProperty.flag("regex", false, "Whether find is a Java regular expression.");
    private static final ElementProperty<Boolean> DOT_ALL =
            ElementProperty.flag("dotAll", false, "Whether . matches a line break.");
    private static final ElementProperty<Boolean> ESCAPE_FIND =
            ElementProperty.flag("escapeFind", true, "Undo Java escapes in find first, which turns \\d into d.");
    private static final ElementProperty<Boolean> ESCAPE_REPLACEMENT =
            ElementProperty.flag("escapeReplacement", true, "Undo Java escapes in replacement first.");
    private static final ElementProperty<String> MAX_REPLACEMENTS =
            ElementProperty.text("maxReplacements", "The most to make in each part.");
    private static final ElementProperty<Integer> BUFFER_SIZE =
            ElementProperty.number("bufferSize", 1000, "The longest match that is sure to be found.");
    private static final ElementProperty<Boolean> SHOW_COUNT =
            ElementProperty.flag("showReplacementCount", true, "Log the count at the end of each part.");
    private static final ElementProperty<String> TAGS =
            ElementProperty.text("tags", "The names of the elements, separated by commas without spaces.");

    static final List<ElementType> TYPES = List.of(
            ElementType.of(ElementType.BYTE_READER, ElementRole.READER, "Removes a byte-order mark.", wiring ->
                    (Stage.OfInput) input -> ((ParserInput.Bytes) input).withoutMark(wiring.log())),
            reader("Reader", "Decodes the bytes, and does nothing else.", _ -> (upstream, _, _) -> upstream),
            reader(
                    "InvalidCharFilterReader",
                    "Removes the characters that XML does not allow.",
                    wiring -> new InvalidCharacters(
                            true, wiring.get(XML_VERSION).equals("1.0"), wiring.get(WARN_ON_REMOVAL)),
                    XML_VERSION,
                    WARN_ON_REMOVAL),
            reader(
                    "InvalidXMLCharFilterReader",
                    "Replaces each character that XML does not allow with U+FFFD.",
                    wiring -> new InvalidCharacters(
                            false, wiring.get(XML_VERSION).equals("1.0"), wiring.get(WARN_ON_REPLACEMENT)),
                    XML_VERSION,
                    WARN_ON_REPLACEMENT),
            reader(
                    "FindReplaceFilter",
                    "Replaces text, or the matches of a regular expression.",
                    ReaderElements::findReplace,
                    FIND,
                    REPLACEMENT,
                    REGEX,
                    DOT_ALL,
                    ESCAPE_FIND,
                    ESCAPE_REPLACEMENT,
                    MAX_REPLACEMENTS,
                    BUFFER_SIZE,
                    SHOW_COUNT),
            reader(
                    "BadTextXMLFilterReader",
                    "Escapes &, < and > inside the listed elements.",
                    wiring -> new BadText(Stream.of(wiring.get(TAGS).split(","))
                            .filter(tag -> !tag.isEmpty())
                            .collect(toSet())),
                    TAGS));

    private ReaderElements() {}

    private static TextFilter findReplace(StageWiring wiring) {
        String most = wiring.get(MAX_REPLACEMENTS);
        return new FindReplace(
                wiring.get(FIND),
                wiring.get(REPLACEMENT),
                wiring.get(REGEX),
                wiring.get(DOT_ALL),
                wiring.get(ESCAPE_FIND),
                wiring.get(ESCAPE_REPLACEMENT),
                most.matches("\\+?\\d{1,9}") ? Integer.parseInt(most) : -1,
                wiring.get(BUFFER_SIZE),
                wiring.get(SHOW_COUNT),
                wiring.pipeline().document().place());
    }

    private static ElementType reader(
            String name, String help, Function<StageWiring, TextFilter> settings, ElementProperty<?>... properties) {
        return ElementType.of(
                name, ElementRole.READER, help, wiring -> new ReaderStage(wiring, settings.apply(wiring)), properties);
    }

    private record ReaderStage(StageWiring wiring, TextFilter settings) implements Stage.OfInput {
        @Override
        public void start() {
            settings.hints()
                    .forEach(hint -> wiring.log()
                            .report(hint.at(wiring.pipeline().document().place())));
        }

        @Override
        public boolean reportsTotals() {
            return true;
        }

        /** Its messages join the parser's events, so that they keep their order on a tape. */
        @Override
        public ParserInput filter(ParserInput input) {
            ParseContext reading = input.reading();
            return new ParserInput.Characters(
                    settings.filter(
                            input.text(),
                            reading,
                            message ->
                                    reading.report(message.from(wiring.element().id()))),
                    reading);
        }
    }
}
