package dev.sluice.pipeline;

import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.stage.CompilationCache;
import dev.sluice.pipeline.stage.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stages of one run, made and linked. */
final class StageAssembly {
    private final Pipeline pipeline;
    private final RunContext run;
    private final CompilationCache compiled;
    private final LinkObserver observer;
    private final Map<String, Stage> stages = new HashMap<>();
    private final Map<String, XmlSink> outlets = new HashMap<>();

    StageAssembly(Pipeline pipeline, RunContext run, CompilationCache compiled, LinkObserver observer) {
        this.pipeline = pipeline;
        this.run = run;
        this.compiled = compiled;
        this.observer = observer;
        observer.attach(run);
        build(pipeline.source());
    }

    Stage stageOf(PipelineElement element) {
        return stages.get(element.id());
    }

    /** Where an element's events go. */
    XmlSink outletOf(PipelineElement element) {
        return outlets.get(element.id());
    }

    private Stage build(PipelineElement element) {
        List<XmlSink> filters = new ArrayList<>();
        List<ItemSink> appenders = new ArrayList<>();
        for (PipelineElement child : element.children()) {
            switch (build(child)) {
                case Stage.OfXml filter -> filters.add(observer.into(child, filter));
                case Stage.OfItems appender -> appenders.add(appender);
                default -> {}
            }
        }
        XmlSink next = filters.size() == 1 ? filters.getFirst() : event -> fork(event, filters);
        ItemSink items = new Appenders(appenders);
        switch (element.role()) {
            case PARSER, FILTER -> next = observer.onEvents(element, next);
            case WRITER -> items = observer.onItems(element, items);
            default -> {}
        }
        Stage stage = element.type()
                .factory()
                .apply(new StageWiring(
                        pipeline, element, run, compiled, run.log().of(element.id()), next, items));
        stages.put(element.id(), stage);
        outlets.put(element.id(), next);
        return stage;
    }

    /** If one branch fails, the rest still get the event. */
    private static void fork(XmlEvent event, List<XmlSink> branches) {
        PartFailure failure = null;
        for (XmlSink branch : branches) {
            try {
                branch.accept(event);
            } catch (PartFailure e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private record Appenders(List<ItemSink> all) implements ItemSink {
        @Override
        public void frame(byte[] header, byte[] footer) {
            all.forEach(appender -> appender.frame(header, footer));
        }

        @Override
        public void write(byte[] bytes) {
            all.forEach(appender -> appender.write(bytes));
        }

        @Override
        public void endItem() {
            all.forEach(ItemSink::endItem);
        }
    }
}
