package dev.sluice.application;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.FieldCollector;
import dev.sluice.core.xml.SampleField;
import dev.sluice.language.SampleFacts;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What parsing alone shows of some samples: the fields that the first stylesheet of each pipeline is given. */
final class ParsedFacts implements SampleFacts {
    /** By the UUID of the stylesheet. */
    private final Map<String, SampleField> fields = new HashMap<>();

    /** Parses every sample from end to end. */
    ParsedFacts(Engine engine, List<RunRequest> requests, Cancellation cancellation) throws Refusal, IOException {
        for (RunRequest request : requests) {
            Pipeline pipeline = request.assemble();
            OpenPipeline open = engine.open(request, pipeline, LinkObserver.NONE, DiagnosticLog.DISCARD, cancellation);
            if (open.start(pipeline.elements())) {
                for (PipelineElement element : pipeline.elements()) {
                    if (element.role() == ElementRole.PARSER) {
                        parse(open, element);
                    }
                }
            }
        }
    }

    private void parse(OpenPipeline open, PipelineElement parser) throws Refusal, IOException {
        Optional<Document> stylesheet = parser.downwards()
                .skip(1)
                .flatMap(element -> open.codeOf(element).stream())
                .findFirst();
        if (stylesheet.isEmpty()) {
            return;
        }
        XmlSink collector =
                new FieldCollector(fields.computeIfAbsent(stylesheet.get().uuid(), _ -> SampleField.document()));
        for (int part = 1; part <= open.run().state().stream().parts().size(); part++) {
            open.startPart(part);
            open.parse(
                    parser,
                    open.encoding(),
                    event -> {
                        if (event instanceof XmlEvent xml) {
                            collector.accept(xml);
                        }
                    },
                    _ -> {});
        }
    }

    @Override
    public Optional<Input> inputOf(Document stylesheet) {
        return Optional.ofNullable(fields.get(stylesheet.uuid()))
                .map(sample -> new Input(sample, SampleField.document(), true));
    }
}
