package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.Position;

/** The start and end of a root match as Stroom's location functions give them, with its own way of counting. */
final class ReportedPositions {
    private Position start = Position.START;
    private int line = 1;
    private int column = 1;
    private boolean anyConsumed;
    private boolean afterLineFeed;

    /** The end position stays on the last character of a line until one of the next has been consumed. */
    void consume(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (afterLineFeed) {
                line++;
                column = 1;
            } else if (anyConsumed && text[i] != '\n') {
                column++;
            }
            anyConsumed = true;
            afterLineFeed = text[i] == '\n';
        }
    }

    void startNextPass() {
        start = afterLineFeed ? new Position(line + 1, 1) : new Position(line, column + 1);
    }

    Position start() {
        return start;
    }

    Position end() {
        return new Position(line, column);
    }
}
