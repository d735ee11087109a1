package dev.sluice.application.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.background.TestScheduler;
import dev.sluice.application.background.WorkScheduler;
import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.language.SampleFacts;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A front end without a display: one session on a project's folder, with an editor for its stylesheet. */
public final class SessionDriver implements SessionProjects, SessionEditors {
    public static final String TRANSLATION = "translationFilter";

    public final SteppingSession session;

    /** The names of the documents that the session has brought into sight. */
    public final List<String> revealed = new ArrayList<>();

    Optional<SampleFacts> facts = Optional.empty();

    private final Path folder;
    private final TestScheduler scheduler;
    private Optional<Project> saved = Optional.empty();
    private List<Diagnostic> faults = List.of();
    private UnsavedFiles edits = UnsavedFiles.NONE;
    private int workUnderWay;

    SessionDriver(Path folder, SessionGrants grants, TestScheduler scheduler) {
        this.folder = folder;
        this.scheduler = scheduler;
        session = new SteppingSession(this, grants, this, new CountingScheduler());
        reread();
    }

    SteppingSource source(String sample) {
        return new SteppingSource(folder, folder.resolve("samples").resolve(sample));
    }

    /** Waits until the session and all of its tasks are idle. */
    public void settle() {
        scheduler.runUntil(
                "the session to rest",
                () -> !session.isRunning()
                        && workUnderWay == 0
                        && session.planned()
                                .filter(planned -> planned.network().isSending())
                                .isEmpty());
    }

    /** Makes a move, and gives the number of the record at which it ends. */
    public long move(RecordMove move) {
        session.move(move);
        settle();
        return session.record().record();
    }

    public String output() {
        return session.step().orElseThrow().panes().get(TRANSLATION).output().text();
    }

    private Path stylesheet() throws IOException {
        return FileTrees.filesIn(folder).stream()
                .filter(file -> file.toString().endsWith(".xsl"))
                .findFirst()
                .orElseThrow();
    }

    /** The stylesheet as it is in its editor. */
    public String text() throws IOException {
        return edits.files().isEmpty()
                ? Files.readString(stylesheet())
                : new String(edits.files().get(stylesheet()), UTF_8);
    }

    /** Edits the stylesheet without saving it, and does not wait for the result. */
    public void type(String old, String replacement) throws IOException {
        assertTrue(text().contains(old), old);
        edits = new UnsavedFiles(
                Map.of(stylesheet(), text().replace(old, replacement).getBytes(UTF_8)));
        session.contentChanged();
    }

    void save() throws IOException {
        Files.writeString(stylesheet(), text());
        edits = UnsavedFiles.NONE;
        session.send();
        settle();
    }

    @Override
    public Optional<Project> saved(Path project) {
        return saved;
    }

    @Override
    public List<Diagnostic> faults(Path project) {
        return faults;
    }

    @Override
    public UnsavedFiles edits() {
        return edits;
    }

    @Override
    public boolean isReading() {
        return false;
    }

    @Override
    public void reread() {
        try {
            saved = Optional.of(new UserHome(folder.resolveSibling("home")).open(folder));
            faults = List.of();
        } catch (Refusal refusal) {
            saved = Optional.empty();
            faults = refusal.reasons();
        }
        session.contentChanged();
    }

    @Override
    public void reveal(Path project, Document code) {
        revealed.add(code.name());
    }

    @Override
    public void learn(Path project, SampleFacts latest, boolean sampleChanged) {
        facts = Optional.of(latest);
    }

    /** Counts this session's work apart from that of other sessions, which share its threads. */
    private final class CountingScheduler implements WorkScheduler {
        @Override
        public Executor background() {
            return scheduler.background();
        }

        @Override
        public Executor foreground() {
            return scheduler.foreground();
        }

        @Override
        public void logBug(String workName, Throwable bug) {
            scheduler.logBug(workName, bug);
        }

        @Override
        public Runnable start(String name, Consumer<Cancellation> work, Runnable ended) {
            workUnderWay++;
            return scheduler.start(name, work, () -> {
                workUnderWay--;
                ended.run();
            });
        }
    }
}
