package dev.sluice.core.stream;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One file of a stream.
 *
 * @param context the context data that came with it, for lookups
 * @param manifest present if it came from a stream zip: the attributes, if any, that a server kept for its stream
 */
public record Part(
        ByteSource data, PartHeaders headers, @Nullable ByteSource context, Optional<PartHeaders> manifest) {

    public Part(ByteSource data, PartHeaders headers, @Nullable ByteSource context) {
        this(data, headers, context, Optional.empty());
    }

    public static Part of(ByteSource data) {
        return new Part(data, PartHeaders.NONE, null);
    }

    public Part withHeaders(PartHeaders others) {
        return new Part(data, others, context, manifest);
    }
}
