package dev.sluice.language.xslt;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.Shape;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.StreamRun;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.LoadedMap;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.InputFacts;
import dev.sluice.stepping.results.SampleRun;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What samples show of the stylesheets that translate them.
 *
 * @param inputs by the UUID of the stylesheet
 * @param created the stream's time, by which dates are filled out
 * @param maps the names of the reference maps that have been loaded
 */
public record SampleFacts(
        Map<String, Input> inputs,
        InputFacts inputFacts,
        Instant created,
        List<String> maps,
        Map<String, String> headers) {
    public static final SampleFacts NONE =
            new SampleFacts(Map.of(), new InputFacts(), Instant.EPOCH, List.of(), Map.of());

    /**
     * @param record that which is being stepped
     * @param whole whether all of the sample has been seen
     */
    public record Input(Shape sample, Shape record, boolean whole) {}

    /** @param survey a run of the plan's sample, which may be an earlier one that got further */
    public static SampleFacts of(SteppingPlan plan, SampleRun sampleRun, Step step, Cancellation cancellation) {
        Map<String, Input> inputs = new HashMap<>();
        step.panes()
                .forEach((element, panes) -> panes.code().ifPresent(code -> {
                    Shape record = Shape.of(panes.input().events());
                    Optional<Shape> sample = sampleRun
                            .inputFacts()
                            .inputOf(element)
                            .filter(seen -> seen.children().findAny().isPresent());
                    inputs.putIfAbsent(
                            code.uuid(),
                            new Input(sample.orElse(record), record, sample.isPresent() && sampleRun.isComplete()));
                }));
        RawStream stream = plan.subject().request().stream();
        int part = Math.min(
                step.record().map(RecordId::part).orElse(1), stream.parts().size());
        return new SampleFacts(
                inputs,
                sampleRun.inputFacts(),
                stream.createTime(),
                LoadedMap.allOf(plan, part, cancellation).stream()
                        .map(LoadedMap::name)
                        .distinct()
                        .toList(),
                stream.part(part).headers().asMap());
    }

    /** From parsing alone, which shows only what the first stylesheet of each pipeline is given. */
    public static SampleFacts ofParsing(Engine engine, List<RunRequest> requests, Cancellation cancellation)
            throws Refusal, IOException {
        Map<String, Input> inputs = new HashMap<>();
        for (RunRequest request : requests) {
            Pipeline pipeline = request.assemble();
            OpenPipeline open =
                    StreamRun.open(engine, request, pipeline, LinkObserver.NONE, DiagnosticLog.DISCARD, cancellation);
            for (PipelineElement parser :
                    open.start(pipeline.elements()) ? pipeline.elements() : List.<PipelineElement>of()) {
                Optional<Document> first = parser.downwards()
                        .skip(1)
                        .flatMap(element -> open.stageOf(element).code().stream())
                        .findFirst();
                if (parser.role() == ElementRole.PARSER && first.isPresent()) {
                    learn(
                            open,
                            parser,
                            inputs.computeIfAbsent(
                                            first.get().uuid(),
                                            _ -> new Input(Shape.document(), Shape.document(), true))
                                    .sample
                                    .learner());
                }
            }
        }
        return new SampleFacts(inputs, NONE.inputFacts, NONE.created, List.of(), Map.of());
    }

    private static void learn(OpenPipeline open, PipelineElement parser, XmlSink learner) throws Refusal, IOException {
        for (int part = 1; part <= open.run().state().stream().parts().size(); part++) {
            open.startPart(part);
            open.parse(
                    parser,
                    open.encoding(),
                    event -> {
                        if (event instanceof XmlEvent xml) {
                            learner.accept(xml);
                        }
                    },
                    _ -> {});
        }
    }

    Optional<Input> inputOf(Document stylesheet) {
        return Optional.ofNullable(inputs.get(stylesheet.uuid()));
    }
}
