package dev.sluice.application.session;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WaitTimer;
import dev.sluice.application.background.WorkScheduler;
import dev.sluice.application.background.WorkState;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.xslt.network.GrantedNetwork;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which sample, record and element are being looked at, and what is known of them. It belongs to its scheduler's
 * foreground thread. Sessions share no state but the engines and grants that they are given, so several may run at once.
 */
public final class SteppingSession {
    private final SessionProjects projects;
    private final SessionGrants grants;
    private final SessionEditors editors;
    private final TaskGroup tasks;
    private final CurrentPlans plans;
    private final RecordSelection selection;
    private final StepComparison comparison;
    private final StepTaker steps;
    private final SampleFactsPublisher facts;
    private final ProgressTicker ticker;
    private final WaitTimer waiting = new WaitTimer();
    private final ChangeListeners listeners = new ChangeListeners();
    private final ChangeListeners progress = new ChangeListeners();

    private Optional<SteppingSource> source = Optional.empty();
    private String element = "";
    private Optional<StaleReason> staleness = Optional.empty();

    /** Whether the element's code is to be brought into sight with the next step. */
    private boolean codeWanted;

    public SteppingSession(
            SessionProjects projects, SessionGrants grants, SessionEditors editors, WorkScheduler scheduler) {
        this.projects = projects;
        this.grants = grants;
        this.editors = editors;
        tasks = new TaskGroup(scheduler);
        plans = new CurrentPlans(projects, grants, tasks, scheduler.background());
        selection = new RecordSelection(scheduler.background(), this::fire);
        comparison = new StepComparison(tasks, this::fire);
        steps = new StepTaker(plans, selection, comparison, tasks, new StepFollower());
        facts = new SampleFactsPublisher(editors, tasks);
        ticker = new ProgressTicker(scheduler, this::tick);
        progress.add(this::publishFacts);
    }

    SessionProjects projects() {
        return projects;
    }

    SessionGrants grants() {
        return grants;
    }

    /** Told when the source, step, element, selection or comparison changes. */
    public ChangeListeners listeners() {
        return listeners;
    }

    /** Told whenever the listeners are, and several times a second while there is work in the background. */
    public ChangeListeners progress() {
        return progress;
    }

    /** Makes a task whose work is stopped with the session. It lasts as long as the session does. */
    public SupersedingTask addTask(String name) {
        return tasks.add(name);
    }

    /** The tasks that only add to the step on show, and have no view of their own. */
    public List<SupersedingTask> secondaryWork() {
        return Stream.concat(comparison.work().stream(), Stream.of(facts.work()))
                .toList();
    }

    public Optional<SteppingSource> source() {
        return source;
    }

    public Optional<PlannedSample> planned() {
        return plans.current();
    }

    public Optional<SteppingPlan> plan() {
        return planned().map(PlannedSample::plan);
    }

    /** Empty also if the pipeline does not start. */
    public Optional<PlannedSample> runnable() {
        return planned().filter(PlannedSample::runs);
    }

    public RecordSelection selection() {
        return selection;
    }

    public StepComparison comparison() {
        return comparison;
    }

    public RecordId record() {
        return steps.record();
    }

    public String element() {
        return element;
    }

    /** While the code is broken, it is a step of the last good code. */
    public Optional<Step> step() {
        return steps.shown().map(StepRequest.Result::step);
    }

    /** Why the last move got nowhere. */
    public Optional<String> notice() {
        return steps.shown().flatMap(StepRequest.Result::failed).map(RecordMove::whyNot);
    }

    /** Why the code does not run, or else the record's messages. */
    public List<Diagnostic> messages() {
        if (isStale()) {
            return planned().orElseThrow().faults();
        }
        return steps.messages();
    }

    /** How the work of showing a step stands. A failure or a stop lasts until there is a new result. */
    public WorkState state() {
        if (steps.shown().isPresent() || source.isEmpty()) {
            return isSlow() ? WorkState.RUNNING : WorkState.DONE;
        }
        return messages().isEmpty() ? WorkState.RUNNING : WorkState.after(messages());
    }

    /** Whether a plan or a step is being made. */
    public boolean isBusy() {
        return plans.isBusy() || steps.isBusy();
    }

    public boolean isMoving() {
        return steps.isMoving();
    }

    /** Whether a step is taking long enough to need explaining. */
    public boolean isSlow() {
        return isBusy() && waiting.isLong();
    }

    /** Whether a step, the real run or a search is under way. */
    public boolean isRunning() {
        return isBusy() || plans.both().anyMatch(SteppingPlan::isRunning) || selection.isSearching();
    }

    /** Empty if what is shown is of the text as it stands. */
    public Optional<StaleReason> staleness() {
        return staleness;
    }

    /** Whether the code is broken, so that the plan is the last good one. */
    public boolean isStale() {
        return planned().filter(PlannedSample::stale).isPresent();
    }

    public boolean isPinned() {
        return plans.isPinned();
    }

    /** Steps a source from its first record, and shows its code. If it is being stepped already, it keeps its place. */
    public void open(SteppingSource chosen) {
        if (!source.equals(Optional.of(chosen))) {
            switchTo(Optional.of(chosen), RecordId.FIRST);
        }
        codeWanted = true;
        replan();
    }

    /** Steps a source from a place at which it was left, and leaves the editors as they are. */
    public void resume(SteppingSource chosen, RecordId start, String startElement) {
        element = startElement;
        codeWanted = false;
        switchTo(Optional.of(chosen), start);
        replan();
    }

    /** Steps nothing, and releases the plans. The session can be opened again. */
    public void clear() {
        element = "";
        switchTo(Optional.empty(), RecordId.FIRST);
    }

    /** To be called when the files, the unsaved edits or the grants may have changed. It sends no new request. */
    public void contentChanged() {
        if (!projects.isReading()) {
            replan();
        }
    }

    /** Runs the text as it stands, and sends those of its requests that have no answer yet. */
    public void send() {
        plans.approve();
        projects.reread();
    }

    /** Reads the files again, and runs afresh. */
    public void refresh() {
        source.ifPresent(plans::forget);
        send();
    }

    /** Stops all of this session's work. What it has found stays. */
    public void stop() {
        plans.stop();
        selection.stop();
        steps.dropMoves();
        tasks.stop();
        ticker.request();
    }

    /** Makes the code as it stands the baseline, or else the last save. */
    public void pin(boolean on) {
        plans.pin(on);
        replan();
    }

    /** Whether a move may find a record. While work is under way, that cannot be ruled out. */
    public boolean canMove(RecordMove.Along move) {
        return plan().isPresent() && isBusy()
                || selection.mayMatchBeyond(record(), move.direction())
                || sampleBeyond(move).isPresent();
    }

    public void move(RecordMove move) {
        steps.queue(move);
        steps.take();
    }

    /** Lists a group's records, and goes to the first. For a hint it only goes there. */
    public void showRecordsOf(MessageGroups.Group group) {
        group.firstRecord().ifPresent(first -> {
            if (group.first().severity() != Severity.HINT) {
                selection.change(criteria -> criteria.withCause(group));
            }
            plan().ifPresent(plan -> move(new RecordMove.To(plan.index().idAt(first))));
        });
    }

    /** Looks at another element of the pipeline, and shows its code. */
    public void select(String id) {
        element = id;
        fire();
        revealElementCode();
    }

    /** Brings one of the project's documents into sight. */
    public void reveal(Document code) {
        source.ifPresent(open -> editors.reveal(open.project(), code));
    }

    private void switchTo(Optional<SteppingSource> chosen, RecordId start) {
        plans.clear();
        source = chosen;
        steps.restartAt(start);
    }

    private void replan() {
        Optional<PlannedSample> before = planned();
        source.ifPresent(open -> plans.replan(open, () -> stepIfNeeded(before), steps::refuse));
        waiting.note(isBusy());
        ticker.request();
    }

    private void stepIfNeeded(Optional<PlannedSample> before) {
        selection.follow(planned());
        if (isStale() && !codeWanted) {
            // The last good plan has been stepped already. If that step had to be stopped, it is not tried again.
            fire();
        } else if (!before.equals(planned()) || steps.isStepDue() || codeWanted) {
            steps.take();
        }
    }

    /** The sample into which a move goes on from either end of this one. */
    private Optional<SteppingSource> sampleBeyond(RecordMove move) {
        if (move instanceof RecordMove.Along along && along.isSingleStep()) {
            return source.flatMap(
                    open -> projects.saved(open.project()).flatMap(saved -> open.neighbour(saved, along.direction())));
        }
        return Optional.empty();
    }

    private void fire() {
        waiting.note(isBusy());
        staleness = findStaleness();
        listeners.fire();
        progress.fire();
        ticker.request();
    }

    private Optional<StaleReason> findStaleness() {
        Optional<SteppingPlan> stepped =
                steps.shown().map(result -> result.planned().plan());
        if (stepped.isPresent() && isSlow() && (plans.isBusy() || !stepped.equals(plan()))) {
            return Optional.of(StaleReason.RUNNING);
        }
        return isStale() ? Optional.of(StaleReason.BROKEN) : Optional.empty();
    }

    private void tick() {
        waiting.note(isBusy());
        Optional<GrantedNetwork> sending = planned().map(PlannedSample::network).filter(GrantedNetwork::isSending);
        if (isRunning() || plan().filter(plan -> plan.index().isBuilding()).isPresent()) {
            ticker.request();
        } else if (sending.isPresent()) {
            // The run that the user asked for is over, and the baseline can now use its answers.
            sending.get().stopSending();
            contentChanged();
            fire();
        }
        if (staleness.equals(findStaleness())) {
            progress.fire();
        } else {
            fire();
        }
    }

    private void publishFacts() {
        runnable()
                .ifPresent(planned -> step().ifPresent(
                                step -> facts.update(source.orElseThrow().project(), planned.plan(), step)));
    }

    private void revealElementCode() {
        step().map(current -> current.panes().get(element))
                .flatMap(Step.Panes::code)
                .ifPresent(this::reveal);
    }

    private final class StepFollower implements StepTaker.Observer {
        @Override
        public void stepBegun() {
            waiting.note(true);
            ticker.request();
        }

        @Override
        public boolean goesOnElsewhere(RecordMove failed) {
            Optional<SteppingSource> onwards = sampleBeyond(failed);
            if (onwards.isPresent()) {
                open(onwards.get());
                steps.queue(failed == RecordMove.Along.FORWARD ? RecordMove.Along.FIRST : RecordMove.Along.LAST);
            }
            return onwards.isPresent();
        }

        @Override
        public void stepShown(Step step) {
            if (!step.panes().containsKey(element)) {
                element = step.likeliestElement();
            }
            fire();
            if (codeWanted) {
                codeWanted = false;
                revealElementCode();
            }
        }

        @Override
        public void stepRefused() {
            fire();
        }
    }
}
