package dev.sluice.runner;

import dev.sluice.content.json.Json;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.HintCollector;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.AuxiliaryRun;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.project.ProjectCodes;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.SteppingPlanner;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.MessageGroups;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "step",
        description = "Prints one record's way through the pipeline, and what the real run does with it. It takes the"
                + " flags of run.")
final class StepCommand extends AbstractCommand {
    @Option(
            names = "--record",
            paramLabel = "[PART:]N",
            description = "The record, counted from 1 in its part. The default is the first.")
    String record = "1";

    @Option(names = "--element", paramLabel = "ID", description = "Print only this element. Repeatable.")
    List<String> elements = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "context|FILE",
            description = "Step the context data, or the raw reference file of this name, through its own pipeline.")
    Optional<String> data = Optional.empty();

    @Option(names = "--format", paramLabel = "text|json", description = "How to print it.")
    Format format = Format.TEXT;

    @Mixin
    RunFlags flags = new RunFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        RecordId wanted = recordOf(record);
        try (InputSpool spool = new InputSpool(console);
                Engine engine = new Engine(flags.trust(), console.cache());
                ExecutorService background = Executors.newCachedThreadPool();
                SteppingPlanner stepper = new SteppingPlanner(engine, background)) {
            HintCollector hints = new HintCollector();
            RunRequest request = flags.request(console, spool, hints);
            report.nameDocumentsOf(request.documents());
            SteppingPlan plan = stepper.plan(AuxiliaryRun.select(data, request), cancellation);
            if (!plan.faults().isEmpty()) {
                plan.faults().forEach(report::report);
                return;
            }
            StepReport view;
            try {
                view = view(plan, wanted);
            } catch (WorkCancelled stop) {
                // This thread may only have been waiting for another.
                plan.stop();
                Cancellation.NEVER.waitWhile(plan::isRunning);
                throw plan.stoppedAt().map(stop::orAt).orElse(stop);
            }
            console.printer(console.out())
                    .append(format == Format.JSON ? Json.pretty(StepJson.of(view)) : StepText.of(view))
                    .flush();
            // A person has just read them above, but a program expects the log where it always is.
            view.messages().forEach(logFormat == Format.JSON ? report::report : report::count);
            hints.all().forEach(report::report);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable("the step", e));
        }
    }

    static RecordId recordOf(String flag) throws Refusal {
        return RecordId.parse(flag, 1)
                .orElseThrow(
                        () -> usage("--record is " + MessageText.quote(flag) + ", but must be such as 42 or 2:42."));
    }

    private StepReport view(SteppingPlan plan, RecordId wanted) throws Refusal, IOException {
        Step step = plan.step(wanted, cancellation);
        if (!step.record().equals(Optional.of(wanted))) {
            List<Diagnostic> reasons = new ArrayList<>(step.record().isEmpty() ? step.messages() : List.of());
            reasons.add(ProjectCodes.USAGE.fatal("There is no record " + record + ": "
                    + (wanted.part() > plan.index().partCount()
                            ? "the stream has " + MessageText.count(plan.index().partCount(), "part")
                            : "its part has " + MessageText.count(plan.index().countIn(wanted.part()), "record"))
                    + "."));
            throw new Refusal(reasons);
        }
        List<PipelineElement> all = step.pipeline().elements();
        for (String id : elements) {
            step.pipeline()
                    .element(id)
                    .orElseThrow(() -> usage("There is no element " + MessageText.quote(id) + ". The pipeline has "
                            + MessageText.choices(
                                    all.stream().map(PipelineElement::id).toList(), 20) + "."));
        }
        return new StepReport(
                plan,
                wanted,
                step,
                plan.batchResultOf(step, cancellation)
                        .orElseThrow(() -> new Refusal(plan.sampleRun().causes().all().stream()
                                .map(MessageGroups.Group::first)
                                .toList())),
                all.stream()
                        .filter(element -> elements.isEmpty() || elements.contains(element.id()))
                        .toList());
    }
}
