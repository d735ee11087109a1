package dev.sluice.ui.stepping;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.application.background.WorkState;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.stepping.insight.ExplanationModel;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.SampleFolder;
import dev.sluice.xslt.http.GrantedNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Which sample, record and element are being looked at, and what is known of them. It belongs to the UI thread. */
public final class SteppingSession {
    private static final int PULSE_MILLIS = 150;
    private static @Nullable SteppingSession instance;

    private final ChangeListeners listeners = new ChangeListeners();
    private final ChangeListeners progress = new ChangeListeners();
    private final SupersedingJob stepping = new SupersedingJob("Stepping");
    private final CurrentPlans plans = new CurrentPlans();
    private final RecordSelection narrowing = new RecordSelection(this::fire);
    private final StepComparison hindsight = new StepComparison(this::fire);
    private final SteppingBookmark bookmark = new SteppingBookmark();
    private final WaitTimer lag = new WaitTimer();
    private final EditorBriefing briefing = new EditorBriefing(this);
    private final ExplanationModel insight;
    private final Runnable pulse = this::pulse;
    /** Those asked for since the last step was shown, so that quick presses of a key all count. */
    private final List<RecordMove> moves = new ArrayList<>();

    private Optional<SteppingSource> source = Optional.empty();
    private Optional<Step> step = Optional.empty();
    private Optional<String> notice = Optional.empty();
    private List<Diagnostic> refusal = List.of();
    private RecordId record = RecordId.FIRST;
    private String element = "";
    private boolean codeWanted;
    private boolean pulsing;
    /** That from which the step on show comes. */
    private Optional<SteppingPlan> stepped = Optional.empty();

    private Optional<StaleReason> staleness = Optional.empty();

    private SteppingSession() {
        OpenProjects.get().listeners().add(this::projectsChanged);
        progress.add(briefing::follow);
        new SaveListener(this).listen();
        insight = new ExplanationModel(this);
    }

    public static SteppingSession get() {
        SteppingSession current = instance;
        if (current == null) {
            current = new SteppingSession();
            instance = current;
            UiThread.later(current::projectsChanged);
        }
        return current;
    }

    public ChangeListeners listeners() {
        return listeners;
    }

    /** Told whenever the listeners are, and several times a second while there is work in the background. */
    public ChangeListeners progress() {
        return progress;
    }

    public Optional<SteppingSource> source() {
        return source;
    }

    public Optional<CurrentPlans.Planned> planned() {
        return plans.current();
    }

    public Optional<SteppingPlan> plan() {
        return planned().map(CurrentPlans.Planned::plan);
    }

    public RecordSelection narrowing() {
        return narrowing;
    }

    public StepComparison hindsight() {
        return hindsight;
    }

    public ExplanationModel insight() {
        return insight;
    }

    public RecordId record() {
        return record;
    }

    public String element() {
        return element;
    }

    /** While the code is broken, it is one of the last good code. */
    public Optional<Step> step() {
        return step;
    }

    /** Why the last move got nowhere. */
    public Optional<String> notice() {
        return notice;
    }

    public boolean isBusy() {
        return plans.isBusy() || stepping.isBusy();
    }

    public boolean isMoving() {
        return !moves.isEmpty();
    }

    /** Whether a step is taking long enough to need explaining. */
    public boolean isSlow() {
        return isBusy() && lag.isLong();
    }

    /** Whether a step, the real run or a search is under way. */
    public boolean isRunning() {
        return isBusy()
                || plans.both().anyMatch(SteppingPlan::isRunning)
                || narrowing.matches().filter(MatchingRecords::isRunning).isPresent();
    }

    /** Empty if what is shown is of the text as it stands. */
    public Optional<StaleReason> staleness() {
        return staleness;
    }

    /** Work that only adds to what is shown, and has no view of its own. */
    public List<SupersedingJob> sideWork() {
        return Stream.concat(
                        hindsight.work().stream(),
                        Stream.of(briefing.work(), insight.culprits().work()))
                .toList();
    }

    /** Whether the code is broken, so that the plan is the last good one. */
    public boolean isStale() {
        return planned().filter(CurrentPlans.Planned::stale).isPresent();
    }

    public boolean isPinned() {
        return plans.isPinned();
    }

    /** Why the code does not run, or else the record's messages. */
    public List<Diagnostic> messages() {
        if (isStale()) {
            return planned().orElseThrow().faults();
        }
        return step.map(shown -> hindsight
                        .batchResult()
                        .map(batchResult -> batchResult.addTo(shown.messages()))
                        .orElse(shown.messages()))
                .orElse(refusal);
    }

    /** Steps the project's first sample as soon as it has been read, unless one of its samples is open already. */
    public void prefer(OpenProject project) {
        bookmark.prefer(project);
        projectsChanged();
    }

    public void open(SteppingSource chosen) {
        if (!source.equals(Optional.of(chosen))) {
            switchTo(Optional.of(chosen), RecordId.FIRST);
        }
        codeWanted = true;
        replan();
    }

    private void switchTo(Optional<SteppingSource> chosen, RecordId start) {
        plans.clear();
        source = chosen;
        record = start;
        refuse(List.of());
    }

    private void projectsChanged() {
        if (OpenProjects.get().all().stream().anyMatch(OpenProject::isReading)) {
            return;
        }
        Optional<SampleFolder> preferred = bookmark.takePreferred();
        // A project that cannot be read for the moment keeps its place.
        boolean remains = source.map(SteppingSource::sample)
                .filter(open -> SteppingSource.samples().contains(open)
                        || OpenProjects.get().all().contains(open.project())
                                && open.project().saved().isEmpty())
                .isPresent();
        if (preferred.isPresent() || !remains) {
            Optional<SampleFolder> next = preferred
                    .or(bookmark::sample)
                    .or(() -> SteppingSource.samples().stream().findFirst());
            boolean resumed = next.equals(bookmark.sample());
            element = resumed ? bookmark.element() : "";
            codeWanted = !resumed;
            switchTo(next.map(SteppingSource::of), resumed ? bookmark.record() : RecordId.FIRST);
        }
        replan();
    }

    /** Reads the files again, and runs afresh. */
    void refresh() {
        source.ifPresent(open -> plans.forget(open.sample().project()));
        send();
    }

    /** Runs the text as it stands, and sends those of its requests that have no answer yet. */
    public void send() {
        plans.approve();
        OpenProjects.get().refresh();
    }

    void stop() {
        plans.stop();
        narrowing.matches().ifPresent(MatchingRecords::stop);
        moves.clear();
        SupersedingJob.stopAll();
        startPulse();
    }

    /** Makes the code as it stands the baseline, or else the last save. */
    void pin(boolean on) {
        plans.pin(on);
        replan();
    }

    public void move(RecordMove move) {
        moves.add(move);
        takeStep();
    }

    /** Lists a group's records, and goes to the first. A hint knows no others. */
    public void showRecordsOf(MessageGroups.Group group) {
        group.firstRecord().ifPresent(first -> {
            if (group.first().severity() != Severity.HINT) {
                narrowing.change(criteria -> criteria.withCause(group));
            }
            plan().ifPresent(plan -> move(new RecordMove.To(plan.index().idAt(first))));
        });
    }

    public void select(String id) {
        element = id;
        fire();
        showCode();
    }

    private void replan() {
        Optional<CurrentPlans.Planned> before = planned();
        source.ifPresent(open -> plans.replan(
                open,
                () -> {
                    narrowing.follow(planned());
                    if (isStale() && !codeWanted) {
                        // The last good plan has had its step, which may have had to be stopped.
                        fire();
                    } else if (!before.equals(planned()) || step.isEmpty() && !isStop(refusal) || codeWanted) {
                        takeStep();
                    }
                },
                this::refuse));
        lag.note(isBusy());
        startPulse();
    }

    private void takeStep() {
        takeStep(this::refuseStep);
    }

    private void takeStep(Consumer<List<Diagnostic>> refused) {
        if (planned().isEmpty()) {
            return;
        }
        CurrentPlans.Planned planned = planned().get();
        MatchingRecords matches = narrowing.matches().orElseThrow();

        lag.note(true);
        startPulse();
        stepping.start(
                new StepRequest(planned, matches, record, List.copyOf(moves)),
                result -> show(planned, result),
                refused);
    }

    private void show(CurrentPlans.Planned planned, StepRequest.Result result) {
        Optional<SteppingSource> onwards = result.failed().flatMap(this::beyond);
        if (onwards.isPresent()) {
            open(onwards.get());
            moves.add(
                    result.failed().get() == RecordMove.Along.FORWARD ? RecordMove.Along.FIRST : RecordMove.Along.LAST);
            return;
        }
        moves.clear();
        notice = result.failed().map(RecordMove::whyNot);
        step = Optional.of(result.step());
        stepped = Optional.of(planned.plan());
        record = result.step().record().orElse(record);
        if (!result.step().panes().containsKey(element)) {
            element = result.step().likeliestElement();
        }
        // The real run waits until now, so that this record is not kept waiting by it.
        plans.both().map(SteppingPlan::sampleRun).forEach(SampleRun::start);
        hindsight.follow(planned, result.step(), result.recordResult());
        fire();
        if (codeWanted) {
            codeWanted = false;
            showCode();
        }
    }

    /** The sample into which a move goes on from the end of this one. */
    Optional<SteppingSource> beyond(RecordMove move) {
        return source.filter(_ -> move == RecordMove.Along.FORWARD || move == RecordMove.Along.BACK)
                .flatMap(open -> open.neighbour(move == RecordMove.Along.FORWARD ? 1 : -1));
    }

    /** A step that was stopped while it only waited for other work can now be taken where it was. */
    private void refuseStep(List<Diagnostic> reasons) {
        if (isStop(reasons) && reasons.getFirst().place() == null) {
            takeStep(this::refuse);
        } else {
            refuse(reasons);
        }
    }

    private static boolean isStop(List<Diagnostic> reasons) {
        return WorkState.after(reasons) instanceof WorkState.Stopped;
    }

    private void refuse(List<Diagnostic> reasons) {
        stepping.cancel();
        moves.clear();
        hindsight.clear();
        // Or else the real run would wait for ever for a step to be shown.
        plans.both().map(SteppingPlan::sampleRun).forEach(isStop(reasons) ? SampleRun::stop : SampleRun::start);
        narrowing.follow(planned());
        refusal = reasons;
        step = Optional.empty();
        notice = Optional.empty();
        fire();
    }

    private void fire() {
        source.filter(open -> open.side().isEmpty() && step.isPresent())
                .ifPresent(open -> bookmark.save(open.sample(), record, element));
        lag.note(isBusy());
        staleness = findStaleness();
        listeners.fire();
        progress.fire();
        startPulse();
    }

    private Optional<StaleReason> findStaleness() {
        if (step.isPresent() && isSlow() && (plans.isBusy() || !stepped.equals(plan()))) {
            return Optional.of(StaleReason.RUNNING);
        }
        return Optional.of(StaleReason.BROKEN).filter(_ -> isStale());
    }

    private void startPulse() {
        if (!pulsing) {
            pulsing = true;
            Display.getCurrent().timerExec(PULSE_MILLIS, pulse);
        }
    }

    private void pulse() {
        // A timer can still fire while the display is being disposed of.
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        pulsing = false;
        lag.note(isBusy());
        Optional<GrantedNetwork> sending =
                planned().map(CurrentPlans.Planned::network).filter(GrantedNetwork::isSending);
        if (isRunning() || plan().filter(plan -> plan.index().isBuilding()).isPresent()) {
            startPulse();
        } else if (sending.isPresent()) {
            // The run that the user asked for is over, and the baseline can now use its answers.
            sending.get().stopSending();
            projectsChanged();
            fire();
        }
        if (staleness.equals(findStaleness())) {
            progress.fire();
        } else {
            fire();
        }
    }

    private void showCode() {
        step.map(current -> current.panes().get(element))
                .flatMap(Step.Panes::code)
                .ifPresent(code -> editors().ifPresent(editors -> editors.open(code, false)));
    }

    public Optional<EditorOpener> editors() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .or(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .findFirst())
                .flatMap(window -> source.map(open ->
                        new EditorOpener(window.getActivePage(), open.sample().project())));
    }
}
