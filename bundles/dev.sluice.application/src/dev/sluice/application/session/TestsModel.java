package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkScheduler;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.testing.TestResult;
import dev.sluice.xslt.network.GrantedNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Runs the tests of the project that a session steps, again after every edit. It belongs to the session's thread. */
public final class TestsModel {
    /** What the results depend on, besides the text. */
    private record Basis(Optional<Path> project, Optional<String> answers) {}

    private final SteppingSession session;
    private final SupersedingTask running;
    private final Consumer<List<TestResult>> show;
    private Optional<Basis> asked = Optional.empty();
    /** By sample, the network that each test on show had. */
    private Map<Path, GrantedNetwork> networks = Map.of();
    /** The unsaved text of the last run, if the user asked for that run. */
    private Optional<UnsavedFiles> approved = Optional.empty();
    /** Whether the files may have changed during that run. */
    private boolean postponed;

    public TestsModel(SteppingSession session, WorkScheduler scheduler, Consumer<List<TestResult>> show) {
        this.session = session;
        this.show = show;
        running = new SupersedingTask("Running the tests", scheduler);
    }

    public SupersedingTask work() {
        return running;
    }

    /** One for each test on show. */
    public Collection<GrantedNetwork> networks() {
        return networks.values();
    }

    /** Whether a test on show has asked for a request that was held back. */
    public boolean isHeld(TestResult test) {
        return Optional.ofNullable(networks.get(test.sample()))
                .filter(network -> !network.held().isEmpty())
                .isPresent();
    }

    /** To be called when the files or the unsaved edits may have changed. Only an edit cuts short a run that the user has asked for. */
    public void contentChanged() {
        postponed = running.isBusy()
                && approved.filter(session.projects().edits()::hasSameTextAs).isPresent();
        if (!postponed) {
            run(false);
        }
    }

    /** To be called when the session has changed, since it may step another project or have got new answers. */
    public void sessionChanged() {
        Basis now = basis();
        boolean sameProject =
                asked.filter(last -> last.project.equals(now.project)).isPresent();
        if (!sameProject || !running.isBusy() && !asked.equals(Optional.of(now))) {
            run(false);
        }
    }

    /** Runs the tests, and sends those of their requests that have no answer yet. */
    public void send() {
        run(true);
    }

    private Basis basis() {
        Optional<Path> project = session.source().map(SteppingSource::project);
        return new Basis(
                project,
                project.map(folder -> session.grants().networkOf(folder).version()));
    }

    private void run(boolean sending) {
        Basis basis = basis();
        asked = Optional.of(basis);
        Optional<Project> saved = basis.project.flatMap(session.projects()::saved);
        List<Diagnostic> unreadable =
                basis.project.map(session.projects()::faults).orElse(List.of());
        UnsavedFiles edits = session.projects().edits();
        approved = Optional.of(edits).filter(_ -> sending);
        postponed = false;
        SessionGrants grants = session.grants();
        Map<Path, GrantedNetwork> used = new ConcurrentHashMap<>();
        running.start(
                cancellation -> {
                    if (!unreadable.isEmpty()) {
                        throw new Refusal(unreadable);
                    }
                    List<TestResult> results = new ArrayList<>();
                    for (Project project : saved.stream().toList()) {
                        for (Path test : project.tests()) {
                            GrantedNetwork.Grant grant = grants.networkOf(project.folder());
                            GrantedNetwork network = sending ? grant.sending() : grant.replaying();
                            used.put(test, network);
                            results.add(TestResult.of(
                                    test, project, edits, grants.engineOf(project.folder(), network), cancellation));
                        }
                    }
                    return results;
                },
                results -> {
                    networks = used;
                    if (sending) {
                        asked = Optional.of(basis());
                    }
                    show.accept(results);
                    // Answers may have come while the tests ran.
                    if (postponed || !asked.equals(Optional.of(basis()))) {
                        run(false);
                    }
                });
    }
}
