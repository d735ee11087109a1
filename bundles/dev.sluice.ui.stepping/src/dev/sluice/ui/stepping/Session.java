package dev.sluice.ui.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.find.Matches;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.survey.Causes;
import dev.sluice.stepping.survey.Survey;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.SampleFolder;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.project.WorkState;
import dev.sluice.ui.stepping.insight.Insight;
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
public final class Session {
    private static final int PULSE_MILLIS = 150;
    private static @Nullable Session instance;

    private final Listeners listeners = new Listeners();
    private final Listeners progress = new Listeners();
    private final Latest stepping = new Latest("Stepping");
    private final Plans plans = new Plans();
    private final Narrowing narrowing = new Narrowing(this::fire);
    private final Hindsight hindsight = new Hindsight(this::fire);
    private final Bookmark bookmark = new Bookmark();
    private final Lag lag = new Lag();
    private final Briefing briefing = new Briefing(this);
    private final Insight insight;
    private final Runnable pulse = this::pulse;
    /** Those asked for since the last step was shown, so that quick presses of a key all count. */
    private final List<Move> moves = new ArrayList<>();

    private Optional<Source> source = Optional.empty();
    private Optional<Step> step = Optional.empty();
    private Optional<String> notice = Optional.empty();
    private List<Diagnostic> refusal = List.of();
    private RecordId record = RecordId.FIRST;
    private String element = "";
    private boolean codeWanted;
    private boolean pulsing;
    /** That from which the step on show comes. */
    private Optional<Plan> stepped = Optional.empty();

    private Optional<Staleness> staleness = Optional.empty();

    private Session() {
        Projects.get().listeners().add(this::projectsChanged);
        progress.add(briefing::follow);
        new Saves(this).listen();
        insight = new Insight(this);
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

    /** Told whenever the listeners are, and several times a second while there is work in the background. */
    public Listeners progress() {
        return progress;
    }

    public Optional<Source> source() {
        return source;
    }

    public Optional<Plans.Planned> planned() {
        return plans.current();
    }

    public Optional<Plan> plan() {
        return planned().map(Plans.Planned::plan);
    }

    public Narrowing narrowing() {
        return narrowing;
    }

    public Hindsight hindsight() {
        return hindsight;
    }

    public Insight insight() {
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
                || plans.both().anyMatch(Plan::isRunning)
                || narrowing.matches().filter(Matches::isRunning).isPresent();
    }

    /** Empty if what is shown is of the text as it stands. */
    public Optional<Staleness> staleness() {
        return staleness;
    }

    /** Work that only adds to what is shown, and has no view of its own. */
    public List<Latest> sideWork() {
        return Stream.concat(
                        hindsight.work().stream(),
                        Stream.of(briefing.work(), insight.culprits().work()))
                .toList();
    }

    /** Whether the code is broken, so that the plan is the last good one. */
    public boolean isStale() {
        return planned().filter(Plans.Planned::stale).isPresent();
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
                        .truth()
                        .map(truth -> truth.addTo(shown.messages()))
                        .orElse(shown.messages()))
                .orElse(refusal);
    }

    /** Steps the project's first sample as soon as it has been read, unless one of its samples is open already. */
    public void prefer(OpenProject project) {
        bookmark.prefer(project);
        projectsChanged();
    }

    public void open(Source chosen) {
        if (!source.equals(Optional.of(chosen))) {
            switchTo(Optional.of(chosen), RecordId.FIRST);
        }
        codeWanted = true;
        replan();
    }

    private void switchTo(Optional<Source> chosen, RecordId start) {
        plans.clear();
        source = chosen;
        record = start;
        refuse(List.of());
    }

    private void projectsChanged() {
        if (Projects.get().all().stream().anyMatch(OpenProject::isReading)) {
            return;
        }
        Optional<SampleFolder> preferred = bookmark.takePreferred();
        // A project that cannot be read for the moment keeps its place.
        boolean remains = source.map(Source::sample)
                .filter(open -> Source.samples().contains(open)
                        || Projects.get().all().contains(open.project())
                                && open.project().saved().isEmpty())
                .isPresent();
        if (preferred.isPresent() || !remains) {
            Optional<SampleFolder> next = preferred
                    .or(bookmark::sample)
                    .or(() -> Source.samples().stream().findFirst());
            boolean resumed = next.equals(bookmark.sample());
            element = resumed ? bookmark.element() : "";
            codeWanted = !resumed;
            switchTo(next.map(Source::of), resumed ? bookmark.record() : RecordId.FIRST);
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
        Projects.get().refresh();
    }

    void stop() {
        plans.stop();
        narrowing.matches().ifPresent(Matches::stop);
        moves.clear();
        Latest.stopAll();
        startPulse();
    }

    /** Makes the code as it stands the baseline, or else the last save. */
    void pin(boolean on) {
        plans.pin(on);
        replan();
    }

    public void move(Move move) {
        moves.add(move);
        takeStep();
    }

    /** Lists a group's records, and goes to the first. A hint knows no others. */
    public void showRecordsOf(Causes.Group group) {
        group.firstRecord().ifPresent(first -> {
            if (group.first().severity() != Severity.HINT) {
                narrowing.change(criteria -> criteria.withCause(group));
            }
            plan().ifPresent(plan -> move(new Move.To(plan.index().idAt(first))));
        });
    }

    public void select(String id) {
        element = id;
        fire();
        showCode();
    }

    private void replan() {
        Optional<Plans.Planned> before = planned();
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
        Plans.Planned planned = planned().get();
        Matches matches = narrowing.matches().orElseThrow();

        lag.note(true);
        startPulse();
        stepping.start(
                new StepRequest(planned, matches, record, List.copyOf(moves)),
                result -> show(planned, result),
                refused);
    }

    private void show(Plans.Planned planned, StepRequest.Result result) {
        Optional<Source> onwards = result.failed().flatMap(this::beyond);
        if (onwards.isPresent()) {
            open(onwards.get());
            moves.add(result.failed().get() == Move.Along.FORWARD ? Move.Along.FIRST : Move.Along.LAST);
            return;
        }
        moves.clear();
        notice = result.failed().map(Move::whyNot);
        step = Optional.of(result.step());
        stepped = Optional.of(planned.plan());
        record = result.step().record().orElse(record);
        if (!result.step().panes().containsKey(element)) {
            element = result.step().likeliestElement();
        }
        // The real run waits until now, so that this record is not kept waiting by it.
        plans.both().map(Plan::survey).forEach(Survey::start);
        hindsight.follow(planned, result.step(), result.fate());
        fire();
        if (codeWanted) {
            codeWanted = false;
            showCode();
        }
    }

    /** The sample into which a move goes on from the end of this one. */
    Optional<Source> beyond(Move move) {
        return source.filter(_ -> move == Move.Along.FORWARD || move == Move.Along.BACK)
                .flatMap(open -> open.neighbour(move == Move.Along.FORWARD ? 1 : -1));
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
        plans.both().map(Plan::survey).forEach(isStop(reasons) ? Survey::stop : Survey::start);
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

    private Optional<Staleness> findStaleness() {
        if (step.isPresent() && isSlow() && (plans.isBusy() || !stepped.equals(plan()))) {
            return Optional.of(Staleness.RUNNING);
        }
        return Optional.of(Staleness.BROKEN).filter(_ -> isStale());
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
        Optional<GrantedNetwork> sending = planned().map(Plans.Planned::network).filter(GrantedNetwork::isSending);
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

    public Optional<Editors> editors() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .or(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .findFirst())
                .flatMap(window -> source.map(open ->
                        new Editors(window.getActivePage(), open.sample().project())));
    }
}
