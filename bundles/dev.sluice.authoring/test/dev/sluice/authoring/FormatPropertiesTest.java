package dev.sluice.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.authoring.LogGrammar.Entry;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A translation that is made from a few records of a format gets the right values from any others that its specification allows. */
class FormatPropertiesTest extends AuthoringFixture {
    private static final int SEEDS = Integer.getInteger("sluice.seeds", 3);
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
}
