package dev.sluice.pipeline.element;

import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The elements whose real work needs a server. Sluice sends and stores nothing for them, and says so once in a run. */
final class ServerOnlyElements {
    private static final String PASSES = "passes its events on";
    private static final String ENDS = "ends its branch";
    private static final String CAPTURES = "keeps its bytes as one output";

    static final List<ElementType> TYPES = Stream.of(
                    types(
                            ElementRole.FILTER,
                            PASSES,
                            wiring -> new Filter(wiring, wiring.next(), PASSES),
                            "IndexingFilter",
                            "DynamicIndexingFilter",
                            "ElasticIndexingFilter",
                            "SolrIndexingFilter",
                            "StatisticsFilter",
                            "PlanBFilter",
                            "AnnotationWriter",
                            "StandardKafkaProducer",
                            "HttpPostFilter",
                            "TestFilter"),
                    types(
                            ElementRole.FILTER,
                            ENDS,
                            wiring -> new Filter(wiring, XmlSink.DISCARD, ENDS),
                            "SearchResultOutputFilter",
                            "DynamicSearchResultOutputFilter",
                            "XPathExtractionOutputFilter"),
                    types(
                            ElementRole.APPENDER,
                            CAPTURES,
                            Capture::new,
                            "RollingStreamAppender",
                            "RollingFileAppender",
                            "HDFSFileAppender",
                            "S3Appender",
                            "HTTPAppender",
                            "DictionaryAppender",
                            "TestAppender"))
            .flatMap(Function.identity())
            .toList();

    private ServerOnlyElements() {}

    private static Stream<ElementType> types(
            ElementRole role, String behaviour, Function<StageWiring, Stage> factory, String... names) {
        return Stream.of(names)
                .map(name -> ElementType.of(name, role, "Needs a server, so Sluice only " + behaviour + ".", factory));
    }

    private static void announce(StageWiring wiring, String behaviour) {
        wiring.log()
                .report(PipelineCodes.ELEMENT_STOOD_IN.info("This "
                        + wiring.element().type().name() + " needs a server, so Sluice only " + behaviour + "."));
    }

    private record Filter(StageWiring wiring, XmlSink next, String behaviour) implements Stage.OfXml {
        @Override
        public void start() {
            announce(wiring, behaviour);
        }

        @Override
        public void accept(XmlEvent event) {
            next.accept(event);
        }
    }

    private static final class Capture extends AbstractAppender {
        Capture(StageWiring wiring) {
            super(wiring);
        }

        @Override
        public void start() {
            announce(wiring, CAPTURES);
        }

        @Override
        OutputStream open() throws IOException {
            return wiring.run()
                    .outputs()
                    .open(wiring.element().id(), !wiring.element().type().name().contains("Stream"));
        }
    }
}
