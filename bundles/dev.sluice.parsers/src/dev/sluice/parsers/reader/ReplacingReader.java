package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.text.OffsetMap;
import dev.sluice.parsers.text.TextCursor;
import dev.sluice.parsers.text.WatchedText;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Replaces matches within a sliding window, step for step as Stroom 7.13's {@code FindReplaceFilter} does. */
final class ReplacingReader extends ChunkReader {
    private static final int LEAST_BUFFER = 1000;
    private static final int REMEMBERED_CONTEXT = 64;
    private static final Pattern LOOKS_BACK = Pattern.compile("(?<!\\[)\\^|\\\\[bBAG]|\\(\\?<[=!]");

    private final FindReplace settings;
    private final Pattern pattern;
    private final String replacement;
    private final Reader in;
    private final ParseContext reading;
    private final DiagnosticLog log;
    private final OffsetMap edits;
    private final int half;
    private final boolean looksBack;
    private final TextCursor front = new TextCursor();
    /** After the first step a U+0000 stands in front of the window, in place of all that went before. */
    private final StringBuilder window = new StringBuilder();

    private final StringBuilder context = new StringBuilder();
    private int padding;
    private boolean endSeen;
    private boolean stopped;
    private long replacements;
    private long lastEmptyMatch = -1;

    ReplacingReader(
            FindReplace settings,
            Pattern pattern,
            String replacement,
            Reader in,
            ParseContext reading,
            DiagnosticLog log) {
        this.settings = settings;
        this.pattern = pattern;
        this.replacement = replacement;
        this.in = in;
        this.reading = reading;
        this.log = log;
        edits = reading.trackEdits();
        half = Math.max(settings.bufferSize(), LEAST_BUFFER);
        looksBack = settings.regex() && LOOKS_BACK.matcher(pattern.pattern()).find();
        stopped = settings.maxReplacements() == 0;
        reading.atEnd(() -> {
            if (settings.showCount() && replacements > 0) {
                log.report(
                        ParserCodes.TEXT_CHANGED.info("Made " + MessageText.count(replacements, "replacement") + "."));
            }
        });
    }

    @Override
    @NonNullByDefault({})
    protected boolean produce(StringBuilder out) throws IOException {
        reading.cancellation().check();
        if (stopped) {
            return passRest(out);
        }
        topUp();
        Matcher match = matcherOf(window);
        boolean found = match.find(padding);
        checkContext(match, found);
        if (!found || match.start() > half && !endSeen) {
            checkEdge(found);
            int count = endSeen ? held() : half;
            pass(count, out);
            return count > 0;
        }
        if (match.end() == window.length() && !endSeen) {
            overrun();
        } else {
            replace(match, out);
        }
        return true;
    }

    private Matcher matcherOf(CharSequence text) {
        return pattern.matcher(new WatchedText(text, reading.cancellation(), settings.written()));
    }

    private int held() {
        return window.length() - padding;
    }

    private void topUp() throws IOException {
        if (held() > half) {
            return;
        }
        while (!endSeen && held() < 2L * half) {
            int c = in.read();
            endSeen = c < 0;
            if (!endSeen) {
                window.append((char) c);
            }
        }
    }

    private void replace(Matcher match, StringBuilder out) {
        int consumed = match.end() - padding;
        StringBuilder replaced = new StringBuilder();
        try {
            match.appendReplacement(replaced, replacement);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ParseCrash(
                    ParserCodes.FIND_BAD_REPLACEMENT,
                    "The replacement " + MessageText.quote(replacement) + " cannot be used: "
                            + MessageText.sentence(e.getMessage()),
                    place());
        }
        if (match.start() == match.end()) {
            if (lastEmptyMatch == front.offset() + consumed) {
                log.report(ParserCodes.FIND_CONTEXT_LOST
                        .hint("One empty match was replaced twice.")
                        .at(place()));
            }
            lastEmptyMatch = front.offset() + consumed;
        }
        out.append(replaced, padding, replaced.length());
        consume(consumed);
        edits.align(outputOffset(), front.offset());
        if (consumed == 0) {
            pass(Math.min(1, held()), out);
            stopped = endSeen && held() == 0;
        }
        stopped |= ++replacements == settings.maxReplacements();
    }

    private void pass(int count, StringBuilder out) {
        out.append(window, padding, padding + count);
        consume(count);
    }

    private void consume(int count) {
        for (int i = padding; i < padding + count; i++) {
            front.advance(window.charAt(i));
        }
        if (looksBack) {
            context.append(window, padding, padding + count)
                    .delete(0, Math.max(context.length() - REMEMBERED_CONTEXT, 0));
        }
        window.replace(0, padding + count, "\0");
        padding = 1;
    }

    /** This asks upstream again even after an end, and so reads on past a false one. */
    private boolean passRest(StringBuilder out) throws IOException {
        if (held() > 0) {
            pass(held(), out);
            return true;
        }
        char[] block = new char[8192];
        int count = in.read(block);
        out.append(block, 0, Math.max(count, 0));
        return count >= 0;
    }

    private void overrun() {
        stopped = true;
        String cause = "A match runs to the end of the buffer of " + MessageText.count(2L * half, "character")
                + ", so nothing more is replaced.";
        log.report(ParserCodes.FIND_FAILED.error(cause).at(place()));
        log.report(ParserCodes.FIND_MISSED_AT_EDGE.hint(cause).at(place()));
    }

    /** Looks for a match that begins in the text about to be passed on, and was still alive at the window's end. */
    private void checkEdge(boolean found) {
        if (found || endSeen) {
            return;
        }
        Matcher partial = matcherOf(window).useTransparentBounds(true).useAnchoringBounds(false);
        for (int start = padding; start < padding + half; start++) {
            if (!partial.region(start, window.length()).lookingAt() && partial.hitEnd()) {
                log.report(ParserCodes.FIND_MISSED_AT_EDGE
                        .hint("Text that begins to match was passed on unchanged, because the buffer ended before"
                                + " the match could.")
                        .at(place()));
                return;
            }
        }
    }

    /** Compares the match with the one that the real preceding text would have given. */
    private void checkContext(Matcher match, boolean found) {
        if (context.isEmpty() || held() == 0) {
            return;
        }
        Matcher batchResult = matcherOf(context + window.substring(padding));
        int trueStart = batchResult.find(context.length()) ? batchResult.start() - context.length() : -1;
        if (trueStart != (found ? match.start() - padding : -1)) {
            log.report(ParserCodes.FIND_CONTEXT_LOST
                    .hint("The pattern looks at the text before a match, but was shown U+0000 there.")
                    .at(place()));
        }
    }

    private SourceLocation place() {
        return reading.placeOf(front.position());
    }
}
