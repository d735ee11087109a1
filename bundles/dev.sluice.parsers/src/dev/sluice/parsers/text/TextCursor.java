package dev.sluice.parsers.text;

import dev.sluice.core.diagnostic.Position;

/** Follows a text's offset, line and column. Only a line feed ends a line. */
public final class TextCursor {
    private long offset;
    private int line = 1;
    private int column = 1;

    public void advance(char c) {
        offset++;
        if (c == '\n') {
            line++;
            column = 1;
        } else {
            column++;
        }
    }

    public void advance(char[] text, int from, int to) {
        int lineStart = from;
        for (int i = from; i < to; i++) {
            if (text[i] == '\n') {
                line++;
                column = 1;
                lineStart = i + 1;
            }
        }
        offset += Math.max(to - from, 0);
        column += Math.max(to - lineStart, 0);
    }

    /** Of the next character. */
    public long offset() {
        return offset;
    }

    /** Of the next character. */
    public Position position() {
        return new Position(line, column);
    }

    /** Where the cursor would be after the given text. */
    public Position positionAfter(char[] text, int from, int to) {
        TextCursor ahead = new TextCursor();
        ahead.line = line;
        ahead.column = column;
        ahead.advance(text, from, to);
        return ahead.position();
    }
}
