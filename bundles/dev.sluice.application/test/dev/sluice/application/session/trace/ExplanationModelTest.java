package dev.sluice.application.session.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.session.RecordMove;
import dev.sluice.application.session.SessionDriver;
import dev.sluice.application.session.SessionFixture;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Origins, the debugger, the splitter's matches and coverage follow a session's step. */
class ExplanationModelTest extends SessionFixture {
    private final Map<EditorMarks.Kind, List<EditorMarks.Mark>> marks = new EnumMap<>(EditorMarks.Kind.class);
    private final Set<Integer> breakpointLines = new HashSet<>();
    private ExplanationModel explanation;

    @BeforeEach
    void explain() {
        explanation = new ExplanationModel(session, new EditorMarks() {
            @Override
            public void show(EditorMarks.Kind kind, Snapshot documents, List<EditorMarks.Mark> shown) {
                marks.put(kind, shown);
            }

            @Override
            public void clear(EditorMarks.Kind kind) {
                marks.remove(kind);
            }

            @Override
            public Predicate<SourceLocation> breakpoints() {
                Set<Integer> lines = Set.copyOf(breakpointLines);
                return place -> lines.contains(place.position().line());
            }
        });
        session.progress().fire();
        driver.settle();
    }

    private int lineOf(String code) throws IOException {
        return (int) driver.text()
                .substring(0, driver.text().indexOf(code) + 1)
                .lines()
                .count();
    }

    private List<Integer> linesMarked(EditorMarks.Kind kind) {
        driver.settle();
        return marks.getOrDefault(kind, List.of()).stream()
                .map(mark -> mark.place().position().line())
                .toList();
    }

    @Test
    void anOriginLeadsToItsInstructionAndRawTextUntilTheRecordChanges() throws IOException {
        assertTrue(explanation.highlights().trace(SessionDriver.TRANSLATION, NodeAddress.text(3)));
        assertEquals(List.of(lineOf("stroom:format-date")), linesMarked(EditorMarks.Kind.WRITER));
        String raw = session.step().orElseThrow().raw().orElseThrow().text();
        assertEquals(
                List.of("10/Mar/2025:08:15:04 +0000"),
                explanation.highlights().current().raw().stream()
                        .map(range -> range.of(raw))
                        .toList());

        driver.move(RecordMove.Along.FORWARD);
        assertEquals(Optional.empty(), explanation.highlights().current().origin());
        assertEquals(List.of(), linesMarked(EditorMarks.Kind.WRITER));
    }

    @Test
    void theCaretIsFollowedFromRecordToRecord() throws IOException {
        String stylesheet = session.step()
                .orElseThrow()
                .panes()
                .get(SessionDriver.TRANSLATION)
                .code()
                .orElseThrow()
                .uuid();
        explanation
                .highlights()
                .followCaret(stylesheet, driver.text(), driver.text().indexOf("<User>") + 1);
        driver.move(RecordMove.Along.LAST);
        assertEquals(
                Set.of(), explanation.highlights().current().nodes().getOrDefault(SessionDriver.TRANSLATION, Set.of()));
        driver.move(RecordMove.Along.FIRST);
        assertFalse(explanation
                .highlights()
                .current()
                .nodes()
                .get(SessionDriver.TRANSLATION)
                .isEmpty());
    }

    @Test
    void theDebuggerStartsAtABreakpointAndStepsBothWays() throws IOException {
        breakpointLines.add(lineOf("<Device>"));
        explanation.debugger().move(DebuggerModel.Move.RESUME);
        assertEquals(List.of(lineOf("<Device>")), linesMarked(EditorMarks.Kind.DEBUG_STOP));
        explanation.debugger().move(DebuggerModel.Move.INTO);
        assertEquals(List.of(lineOf("<HostName>")), linesMarked(EditorMarks.Kind.DEBUG_STOP));
        explanation.debugger().move(DebuggerModel.Move.BACK);
        assertEquals(List.of(lineOf("<Device>")), linesMarked(EditorMarks.Kind.DEBUG_STOP));
        explanation.debugger().end();
        assertEquals(List.of(), linesMarked(EditorMarks.Kind.DEBUG_STOP));
    }

    @Test
    void anInvalidWriteIsMarkedAndLeadsToItsRecords() throws IOException {
        assertTrue(linesMarked(EditorMarks.Kind.INVALID_WRITE).contains(lineOf("<IPAddress>")));
        int line = lineOf("<IPAddress>");
        marks.get(EditorMarks.Kind.INVALID_WRITE).stream()
                .filter(mark -> mark.place().position().line() == line)
                .findFirst()
                .flatMap(EditorMarks.Mark::showRecords)
                .orElseThrow()
                .run();
        driver.settle();
        assertEquals(5, session.record().record());
    }

    @Test
    void coverageIsKeptOnlyWhileItIsWatched() throws IOException {
        driver.type("<Generator>", "<xsl:if test='nothing'>x</xsl:if><Generator>");
        driver.settle();
        explanation.coverage().setWatched(true);
        assertEquals(List.of(lineOf("<xsl:if test='nothing'>")), linesMarked(EditorMarks.Kind.NEVER_REACHED));
        assertFalse(explanation.coverage().differs());
        explanation.coverage().setWatched(false);
        assertEquals(List.of(), linesMarked(EditorMarks.Kind.HIT_COUNT));
    }

    @Test
    void theSplittersMatchesAreFoundOnlyWhileTheParserIsSelected() {
        assertFalse(explanation.splitter().inspect(0));
        session.select("dsParser");
        driver.settle();
        assertTrue(explanation.splitter().inspect(0));
        assertFalse(explanation.splitter().rawParse().orElseThrow().matches().isEmpty());
    }
}
