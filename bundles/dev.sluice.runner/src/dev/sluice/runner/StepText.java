package dev.sluice.runner;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.model.Element;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import java.util.List;

/** A step, for a person. An element's input is left out where it is the output printed just above. */
final class StepText {
    private final StepView view;
    private final StringBuilder out = new StringBuilder();
    private String above = "";

    private StepText(StepView view) {
        this.view = view;
    }

    static String of(StepView view) {
        StepText text = new StepText(view);
        text.out.append("Record " + view.plan().index().nameOf(view.id()) + ": "
                + view.truth().fate().headline(view.id()) + ".\n");
        if (!view.truth().inBatch().isEmpty()) {
            text.out.append("It is shown alone. In its batch of "
                    + Words.number(view.truth().fate().batch().size()) + " it gives something else.\n");
        }
        view.elements().forEach(text::add);
        text.section(
                "Lookups",
                view.step().lookups().stream()
                        .map(Step.Lookup::report)
                        .map(StepText::describe)
                        .toList());
        text.section(
                "State",
                view.step().state().values().stream().map(text::describe).toList());
        return text.out.toString();
    }

    private void add(Element element) {
        String input = view.inputOf(element);
        String output = view.outputOf(element);
        boolean passed = input.equals(output) && input.equals(above);
        out.append("\n== " + Words.visible(element.id()) + " (" + element.type().name() + ")"
                + (!passed ? "" : output.isEmpty() ? ": nothing reached it" : ": passed on unchanged") + "\n");
        if (!input.equals(above) && !input.equals(output)) {
            block("Input", input);
        }
        if (!passed) {
            block("Output", output);
            view.batchOutputOf(element).ifPresent(text -> block("Output in its batch", text));
        }
        above = output;
        view.messagesOf(element)
                .forEach(message ->
                        out.append(message.severity() + placeOf(message) + ": " + Words.visible(message.message())
                                + " [" + message.code().id() + "]\n"));
    }

    private String placeOf(Diagnostic message) {
        Place place = message.place();
        return place == null ? "" : " " + Words.visible(view.plan().documents().nameOf(place));
    }

    private void block(String title, String text) {
        out.append(title).append(text.isEmpty() ? ": nothing\n" : ":\n");
        text.lines()
                .forEach(line -> out.append("  ").append(Words.visible(line)).append('\n'));
    }

    private void section(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            out.append("\n== ").append(title).append('\n');
            lines.forEach(line -> out.append(Words.visible(line)).append('\n'));
        }
    }

    private static String describe(LookupReport lookup) {
        return lookup.map() + " " + Words.quote(lookup.key()) + " at " + lookup.time() + ": "
                + (lookup.found()
                        ? Words.quote(lookup.result()) + " in " + lookup.source()
                        : (lookup.result() + " " + String.join(" ", lookup.nearMisses())).strip());
    }

    private String describe(Step.Value value) {
        return value.slot().kind().words() + " " + Words.quote(value.slot().name()) + ": "
                + value.before().map(Words::quote).orElse("unset")
                + value.setBy()
                        .map(by -> " from record " + view.plan().index().nameOf(by))
                        .orElse("")
                + value.after().map(after -> ", then " + Words.quote(after)).orElse("");
    }
}
