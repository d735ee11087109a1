package dev.sluice.content;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.io.ByteOrderMark;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the marks that Git leaves in a file when it cannot merge two changes. */
public final class ConflictMarkers {

    /** The end of a sentence that starts with the file's name. */
    public static final String CAUSE = "has Git's conflict markers. Finish the merge.";

    private static final String OPENING = "<<<<<<<";
    private static final String CLOSING = ">>>>>>>";

    private ConflictMarkers() {}

    /** Where the first is, in a file that holds an opening or a closing marker at the start of a line. */
    public static Optional<Position> in(String text) {
        if (!text.contains(OPENING) && !text.contains(CLOSING)) {
            return Optional.empty();
        }
        List<String> lines = ByteOrderMark.strip(text).lines().toList();
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).startsWith(OPENING + " ")
                        || lines.get(index).startsWith(CLOSING + " ")
                        || lines.get(index).equals(OPENING))
                .mapToObj(index -> Position.of(index + 1, 1))
                .findFirst();
    }
}
