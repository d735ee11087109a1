package dev.sluice.parsers;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;
import java.util.Optional;

/**
 * Text that a splitter skipped or left over.
 *
 * @param provider the root or the group that held it
 * @param progress that of the pattern which got furthest into it
 */
public record UnmatchedText(SourceLocation provider, String text, List<Range> raw, Optional<Progress> progress) {
    /**
     * @param sound how many of the pattern's characters match the start of the text
     * @param matched how many of the text's they take
     * @param raw where those lie
     */
    public record Progress(SourceLocation regex, String pattern, int sound, int matched, List<Range> raw) {}
}
