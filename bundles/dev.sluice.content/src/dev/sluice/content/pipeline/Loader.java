package dev.sluice.content.pipeline;

import dev.sluice.content.DocumentRef;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where an XSLT filter's lookups find their data.
 *
 * @param pipeline the pipeline that reads each stream into maps
 * @param streamType {@link #CONTEXT}, or the type of the feed's streams to choose from
 */
public record Loader(
        @Nullable DocumentRef pipeline, @Nullable DocumentRef feed, String streamType) {
    public static final String CONTEXT = "Context";
    public static final String REFERENCE = "Reference";

    /** Equality as Stroom sees it, in which the names of documents play no part. */
    public boolean isSameAs(Loader other) {
        return uuid(pipeline).equals(uuid(other.pipeline))
                && uuid(feed).equals(uuid(other.feed))
                && streamType.equals(other.streamType);
    }

    private static String uuid(@Nullable DocumentRef ref) {
        return ref == null ? "" : ref.uuid();
    }
}
