package dev.sluice.core.stream;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One file of a stream.
 *
 * @param context the context data that came with it, for lookups
 */
public record Part(Data data, Headers headers, @Nullable Data context) {
    public static Part of(Data data) {
        return new Part(data, Headers.NONE, null);
    }

    public Part withHeaders(Headers others) {
        return new Part(data, others, context);
    }
}
