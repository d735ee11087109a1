package dev.sluice.runner;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import java.util.List;

/** A step, for a person. An element's input is left out where it is the output printed just above. */
final class StepText {
    private final StepReport view;
    private final StringBuilder out = new StringBuilder();
    private String above = "";

    private StepText(StepReport view) {
        this.view = view;
    }

    static String of(StepReport view) {
        StepText text = new StepText(view);
        text.out.append("Record " + view.plan().index().nameOf(view.id()) + ": "
                + view.batchResult().recordResult().headline(view.id()) + ".\n");
        if (!view.batchResult().inBatch().isEmpty()) {
            text.out.append("It is shown alone. In its batch of "
                    + MessageText.number(
                            view.batchResult().recordResult().batch().size()) + " it gives something else.\n");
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

    private void add(PipelineElement element) {
        String input = view.inputOf(element);
        String output = view.outputOf(element);
        boolean passed = input.equals(output) && input.equals(above);
        out.append("\n== " + MessageText.visible(element.id()) + " ("
                + element.type().name() + ")"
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
                        out.append(message.severity() + placeOf(message) + ": " + MessageText.visible(message.message())
                                + " [" + message.code().id() + "]\n"));
    }

    private String placeOf(Diagnostic message) {
        SourceLocation place = message.place();
        return place == null
                ? ""
                : " " + MessageText.visible(view.plan().documents().nameOf(place));
    }

    private void block(String title, String text) {
        out.append(title).append(text.isEmpty() ? ": nothing\n" : ":\n");
        text.lines()
                .forEach(line ->
                        out.append("  ").append(MessageText.visible(line)).append('\n'));
    }

    private void section(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            out.append("\n== ").append(title).append('\n');
            lines.forEach(line -> out.append(MessageText.visible(line)).append('\n'));
        }
    }

    private static String describe(LookupReport lookup) {
        return lookup.map() + " " + MessageText.quote(lookup.key()) + " at " + lookup.time() + ": "
                + (lookup.found()
                        ? MessageText.quote(lookup.result()) + " in " + lookup.source()
                        : (lookup.result() + " " + String.join(" ", lookup.nearMisses())).strip());
    }

    private String describe(Step.Value value) {
        return value.slot().kind().words() + " "
                + MessageText.quote(value.slot().name()) + ": "
                + value.before().map(MessageText::quote).orElse("unset")
                + value.setBy()
                        .map(by -> " from record " + view.plan().index().nameOf(by))
                        .orElse("")
                + value.after()
                        .map(after -> ", then " + MessageText.quote(after))
                        .orElse("");
    }
}
