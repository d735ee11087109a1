package dev.sluice.stepping.index;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlName;
import dev.sluice.parsers.ParseContext;
import java.io.IOException;
import java.io.Reader;

/** Makes a record of each line, for a pipeline that has no parser. */
final class LineRecords {
    private static final int LONGEST = 10_000;
    private static final StartElement ROOT = StartElement.of(XmlName.of("", "lines"));
    private static final StartElement LINE = StartElement.of(XmlName.of("", "line"));

    private LineRecords() {}

    static void read(Reader text, ParseContext reading) throws IOException {
        reading.start(ROOT, Position.START);
        long offset = 0;
        int number = 1;
        for (int c = text.read(); c >= 0; c = text.read()) {
            long start = offset++;
            while (c != '\n' && offset - start < LONGEST && (c = text.read()) >= 0) {
                offset++;
            }
            Position position = Position.of(number, 1);
            RawSpan span = new RawSpan(start, offset, position, position);
            reading.start(LINE, position);
            reading.end(LINE.end(), () -> span);
            number += c == '\n' ? 1 : 0;
        }
        reading.finish();
    }
}
