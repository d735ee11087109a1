package dev.sluice.content;

import dev.sluice.content.json.JsonObject;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where an XSLT filter's lookups find their data.
 *
 * @param pipeline the pipeline that reads each stream into maps
 * @param streamType {@link #CONTEXT}, or the type of the feed's streams to choose from
 */
public record LoaderSetting(
        @Nullable DocumentRef pipeline, @Nullable DocumentRef feed, String streamType) {
    public static final String CONTEXT = "Context";
    public static final String REFERENCE = "Reference";

    /** Equality as Stroom sees it, in which the names of documents play no part. */
    public boolean isSameAs(LoaderSetting other) {
        return uuid(pipeline).equals(uuid(other.pipeline))
                && uuid(feed).equals(uuid(other.feed))
                && streamType.equals(other.streamType);
    }

    public Optional<DocumentRef> pipelineRef() {
        return Optional.ofNullable(pipeline);
    }

    public Optional<DocumentRef> feedRef() {
        return Optional.ofNullable(feed);
    }

    public LoaderSetting withPipeline(Optional<DocumentRef> other) {
        return new LoaderSetting(other.isPresent() ? other.get() : null, feed, streamType);
    }

    public LoaderSetting withFeed(Optional<DocumentRef> other) {
        return new LoaderSetting(pipeline, other.isPresent() ? other.get() : null, streamType);
    }

    /** Its entry in a pipeline's body. */
    public JsonObject toJson(String element) {
        JsonObject entry = JsonObject.EMPTY.with("element", element).with("name", "pipelineReference");
        entry = pipelineRef().isPresent()
                ? entry.with("pipeline", pipelineRef().get().toJson())
                : entry;
        return (feedRef().isPresent() ? entry.with("feed", feedRef().get().toJson()) : entry)
                .with("streamType", streamType);
    }

    private static String uuid(@Nullable DocumentRef ref) {
        return ref == null ? "" : ref.uuid();
    }
}
