package dev.sluice.core.stream;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One file of a stream.
 *
 * @param context the context data that came with it, for lookups
 * @param manifest present if it came from a stream zip: the attributes, if any, that a server kept for its stream
 */
public record Part(Data data, Headers headers, @Nullable Data context, Optional<Headers> manifest) {

    public Part(Data data, Headers headers, @Nullable Data context) {
        this(data, headers, context, Optional.empty());
    }

    public static Part of(Data data) {
        return new Part(data, Headers.NONE, null);
    }

    public Part withHeaders(Headers others) {
        return new Part(data, others, context, manifest);
    }
}
