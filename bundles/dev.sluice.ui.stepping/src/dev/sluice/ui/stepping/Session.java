package dev.sluice.ui.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.RecordId;
import dev.sluice.stepping.Step;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.SampleFolder;
import dev.sluice.ui.project.UiThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** Which sample, record and element are being looked at, and what is known of them. It belongs to the UI thread. */
public final class Session {
    private static @Nullable Session instance;

    private record Result(Plan plan, Step step) {}

    private final Listeners listeners = new Listeners();
    private final Latest stepping = new Latest("Stepping");
    private final Planner planner = new Planner();
    private final Bookmark bookmark = new Bookmark();
    /** Those asked for since the last step was shown, so that quick presses of a key all count. */
    private final List<Move> moves = new ArrayList<>();

    private Optional<SampleFolder> sample = Optional.empty();
    private Optional<Plan> plan = Optional.empty();
    private Optional<Step> step = Optional.empty();
    private Optional<Step> lastGood = Optional.empty();
    private List<Diagnostic> faults = List.of();
    private RecordId record = RecordId.FIRST;
    private String element = "";
    private boolean planOutdated = true;
    private boolean codeWanted;

    private Session() {
        Projects.get().listeners().add(this::projectsChanged);
    }

    public static Session get() {
        Session current = instance;
        if (current == null) {
            current = new Session();
            instance = current;
            UiThread.later(current::projectsChanged);
        }
        return current;
    }

    public Listeners listeners() {
        return listeners;
    }

    public static List<SampleFolder> samples() {
        return Projects.get().all().stream()
                .flatMap(project -> SampleFolder.allOf(project).stream())
                .toList();
    }

    public Optional<SampleFolder> sample() {
        return sample;
    }

    public Optional<Plan> plan() {
        return plan;
    }

    public RecordId record() {
        return record;
    }

    public String element() {
        return element;
    }

    public boolean isBusy() {
        return stepping.isBusy();
    }

    /** The latest step, which may have got no further than a fault in the code. */
    public Optional<Step> step() {
        return step;
    }

    /** The step to show: while the code is broken, the last good one of this record. */
    public Optional<Step> shown() {
        return isStale() ? lastGood : step;
    }

    public boolean isStale() {
        return lastGood.isPresent()
                && (!faults.isEmpty()
                        || step.filter(latest -> latest.outcome() == Step.Outcome.NOT_STARTED)
                                .isPresent())
                && lastGood.get().record().equals(Optional.of(record));
    }

    /** Why there is no step, or else the step's own messages. */
    public List<Diagnostic> messages() {
        return step.map(Step::messages).orElse(faults);
    }

    /** Steps the project's first sample as soon as it has been read, unless one of its samples is open already. */
    public void prefer(OpenProject project) {
        bookmark.prefer(project);
        projectsChanged();
    }

    public void open(SampleFolder chosen) {
        if (!sample.equals(Optional.of(chosen))) {
            switchTo(Optional.of(chosen), RecordId.FIRST);
        }
        codeWanted = true;
        refresh();
    }

    private void switchTo(Optional<SampleFolder> chosen, RecordId start) {
        stepping.cancel();
        moves.clear();
        sample = chosen;
        record = start;
        plan = Optional.empty();
        step = Optional.empty();
        lastGood = Optional.empty();
        faults = List.of();
        listeners.fire();
    }

    private void projectsChanged() {
        if (Projects.get().all().stream().anyMatch(OpenProject::isReading)) {
            return;
        }
        Optional<SampleFolder> preferred = bookmark.takePreferred();
        // A project that cannot be read for the moment keeps its place.
        boolean remains = sample.filter(open -> samples().contains(open)
                        || Projects.get().all().contains(open.project())
                                && open.project().saved().isEmpty())
                .isPresent();
        if (preferred.isPresent() || !remains) {
            Optional<SampleFolder> next =
                    preferred.or(bookmark::sample).or(() -> samples().stream().findFirst());
            boolean resumed = next.equals(bookmark.sample());
            element = resumed ? bookmark.element() : "";
            codeWanted = !resumed;
            switchTo(next, resumed ? bookmark.record() : RecordId.FIRST);
        }
        refresh();
    }

    /** Runs the record again, on the files and edits as they now are. */
    public void refresh() {
        planOutdated = true;
        takeStep();
    }

    public void move(Move move) {
        moves.add(move);
        takeStep();
    }

    public void select(String id) {
        element = id;
        sample.ifPresent(open -> bookmark.save(open, record, element));
        listeners.fire();
        showCode();
    }

    private void takeStep() {
        if (sample.isEmpty()) {
            return;
        }
        Optional<Plan> current = planOutdated ? Optional.empty() : plan;
        Latest.Work<Plan> planning = current.isPresent() ? _ -> current.get() : planner.planOf(sample.get());
        List<Move> asked = List.copyOf(moves);
        RecordId start = record;
        stepping.start(
                cancellation -> {
                    Plan used = planning.run(cancellation);
                    RecordId target = start;
                    for (Move move : asked) {
                        target = move.from(
                                used, used.index().nearest(target, cancellation).orElse(target), cancellation);
                    }
                    return new Result(used, used.step(target, cancellation));
                },
                this::show,
                this::refuse);
    }

    private void show(Result result) {
        moves.clear();
        planOutdated = false;
        faults = List.of();
        plan = Optional.of(result.plan);
        step = Optional.of(result.step);
        record = result.step.record().orElse(record);
        if (result.step.outcome() != Step.Outcome.NOT_STARTED) {
            lastGood = step;
        }
        if (!result.step.panes().containsKey(element)) {
            element = result.step.likeliestElement();
        }
        sample.ifPresent(open -> bookmark.save(open, record, element));
        listeners.fire();
        if (codeWanted) {
            codeWanted = false;
            showCode();
        }
    }

    private void refuse(List<Diagnostic> reasons) {
        moves.clear();
        faults = reasons;
        plan = Optional.empty();
        step = Optional.empty();
        listeners.fire();
    }

    private void showCode() {
        shown().map(current -> current.panes().get(element))
                .flatMap(Step.Panes::code)
                .ifPresent(code -> editors().ifPresent(editors -> editors.open(code, false)));
    }

    public Optional<Editors> editors() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .or(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .findFirst())
                .flatMap(window -> sample.map(open -> new Editors(window.getActivePage(), open.project())));
    }
}
