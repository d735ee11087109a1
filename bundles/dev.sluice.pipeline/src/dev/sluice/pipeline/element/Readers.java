package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.diagnostic.Log;
import dev.sluice.parsers.Reading;
import dev.sluice.parsers.reader.BadText;
import dev.sluice.parsers.reader.ByteOrderMarks;
import dev.sluice.parsers.reader.FindReplace;
import dev.sluice.parsers.reader.InvalidCharacters;
import dev.sluice.parsers.reader.TextFilter;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Property;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.model.Wiring;
import dev.sluice.pipeline.run.Input;
import dev.sluice.pipeline.run.Stage;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Declares the readers, whose work is in the parsers bundle. */
final class Readers {
    private static final Property<String> XML_VERSION =
            Property.text("xmlVersion", "1.1", "Whose rules apply. Anything but 1.0 means 1.1.");
    private static final Property<Boolean> WARN_ON_REMOVAL =
            Property.flag("warnOnRemoval", true, "Warn at the end of a part that lost any.");
    private static final Property<Boolean> WARN_ON_REPLACEMENT =
            Property.flag("warnOnReplacement", true, "Warn at the end of a part that had any.");
    private static final Property<String> FIND = Property.text("find", "The text or pattern to find.");
    private static final Property<String> REPLACEMENT =
            Property.text("replacement", "What to put in its place. With regex, $1 is a group.");
    private static final Property<Boolean> REGEX =
            Property.flag("regex", false, "Whether find is a Java regular expression.");
    private static final Property<Boolean> DOT_ALL = Property.flag("dotAll", false, "Whether . matches a line break.");
    private static final Property<Boolean> ESCAPE_FIND =
            Property.flag("escapeFind", true, "Undo Java escapes in find first, which turns \\d into d.");
    private static final Property<Boolean> ESCAPE_REPLACEMENT =
            Property.flag("escapeReplacement", true, "Undo Java escapes in replacement first.");
    private static final Property<String> MAX_REPLACEMENTS =
            Property.text("maxReplacements", "The most to make in each part.");
    private static final Property<Integer> BUFFER_SIZE =
            Property.number("bufferSize", 1000, "The longest match that is sure to be found.");
    private static final Property<Boolean> SHOW_COUNT =
            Property.flag("showReplacementCount", true, "Log the count at the end of each part.");
    private static final Property<String> TAGS =
            Property.text("tags", "The names of the elements, separated by commas without spaces.");

    static final List<ElementType> TYPES = List.of(
            ElementType.of(ElementType.BYTE_READER, Role.READER, "Removes a byte-order mark.", wiring ->
                    (Stage.OfInput) input -> withoutMark((Input.Bytes) input, wiring.log())),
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
                    Readers::findReplace,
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

    private Readers() {}

    static Input withoutMark(Input.Bytes input, Log log) throws IOException {
        return new Input.Bytes(
                ByteOrderMarks.remove(input.bytes(), input.encoding(), log), input.encoding(), input.reading());
    }

    private static TextFilter findReplace(Wiring wiring) {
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
            String name, String help, Function<Wiring, TextFilter> settings, Property<?>... properties) {
        return ElementType.of(
                name, Role.READER, help, wiring -> new ReaderStage(wiring, settings.apply(wiring)), properties);
    }

    private record ReaderStage(Wiring wiring, TextFilter settings) implements Stage.OfInput {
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
        public Input filter(Input input) {
            Reading reading = input.reading();
            return new Input.Characters(
                    settings.filter(
                            input.text(),
                            reading,
                            message ->
                                    reading.report(message.from(wiring.element().id()))),
                    reading);
        }
    }
}
