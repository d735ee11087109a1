package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkScheduler;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.XPathQuery;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Evaluates an expression on the input of a session's element, as it is typed and at every step. It belongs to the session's thread. */
public final class XPathModel {
    private static final int MOST_ITEMS = 500;

    public sealed interface Outcome {}

    /** There is no expression, or no record to try it on. */
    public record Idle() implements Outcome {}

    /** @param more how many items are left out */
    public record Evaluated(List<Item> items, int more, List<Diagnostic> messages, GrantedNetwork network)
            implements Outcome {}

    public record Refused(List<Diagnostic> reasons, GrantedNetwork network) implements Outcome {}

    /** @param type such as {@code element} or {@code xs:integer} */
    public record Item(String type, String text) {}

    private record Question(String expression, Path project, SteppingPlan plan, RecordId record, String element) {
        Evaluated answer(GrantedNetwork network, Cancellation cancellation) throws Refusal, IOException {
            XPathProbe probe = new XPathProbe(plan, Set.of(element), cancellation);
            probe.play(record);
            BoundedLog log = new BoundedLog();
            List<XPathQuery.Answer> answers = probe.evaluate(element, expression, network, log);
            List<Item> items = answers.stream()
                    .limit(MOST_ITEMS)
                    .map(answer -> new Item(answer.type(), answer.shown().get()))
                    .toList();
            return new Evaluated(items, answers.size() - items.size(), log.kept(), network);
        }
    }

    private final SteppingSession session;
    private final SupersedingTask evaluating;
    private final Consumer<Outcome> show;
    /** What was last evaluated, so that an expression that was stopped is not taken up again unasked. */
    private Optional<Question> asked = Optional.empty();

    public XPathModel(SteppingSession session, WorkScheduler scheduler, Consumer<Outcome> show) {
        this.session = session;
        this.show = show;
        evaluating = new SupersedingTask("Evaluating XPath", scheduler);
    }

    public SupersedingTask work() {
        return evaluating;
    }

    /** The id of the element on whose output an expression is tried. */
    public Optional<String> source() {
        return session.step()
                .filter(step -> step.record().isPresent())
                .flatMap(step -> XPathProbe.feeding(step.pipeline(), session.element()))
                .map(PipelineElement::id);
    }

    /** To be called when the expression or the session has changed. It sends no new request. */
    public void follow(String expression) {
        Optional<Question> wanted = questionOf(expression);
        if (wanted.isEmpty() || !wanted.equals(asked)) {
            ask(wanted, GrantedNetwork.Grant::replaying);
        }
    }

    /** Evaluates an expression, and sends those of its requests that have no answer yet. */
    public void send(String expression) {
        ask(questionOf(expression), GrantedNetwork.Grant::sending);
    }

    private Optional<Question> questionOf(String expression) {
        return source().filter(_ -> !expression.isBlank())
                .flatMap(element -> session.plan()
                        .map(plan -> new Question(
                                expression,
                                session.source().orElseThrow().project(),
                                plan,
                                session.record(),
                                element)));
    }

    private void ask(Optional<Question> wanted, Function<GrantedNetwork.Grant, GrantedNetwork> mode) {
        asked = wanted;
        if (wanted.isEmpty()) {
            evaluating.cancel();
            show.accept(new Idle());
            return;
        }
        Question question = wanted.get();
        GrantedNetwork network = mode.apply(session.grants().networkOf(question.project));
        evaluating.<Outcome>start(
                cancellation -> question.answer(network, cancellation),
                show,
                reasons -> show.accept(new Refused(reasons, network)));
    }
}
