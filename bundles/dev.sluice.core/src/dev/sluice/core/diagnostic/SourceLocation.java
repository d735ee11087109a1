package dev.sluice.core.diagnostic;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a fault lies.
 *
 * @param file the file as the user would name it
 * @param document the UUID of the document whose body the file is; absent for raw data
 */
public record SourceLocation(String file, @Nullable String document, Position position) {
    public static SourceLocation inFile(String file) {
        return new SourceLocation(file, null, Position.UNKNOWN);
    }

    public SourceLocation at(Position newPosition) {
        return new SourceLocation(file, document, newPosition);
    }

    public SourceLocation at(int line, int column) {
        return at(Position.of(line, column));
    }

    @Override
    public String toString() {
        return position.isKnown() ? file + ":" + position : file;
    }
}
