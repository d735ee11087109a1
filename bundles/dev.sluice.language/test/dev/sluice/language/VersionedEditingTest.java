package dev.sluice.language;

import static dev.sluice.language.MarkedDocument.assertHolds;
import static dev.sluice.language.MarkedDocument.select;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.language.assist.CompletionItem;
import dev.sluice.language.assist.HelpContent;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.check.SourceProblem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Completion, hover and checks follow the server's version. */
class VersionedEditingTest {
    private static HelpContent hover(MarkedDocument marked) {
        return HoverProvider.at(marked.analysis(), marked.range.start()).orElseThrow();
    }

    /** The one problem, which is on the selection and offers no other spelling. */
    private static String problemOf(MarkedDocument marked) {
        List<SourceProblem> problems = marked.problems();
        assertEquals(
                List.of(marked.range),
                problems.stream().map(SourceProblem::range).toList(),
                problems::toString);
        assertEquals(List.of(), problems.getFirst().fixes());
        return problems.getFirst().diagnostic().message();
    }

    @Test
    void completionOffersWhatTheVersionHas() {
        assertFalse(select("stroom:a│").labels(CompletionItem.Kind.FUNCTION).contains("stroom:ask-ai"));
        assertTrue(select("stroom:a│").labels(CompletionItem.Kind.FUNCTION).contains("stroom:add-meta"));
        assertTrue(select("stroom:a│")
                .on(7, 14)
                .labels(CompletionItem.Kind.FUNCTION)
                .contains("stroom:ask-ai"));
        assertFalse(select("stroom:a│")
                .on(7, 10)
                .labels(CompletionItem.Kind.FUNCTION)
                .contains("stroom:add-meta"));
    }

    @Test
    void hoverGivesTheVersionsOwnForm() {
        String lookup = "stroom:bit│map-lookup('M', .)";
        assertHolds("$delimiter", hover(select(lookup)).heading());
        assertFalse(hover(select(lookup).on(7, 12)).heading().contains("$delimiter"));
        assertHolds("→ readexecute", hover(select(lookup).on(7, 12)).body());
        assertHolds(
                "a later version than Stroom 7.13",
                hover(select("stroom:ask│-ai('m', .)").on(7, 13)).body());
        assertHolds(
                "Sluice cannot run it",
                hover(select("stroom:ask│-ai('m', .)").on(7, 14)).body());
    }

    @Test
    void aLaterFunctionIsNotTakenForAMisspelling() {
        assertHolds("a later version", problemOf(select("1, «stroom:ask-ai»(.)")));
        assertHolds(
                "a later version",
                problemOf(select("1, «Q{stroom}random-integer»(6)").on(7, 14)));
        assertHolds(
                "a later version",
                problemOf(MarkedDocument.body("<xsl:value-of version='1.0' select='«stroom:shannon-entropy»(.)'/>")));
        assertHolds(
                "Sluice cannot run it",
                problemOf(select("1, «stroom:ask-ai»('m', .)").on(7, 14)));
    }

    @Test
    void aMisspellingIsMendedOnlyToWhatTheVersionHas() {
        assertEquals(
                List.of(), select("stroom:ask-al('m', .)").problems().getFirst().fixes());
        assertEquals(
                1,
                select("stroom:ask-al('m', .)")
                        .on(7, 14)
                        .problems()
                        .getFirst()
                        .fixes()
                        .size());
    }

    @Test
    void aDelimiterIsRefusedAtItsCall() {
        String calls = "stroom:bitmap-lookup('M', .), «%s:bitmap-lookup»('M', ., 't', false(), false(), ',')";
        for (String prefix : List.of("stroom", "s")) {
            MarkedDocument marked =
                    MarkedDocument.body("<xsl:value-of xmlns:s='stroom' select=\"" + calls.formatted(prefix) + "\"/>");
            assertEquals(List.of(), marked.problems());
            assertHolds("at most 5 arguments in Stroom 7.13", problemOf(marked.on(7, 13)));
        }
    }
}
