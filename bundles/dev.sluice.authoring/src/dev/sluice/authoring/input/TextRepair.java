package dev.sluice.authoring.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A replacement that a reader makes in a log's text before the parser sees it.
 *
 * @param id that of its reader in the pipeline, which says what it is for
 * @param removedLines present if it empties whole lines: what those match
 * @param isOpenEnded whether it may remove lines that nobody has seen, so that each run must say how many it did
 */
public record TextRepair(
        String id, String find, String replacement, Optional<Pattern> removedLines, boolean isOpenEnded) {
    /** The splitter would delete these, and so join two lines. */
    static final TextRepair LONE_RETURNS = of("lineEnds", "\\r(?![\\r\\n])", "\n");

    static final TextRepair COLOURS = of("colourCodes", "\\x1B\\[[\\d;]*[A-Za-z]", "");

    /** The splitter would delete these, and so glue together the fields that they part. */
    public static final TextRepair CONTROLS = of("controlCharacters", "[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]", " ");

    /** Text that was copied from a web page has these for its spaces. */
    static final TextRepair NO_BREAK_SPACES = of("noBreakSpaces", "\\u00A0", " ");

    static final TextRepair NULLS = of("nullCharacters", "\\x00", " ");

    public static TextRepair of(String id, String find, String replacement) {
        return new TextRepair(id, find, replacement, Optional.empty(), false);
    }

    /** Empties the lines that match as a whole. Their ends stay, so that the other lines keep their numbers. */
    public static TextRepair removingLines(String id, String regex) {
        // A reader's ^ matches only at the very start of its input.
        return new TextRepair(
                id, "(^|\\n)(?:" + regex + ")\\r*(?=\\n|\\z)", "$1", Optional.of(Pattern.compile(regex)), false);
    }

    public TextRepair openEnded() {
        return new TextRepair(id, find, replacement, removedLines, true);
    }

    public static String applyAll(List<TextRepair> repairs, String text) {
        String repaired = text;
        for (TextRepair repair : repairs) {
            repaired = repaired.replaceAll(repair.find, repair.replacement);
        }
        return repaired;
    }
}
