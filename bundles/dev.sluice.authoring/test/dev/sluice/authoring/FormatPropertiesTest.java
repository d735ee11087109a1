package dev.sluice.authoring;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.authoring.LogGrammar.Entry;
import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.run.RunResult;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A translation that is made from a few records of a format gets the right values from any others that its specification allows. */
class FormatPropertiesTest extends AuthoringFixture {
    private static final int SEEDS = Integer.getInteger("sluice.seeds", 3);
    /** A field without a value gives no Data. */
    private static final String EMPTY_PAIR = " ?empty=(?:\"\")?";

    private static final int FEW = 3;
    private static final int MANY = 150;

    static Stream<Arguments> grammarsAndSeeds() {
        return Stream.of(LogGrammar.values())
                .flatMap(grammar -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(grammar, seed)));
    }

    @ParameterizedTest
    @MethodSource("grammarsAndSeeds")
    void laterRecordsGiveTheirKnownValues(LogGrammar grammar, int seed) throws IOException, Refusal {
        RandomValues values = new RandomValues(new Random(31L * seed + grammar.ordinal()));
        List<Entry> few = Stream.generate(() -> grammar.next(values)).limit(FEW).toList();
        List<Entry> many =
                Stream.generate(() -> grammar.next(values)).limit(MANY).toList();
        DraftTranslation draft = draftOf(grammar.fileOf(few));
        assertEquals(grammar.format, draft.recognised().format(), () -> grammar.fileOf(few));

        EventList events = cleanEventsOf(runLater(draft, grammar.fileOf(many)));
        assertEquals(MANY, events.events().size());
        for (int index = 0; index < MANY; index++) {
            int at = index;
            many.get(at)
                    .expected()
                    .forEach((path, value) -> assertEquals(
                            value,
                            events.valueOf(at, path),
                            () -> path + " of " + many.get(at).text() + " after " + grammar.fileOf(few)));
        }
    }

    /** A word is put in at a random place of every other record. It must come out in an event, unless its record is reported. */
    @ParameterizedTest
    @MethodSource("splitGrammarsAndSeeds")
    void noPartOfADamagedRecordIsLostInSilence(LogGrammar grammar, int seed) throws IOException, Refusal {
        RandomValues values = new RandomValues(new Random(37L * seed + grammar.ordinal()));
        DraftTranslation draft = draftOf(grammar.fileOf(
                Stream.generate(() -> grammar.next(values)).limit(FEW).toList()));
        List<Entry> damaged = IntStream.range(0, MANY)
                .mapToObj(index -> damaged(grammar, index, values))
                .toList();
        RunResult run = runLater(draft, grammar.fileOf(damaged));
        assertEquals(
                List.of(),
                run.log().messages().stream()
                        .filter(message -> message.severity() == Severity.FATAL)
                        .toList());
        NavigableSet<Integer> faultyLines = run.log().messages().stream()
                .filter(message -> message.severity() != Severity.HINT && message.records() != null)
                .map(message -> message.records().start().line())
                .collect(toCollection(TreeSet::new));
        String out = run.out();
        int line = 1 + linesIn(grammar.fileOf(List.of()));
        for (int index = 0; index < MANY; index++) {
            int next = line + 1 + linesIn(damaged.get(index).text());
            // A line that has lost its time continues the record above, and shares its fate.
            boolean reported = !faultyLines
                    .subSet(
                            line - (grammar.format == LogFormat.SYSLOG || grammar.format == LogFormat.LINES ? 4 : 0),
                            next)
                    .isEmpty();
            assertTrue(index % 2 == 0 || out.contains("qq" + index + "qq") || reported, damaged.get(index)::text);
            line = next;
        }
    }

    private static int linesIn(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    static Stream<Arguments> splitGrammarsAndSeeds() {
        return grammarsAndSeeds()
                .filter(arguments ->
                        arguments.get()[0] != LogGrammar.JSON && arguments.get()[0] != LogGrammar.XML);
    }

    private static Entry damaged(LogGrammar grammar, int index, RandomValues values) {
        String text = grammar.next(values).text().replaceAll(EMPTY_PAIR, "");
        // Once its quotes are broken, a cell's line that starts with a hash is a comment.
        return new Entry(
                index % 2 == 0 ? text : withWord(text.replaceAll("\n#(?!Fields)", "\n"), "qq" + index + "qq", values),
                Map.of());
    }

    /** The lines before a record that start with a hash are its directives, and are left whole. */
    private static String withWord(String text, String word, RandomValues values) {
        int start = text.startsWith("#") ? text.lastIndexOf('\n') + 1 : 0;
        int at = text.offsetByCodePoints(start, values.random().nextInt(text.codePointCount(start, text.length())));
        return text.substring(0, at) + values.oneOf("", " ") + word + values.oneOf("", " ") + text.substring(at);
    }

    @ParameterizedTest
    @MethodSource("grammarsAndSeeds")
    void aGarbledLogIsTranslatedOrRefused(LogGrammar grammar, int seed) throws IOException {
        RandomValues values = new RandomValues(new Random(41L * seed + grammar.ordinal()));
        StringBuilder text = new StringBuilder(grammar.fileOf(
                Stream.generate(() -> grammar.next(values)).limit(FEW + 1).toList()));
        for (int change = 0; change < 8; change++) {
            int at = values.random().nextInt(text.length());
            text.replace(
                    at,
                    at + values.random().nextInt(4),
                    values.oneOf("", "\n", "\r", "\"", ",", "'", "{", "$", "\\", "--", "(", "\033", "\0"));
        }
        try {
            List<String> unloadable = trialOf(draftOf(text.toString())).faults().stream()
                    .map(TrialResult.Fault::diagnostic)
                    .filter(fault -> List.of("xslt-compile", "converter-invalid")
                            .contains(fault.code().id()))
                    .map(Diagnostic::message)
                    .toList();
            assertEquals(List.of(), unloadable, () -> MessageText.visible(text));
        } catch (Refusal refusal) {
            assertEquals("log-unrecognised", refusal.reasons().getFirst().code().id());
        }
    }
}
