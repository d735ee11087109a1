package dev.sluice.pipeline;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.LoaderSetting;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.reference.ReferenceStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The run of a stream's context data, or of its raw reference data, which a run of the stream itself starts internally.
 * Stepping can show it as a run of its own.
 *
 * @param name {@link #CONTEXT}, or the name of the reference file
 */
public record AuxiliaryRun(String name, RunRequest request) {
    static final String CONTEXT = "context";

    public static List<AuxiliaryRun> allOf(RunRequest main) throws Refusal {
        List<AuxiliaryRun> runs = new ArrayList<>();
        if (main.stream().parts().stream().anyMatch(part -> part.context() != null)) {
            main.assemble().elements().stream()
                    .flatMap(element -> element.loaders().stream())
                    .filter(loader -> loader.streamType().equals(LoaderSetting.CONTEXT))
                    .findFirst()
                    .map(loader -> loader.pipeline() instanceof DocumentRef pipeline ? pipeline.uuid() : "")
                    .ifPresent(loader -> runs.add(new AuxiliaryRun(CONTEXT, ofContext(main, loader))));
        }
        for (RunRequest.Reference reference : main.references()) {
            String translation = reference.translation();
            ReferenceStream raw = reference.stream();
            if (translation != null) {
                RunRequest earlier =
                        main.with(main.references().subList(0, main.references().indexOf(reference)));
                runs.add(new AuxiliaryRun(
                        new File(raw.data().label()).getName(),
                        earlier.forData(
                                main.documents(),
                                translation,
                                raw.feed(),
                                RunRequest.Reference.RAW,
                                raw.effectiveTime(),
                                raw.data())));
            }
        }
        return runs;
    }

    /** The run of the data that has this name, or the main run if no name is given. */
    public static RunRequest select(Optional<String> name, RunRequest main) throws Refusal {
        return name.isPresent() ? named(name.get(), main) : main;
    }

    static RunRequest named(String name, RunRequest main) throws Refusal {
        List<AuxiliaryRun> all = allOf(main);
        return all.stream()
                .filter(run -> run.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(PipelineCodes.PIPELINE_REFUSED.fatal("There is no data named "
                        + MessageText.quote(name) + " to step. "
                        + (all.isEmpty()
                                ? "The stream has no context data with a loader, and no raw reference file."
                                : "There is "
                                        + MessageText.choices(
                                                all.stream()
                                                        .map(AuxiliaryRun::name)
                                                        .toList(),
                                                10) + "."))))
                .request;
    }

    /** The parts keep their numbers, so one without context data is there, and empty. */
    private static RunRequest ofContext(RunRequest main, String loader) {
        RawStream stream = main.stream();
        List<Part> parts = stream.parts().stream()
                .map(part -> Part.of(Objects.requireNonNullElse(
                        part.context(), ByteSource.of(part.data().label(), new byte[0]))))
                .toList();
        return new RunRequest(
                main.documents(),
                loader,
                new RawStream(
                        stream.feed(),
                        stream.id(),
                        LoaderSetting.CONTEXT,
                        stream.createTime(),
                        stream.createTime(),
                        parts),
                main.references(),
                main.environment());
    }
}
