package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.parsers.SplitterCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Evaluates references, and holds the variables of one part. */
final class ValueEvaluator {
    private static final int LIMIT = 1000;

    /** A remotely read value, and the run of its group that stored it. */
    private record Slot(TextSlice value, ProviderRun storedBy) {}

    private static final class Variable {
        final Map<Integer, TextSlice> latest = new HashMap<>();
        final Map<Integer, Map<Long, Slot>> slots = new HashMap<>();
    }

    private final SplitterLog log;
    private final MatchReporter watch;
    private final Map<String, Variable> variables = new HashMap<>();

    ValueEvaluator(SplitterLog log, MatchReporter watch) {
        this.log = log;
        this.watch = watch;
    }

    /** Logs each capture that an action needs and its match lacks. */
    void checkCaptures(SplitterNode.Action action, ExpressionMatch match) {
        for (int number : action.captures()) {
            if (!match.has(number)) {
                log.report(SplitterCodes.NO_SUCH_CAPTURE.fatal(
                        "There is no capture $" + number + " for " + action.site() + "."));
            }
        }
    }

    void store(SplitterNode.Var node, ExpressionMatch match, ProviderRun run) {
        Variable variable = variable(node.id());
        if (run.index() == 0) {
            variable.slots.clear();
        }
        for (int number : node.captures()) {
            TextSlice captured = match.capture(number);
            variable.latest.put(number, captured);
            watch.variable(node.id(), number, captured);
        }
        for (int number : node.remoteCaptures()) {
            TextSlice value = variable.latest.get(number);
            if (run.index() >= LIMIT) {
                log.report(SplitterCodes.VARIABLE_LIMIT.fatal(
                        "The variable " + node.id() + " already holds " + MessageText.count(LIMIT, "value") + "."));
                continue;
            }
            Map<Long, Slot> slots = variable.slots.computeIfAbsent(number, _ -> new HashMap<>());
            if (value != null && isStorable(value, node)) {
                slots.put(run.index(), new Slot(TextSlice.join(List.of(value)), run));
            } else {
                slots.remove(run.index());
            }
        }
    }

    private boolean isStorable(TextSlice value, SplitterNode.Var node) {
        checkNotInverted(value, node);
        if (value.length() >= LIMIT) {
            log.report(
                    SplitterCodes.VARIABLE_LIMIT.fatal("The variable " + node.id() + " cannot hold a value of "
                            + MessageText.count(value.length(), "character") + "; the most is " + (LIMIT - 1) + "."),
                    value);
            return false;
        }
        if (value.isUncopyable()) {
            String cause = "The variable " + node.id() + " cannot hold " + MessageText.quote(value.toString())
                    + ", which is all that is left of a reverse group.";
            log.report(SplitterCodes.NO_SUCH_CAPTURE.fatal(cause), value);
            log.report(SplitterCodes.REVERSE_WHOLE_TEXT.hint(cause), value);
            return false;
        }
        return !value.isEmpty();
    }

    /** @return null if the value is absent */
    @Nullable
    TextSlice evaluate(ValueReference reference, SplitterNode.Action action, ExpressionMatch match, long index) {
        if (reference.terms().size() == 1) {
            return evaluate(reference.terms().getFirst(), match, index);
        }
        List<TextSlice> present = new ArrayList<>();
        for (ValueReference.Term term : reference.terms()) {
            TextSlice part = evaluate(term, match, index);
            if (part != null) {
                checkNotInverted(part, action);
                if (part.isUncopyable()) {
                    throw log.crash(
                            SplitterCodes.REVERSE_WHOLE_TEXT,
                            "All that is left of a reverse group cannot be joined by " + action.site() + ".");
                }
                present.add(part);
            }
        }
        if (present.isEmpty()) {
            throw log.crash(
                    SplitterCodes.EMPTY_CONCATENATION,
                    "Every part of " + reference.text() + " is absent, in " + action.site() + ".");
        }
        return TextSlice.join(present);
    }

    private @Nullable TextSlice evaluate(ValueReference.Term term, ExpressionMatch match, long index) {
        return switch (term) {
            case ValueReference.Literal literal -> literal.value();
            case ValueReference.Capture capture -> match.capture(capture.number());
            case ValueReference.Local local -> variable(local.id()).latest.get(local.capture());
            case ValueReference.Remote remote ->
                read(remote, remote.relative() ? index + remote.slot() : remote.slot());
        };
    }

    private @Nullable TextSlice read(ValueReference.Remote remote, long number) {
        Slot slot = variable(remote.id())
                .slots
                .getOrDefault(remote.capture(), Map.of())
                .get(number);
        watch.variable(remote.id(), remote.capture(), slot == null ? null : slot.value());
        if (slot == null) {
            return null;
        }
        if (slot.storedBy().isSuperseded()) {
            log.report(SplitterCodes.STALE_VARIABLE.hint("The variable " + remote.id() + " gave "
                    + MessageText.quote(slot.value()) + ", which its group stored for some earlier text."));
        }
        return slot.value();
    }

    private void checkNotInverted(TextSlice value, SplitterNode.Action action) {
        if (value == TextSlice.INVERTED) {
            throw log.crash(
                    SplitterCodes.INVERTED_FIELD,
                    "A field that is just a container marker reached " + action.site() + ".");
        }
    }

    private Variable variable(String id) {
        return variables.computeIfAbsent(id, _ -> new Variable());
    }
}
