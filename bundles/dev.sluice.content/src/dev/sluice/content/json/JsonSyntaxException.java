package dev.sluice.content.json;

import dev.sluice.core.diagnostic.Position;

/** Text that should have been one JSON object is not. */
public final class JsonSyntaxException extends Exception {
    private final transient Position position;

    JsonSyntaxException(String reason, Position position) {
        super(reason);
        this.position = position;
    }

    public Position position() {
        return position;
    }
}
