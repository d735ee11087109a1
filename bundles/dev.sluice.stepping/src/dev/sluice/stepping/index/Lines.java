package dev.sluice.stepping.index;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.Name;
import dev.sluice.core.tape.Span;
import dev.sluice.core.tape.StartElement;
import dev.sluice.parsers.Reading;
import java.io.IOException;
import java.io.Reader;

/** Makes a record of each line, for a pipeline that has no parser. */
final class Lines {
    private static final int LONGEST = 10_000;
    private static final StartElement ROOT = StartElement.of(Name.of("", "lines"));
    private static final StartElement LINE = StartElement.of(Name.of("", "line"));

    private Lines() {}

    static void read(Reader text, Reading reading) throws IOException {
        reading.start(ROOT, Position.START);
        long offset = 0;
        int number = 1;
        for (int c = text.read(); c >= 0; c = text.read()) {
            long start = offset++;
            while (c != '\n' && offset - start < LONGEST && (c = text.read()) >= 0) {
                offset++;
            }
            Position position = Position.of(number, 1);
            Span span = new Span(start, offset, position, position);
            reading.start(LINE, position);
            reading.end(LINE.end(), () -> span);
            number += c == '\n' ? 1 : 0;
        }
        reading.finish();
    }
}
