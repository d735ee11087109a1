package dev.sluice.stepping;

import dev.sluice.content.LoaderSetting;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.reference.LoadedStream;
import dev.sluice.reference.MapView;
import dev.sluice.reference.ReferenceSource;
import dev.sluice.stepping.index.SteppedSample;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One map of one reference stream, or of a part's context data. */
public record LoadedMap(String name, String source, MapView rows) {
    /** Loads all that the pipeline's lookups could search in a part. */
    public static List<LoadedMap> allOf(SteppingPlan plan, int part, Cancellation cancellation) {
        SteppedSample sample = plan.sample();
        OpenPipeline open = sample.engine()
                .open(sample.request(), sample.pipeline(), LinkObserver.NONE, DiagnosticLog.DISCARD, cancellation);
        open.startPart(part);
        ReferenceSource references = open.run().references();
        Map<String, LoadedStream> bySource = new LinkedHashMap<>();
        sample.pipeline().elements().stream()
                .flatMap(element -> element.loaders().stream())
                .forEach(loader -> {
                    if (loader.streamType().equals(LoaderSetting.CONTEXT)) {
                        references.loadContext(loader).ifPresent(loaded -> bySource.put("the context data", loaded));
                    } else {
                        references
                                .streamsOf(loader)
                                .forEach(stream -> bySource.put(stream.brief(), references.load(loader, stream)));
                    }
                });
        List<LoadedMap> maps = new ArrayList<>();
        bySource.forEach((source, loaded) ->
                loaded.views().forEach((name, rows) -> maps.add(new LoadedMap(name, source, rows))));
        return maps;
    }
}
