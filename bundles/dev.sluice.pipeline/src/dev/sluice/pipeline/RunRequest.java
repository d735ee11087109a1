package dev.sluice.pipeline;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.reference.ReferenceStream;
import dev.sluice.xslt.state.RunEnvironment;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * All that decides the result of a run.
 *
 * @param pipeline the UUID of the pipeline's document
 */
public record RunRequest(
        Snapshot documents, String pipeline, RawStream stream, List<Reference> references, RunEnvironment environment) {
    /**
     * A stream for lookups.
     *
     * @param type the type of stream that it is, by which loaders choose
     * @param translation for raw data, the UUID of the pipeline that makes {@code reference-data:2} of it
     */
    public record Reference(
            ReferenceStream stream, String type, @Nullable String translation) {
        public static final String RAW = "Raw Reference";
    }

    public RunRequest {
        references = List.copyOf(references);
    }

    /** The pipeline, merged with its ancestors. */
    public Pipeline assemble() throws Refusal {
        return ElementCatalogue.assemble(
                documents.require(DocumentType.PIPELINE, new DocumentRef(DocumentType.PIPELINE, pipeline, "")),
                documents);
    }

    /** Differs whenever a run's result may, the passing of time aside. */
    public String digest() throws IOException {
        Digest digest = new Digest()
                .add(documents.digest())
                .add(pipeline)
                .add(environment.withoutClock())
                .add(environment.clock().toString())
                .add(stream.feed() + " " + stream.id() + " " + stream.type() + " " + stream.createTime() + " "
                        + stream.effectiveTime());
        for (Part part : stream.parts()) {
            ByteSource context = part.context();
            digest.add(part.data().label())
                    .add(part.data().version())
                    .add(part.headers() + " " + part.manifest())
                    .add(context == null ? "" : context.version());
        }
        for (Reference reference : references) {
            digest.add(reference.stream + reference.type + reference.translation)
                    .add(reference.stream.data().version());
        }
        return digest.toHex();
    }

    public RunRequest withParts(List<Part> parts) {
        return new RunRequest(
                documents,
                pipeline,
                new RawStream(
                        stream.feed(), stream.id(), stream.type(), stream.createTime(), stream.effectiveTime(), parts),
                references,
                environment);
    }

    public RunRequest under(TrustGrants trust) {
        return new RunRequest(documents, pipeline, stream, references, environment.under(trust));
    }

    RunRequest with(List<Reference> otherReferences) {
        return new RunRequest(documents, pipeline, stream, otherReferences, environment);
    }

    /** A run of reference or context data, on behalf of this one. */
    RunRequest forData(
            Snapshot watched, String otherPipeline, String feed, String type, Instant time, ByteSource data) {
        return new RunRequest(
                watched,
                otherPipeline,
                new RawStream(feed, stream.id(), type, time, time, List.of(Part.of(data))),
                references,
                environment);
    }
}
