package dev.sluice.core.diagnostic;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a fault lies.
 *
 * @param file the file as the user would name it
 * @param document the UUID of the document whose body the file is; absent for raw data
 */
public record Place(String file, @Nullable String document, Position position) {
    public static Place inFile(String file) {
        return new Place(file, null, Position.UNKNOWN);
    }

    public Place at(Position newPosition) {
        return new Place(file, document, newPosition);
    }

    public Place at(int line, int column) {
        return at(Position.of(line, column));
    }

    @Override
    public String toString() {
        return position.isKnown() ? file + ":" + position : file;
    }
}
