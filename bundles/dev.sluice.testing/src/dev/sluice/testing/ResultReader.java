package dev.sluice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;

/**
 * Splits a run's output or log into the entries that are compared. It holds one at a time, and splits a very large one
 * into several.
 */
final class ResultReader implements Closeable {

    private static final int LONGEST = 1 << 19;

    enum Unit {
        /** The start tags of the root elements. */
        ROOT,
        /** The children of the root elements. */
        RECORD,
        LINE,
        MESSAGE;

        String nameOf(long index) {
            return switch (this) {
                case ROOT -> "root";
                case RECORD -> "record " + (index + 1);
                case LINE -> "line " + (index + 1);
                case MESSAGE -> "log";
            };
        }
    }

    private enum Markup {
        START,
        END,
        EMPTY,
        OTHER
    }

    private final Reader text;
    private final Unit unit;
    private final StringBuilder entry = new StringBuilder();
    private int depth;

    ResultReader(InputStream bytes, Unit unit) {
        text = new BufferedReader(new InputStreamReader(bytes, UTF_8));
        this.unit = unit;
    }

    /** The next entry; empty at the end. */
    Optional<String> next() throws IOException {
        entry.setLength(0);
        switch (unit) {
            case ROOT, RECORD -> readElement();
            case LINE -> readThrough("\n");
            case MESSAGE -> {
                while (readThrough("\n") && entry.toString().isBlank()) {
                    entry.setLength(0);
                }
                return Optional.of(entry.toString().strip())
                        .filter(line -> !line.isEmpty())
                        .map(ExpectedResult::wordsOf);
            }
        }
        return Optional.of(entry.toString()).filter(found -> !found.isEmpty());
    }

    /** The output need not be well-formed, and may hold several documents, so it is not given to a parser. */
    private void readElement() throws IOException {
        while (readThrough("<") || !entry.isEmpty() && entry.length() >= LONGEST) {
            boolean inRecord = unit == Unit.RECORD && depth > 1;
            if (entry.charAt(entry.length() - 1) != '<') {
                if (inRecord) {
                    return;
                }
                entry.setLength(0);
                continue;
            }
            if (!inRecord) {
                entry.setLength(0);
                entry.append('<');
            }
            int before = depth;
            Markup markup = readMarkup();
            depth = Math.max(depth + (markup == Markup.START ? 1 : markup == Markup.END ? -1 : 0), 0);
            boolean opens = markup == Markup.START || markup == Markup.EMPTY;
            if (unit == Unit.ROOT ? before == 0 && opens : depth == 1 && (inRecord || before == 1 && opens)) {
                return;
            } else if (inRecord && entry.length() >= LONGEST) {
                return;
            }
        }
        if (unit == Unit.ROOT || depth < 2) {
            entry.setLength(0);
        }
    }

    /** Reads from just after an opening bracket. */
    private Markup readMarkup() throws IOException {
        int start = entry.length();
        readThrough(">");
        if (entry.indexOf("!", start) == start || entry.indexOf("?", start) == start) {
            String opening = entry.substring(start, Math.min(start + 2, entry.length()));
            String closing = opening.equals("!-") ? "-->" : opening.equals("![") ? "]]>" : ">";
            if (!endsWith(closing)) {
                readThrough(closing);
            }
            return Markup.OTHER;
        }
        return entry.indexOf("/", start) == start ? Markup.END : endsWith("/>") ? Markup.EMPTY : Markup.START;
    }

    /** Adds text up to and including an ending. False if the text runs out first, or has become too long. */
    private boolean readThrough(String ending) throws IOException {
        int limit = entry.length() + LONGEST;
        char last = ending.charAt(ending.length() - 1);
        for (int c; entry.length() < limit && (c = text.read()) >= 0; ) {
            entry.append((char) c);
            if (c == last && endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    private boolean endsWith(String ending) {
        return entry.length() >= ending.length() && entry.indexOf(ending, entry.length() - ending.length()) >= 0;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
