package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Code;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.diagnostic.Severity;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns a tape into bytes and back, for caches on disk. Each encoded tape stands alone, so any one can be read without
 * the others. The form is private to one build of Sluice and is not for anything that users keep.
 */
public final class TapeCodec {
    private enum Tag {
        START_DOCUMENT,
        END_DOCUMENT,
        START_ELEMENT,
        END_ELEMENT,
        TEXT,
        INSTRUCTION,
        MESSAGE,
        MARK,
        SPAN
    }

    private static final Tag[] TAGS = Tag.values();
    private static final Severity[] SEVERITIES = Severity.values();

    private TapeCodec() {}

    public static byte[] encode(List<? extends Event> events) {
        CompactWriter out = new CompactWriter();
        for (Event event : events) {
            write(event, out);
        }
        return out.toBytes();
    }

    public static void decode(byte[] bytes, EventSink sink) {
        CompactReader in = new CompactReader(bytes);
        while (in.hasMore()) {
            sink.accept(read(in));
        }
    }

    private static void write(Event event, CompactWriter out) {
        switch (event) {
            case StartDocument _ -> out.number(Tag.START_DOCUMENT.ordinal());
            case EndDocument _ -> out.number(Tag.END_DOCUMENT.ordinal());
            case StartElement start -> writeStart(start, out.number(Tag.START_ELEMENT.ordinal()));
            case EndElement end -> writeName(end.name(), out.number(Tag.END_ELEMENT.ordinal()));
            case Text text -> out.number(Tag.TEXT.ordinal()).text(text.value()).number(text.bufferOffset());
            case Instruction instruction ->
                out.number(Tag.INSTRUCTION.ordinal()).text(instruction.target()).text(instruction.data());
            case Message message -> writeDiagnostic(message.diagnostic(), out.number(Tag.MESSAGE.ordinal()));
            case RecordMark mark -> writeRecords(mark.records(), out.number(Tag.MARK.ordinal()));
            case Span span -> {
                out.number(Tag.SPAN.ordinal()).number(span.start()).number(span.end());
                writePosition(span.from(), out);
                writePosition(span.to(), out);
            }
        }
    }

    private static Event read(CompactReader in) {
        return switch (TAGS[in.integer()]) {
            case START_DOCUMENT -> new StartDocument();
            case END_DOCUMENT -> new EndDocument();
            case START_ELEMENT -> readStart(in);
            case END_ELEMENT -> new EndElement(readName(in));
            case TEXT -> new Text(in.text(), in.integer());
            case INSTRUCTION -> new Instruction(in.text(), in.text());
            case MESSAGE -> new Message(readDiagnostic(in));
            case MARK -> new RecordMark(readRecords(in));
            case SPAN -> new Span(in.number(), in.number(), readPosition(in), readPosition(in));
        };
    }

    private static void writeStart(StartElement start, CompactWriter out) {
        writeName(start.name(), out);
        out.number(start.attributes().size());
        for (Attribute attribute : start.attributes()) {
            writeName(attribute.name(), out);
            out.text(attribute.value());
        }
        out.number(start.namespaces().size());
        for (Namespace namespace : start.namespaces()) {
            out.word(namespace.prefix()).word(namespace.uri());
        }
    }

    private static StartElement readStart(CompactReader in) {
        return new StartElement(
                readName(in),
                in.list(() -> new Attribute(readName(in), in.text())),
                in.list(() -> new Namespace(in.word(), in.word())));
    }

    private static void writeName(Name name, CompactWriter out) {
        out.word(name.uri()).word(name.local()).word(name.qualified());
    }

    private static Name readName(CompactReader in) {
        return new Name(in.word(), in.word(), in.word());
    }

    private static void writeDiagnostic(Diagnostic diagnostic, CompactWriter out) {
        Code code = diagnostic.code();
        out.number(diagnostic.severity().ordinal())
                .word(code.id())
                .word(code.meaning())
                .word(code.advice());
        out.text(diagnostic.message()).optionalWord(diagnostic.element()).number(diagnostic.part());
        writeRecords(diagnostic.records(), out);
        Place place = diagnostic.place();
        out.flag(place != null);
        if (place != null) {
            writePosition(place.position(), out.word(place.file()).optionalWord(place.document()));
        }
        out.number(diagnostic.count());
    }

    private static Diagnostic readDiagnostic(CompactReader in) {
        return new Diagnostic(
                SEVERITIES[in.integer()],
                new Code(in.word(), in.word(), in.word()),
                in.text(),
                in.optionalWord(),
                in.integer(),
                readRecords(in),
                in.flag() ? new Place(in.word(), in.optionalWord(), readPosition(in)) : null,
                in.number());
    }

    private static void writeRecords(@Nullable Records records, CompactWriter out) {
        out.flag(records != null);
        if (records != null) {
            writePosition(records.start(), out.number(records.first()).number(records.last()));
        }
    }

    private static @Nullable Records readRecords(CompactReader in) {
        return in.flag() ? new Records(in.number(), in.number(), readPosition(in)) : null;
    }

    private static void writePosition(Position position, CompactWriter out) {
        out.number(position.line()).number(position.column());
    }

    private static Position readPosition(CompactReader in) {
        return new Position(in.integer(), in.integer());
    }
}
