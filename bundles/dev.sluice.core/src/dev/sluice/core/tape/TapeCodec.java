package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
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

    public static byte[] encode(List<? extends TapeEvent> events) {
        CompactWriter out = new CompactWriter();
        for (TapeEvent event : events) {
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

    private static void write(TapeEvent event, CompactWriter out) {
        switch (event) {
            case StartDocument _ -> out.number(Tag.START_DOCUMENT.ordinal());
            case EndDocument _ -> out.number(Tag.END_DOCUMENT.ordinal());
            case StartElement start -> writeStart(start, out.number(Tag.START_ELEMENT.ordinal()));
            case EndElement end -> writeName(end.name(), out.number(Tag.END_ELEMENT.ordinal()));
            case TextEvent text ->
                out.number(Tag.TEXT.ordinal()).text(text.value()).number(text.bufferOffset());
            case ProcessingInstruction instruction ->
                out.number(Tag.INSTRUCTION.ordinal()).text(instruction.target()).text(instruction.data());
            case MessageEvent message -> writeDiagnostic(message.diagnostic(), out.number(Tag.MESSAGE.ordinal()));
            case RecordMark mark -> writeRecords(mark.records(), out.number(Tag.MARK.ordinal()));
            case RawSpan span -> {
                out.number(Tag.SPAN.ordinal()).number(span.start()).number(span.end());
                writePosition(span.from(), out);
                writePosition(span.to(), out);
            }
        }
    }

    private static TapeEvent read(CompactReader in) {
        return switch (TAGS[in.integer()]) {
            case START_DOCUMENT -> new StartDocument();
            case END_DOCUMENT -> new EndDocument();
            case START_ELEMENT -> readStart(in);
            case END_ELEMENT -> new EndElement(readName(in));
            case TEXT -> new TextEvent(in.text(), in.integer());
            case INSTRUCTION -> new ProcessingInstruction(in.text(), in.text());
            case MESSAGE -> new MessageEvent(readDiagnostic(in));
            case MARK -> new RecordMark(readRecords(in));
            case SPAN -> new RawSpan(in.number(), in.number(), readPosition(in), readPosition(in));
        };
    }

    private static void writeStart(StartElement start, CompactWriter out) {
        writeName(start.name(), out);
        out.number(start.attributes().size());
        for (XmlAttribute attribute : start.attributes()) {
            writeName(attribute.name(), out);
            out.text(attribute.value());
        }
        out.number(start.namespaces().size());
        for (XmlNamespace namespace : start.namespaces()) {
            out.word(namespace.prefix()).word(namespace.uri());
        }
    }

    private static StartElement readStart(CompactReader in) {
        return new StartElement(
                readName(in),
                in.list(() -> new XmlAttribute(readName(in), in.text())),
                in.list(() -> new XmlNamespace(in.word(), in.word())));
    }

    private static void writeName(XmlName name, CompactWriter out) {
        out.word(name.uri()).word(name.local()).word(name.qualified());
    }

    private static XmlName readName(CompactReader in) {
        return new XmlName(in.word(), in.word(), in.word());
    }

    private static void writeDiagnostic(Diagnostic diagnostic, CompactWriter out) {
        DiagnosticCode code = diagnostic.code();
        out.number(diagnostic.severity().ordinal())
                .word(code.id())
                .word(code.meaning())
                .word(code.advice());
        out.text(diagnostic.message()).optionalWord(diagnostic.element()).number(diagnostic.part());
        writeRecords(diagnostic.records(), out);
        SourceLocation place = diagnostic.place();
        out.flag(place != null);
        if (place != null) {
            writePosition(place.position(), out.word(place.file()).optionalWord(place.document()));
        }
        AttributeFault attribute = diagnostic.attribute();
        out.flag(attribute != null);
        if (attribute != null) {
            out.word(attribute.name()).number(attribute.kind().ordinal());
        }
        out.number(diagnostic.count());
    }

    private static Diagnostic readDiagnostic(CompactReader in) {
        return new Diagnostic(
                SEVERITIES[in.integer()],
                new DiagnosticCode(in.word(), in.word(), in.word()),
                in.text(),
                in.optionalWord(),
                in.integer(),
                readRecords(in),
                in.flag() ? new SourceLocation(in.word(), in.optionalWord(), readPosition(in)) : null,
                in.flag() ? new AttributeFault(in.word(), AttributeFault.Kind.values()[in.integer()]) : null,
                in.number());
    }

    private static void writeRecords(@Nullable RecordRange records, CompactWriter out) {
        out.flag(records != null);
        if (records != null) {
            writePosition(records.start(), out.number(records.first()).number(records.last()));
        }
    }

    private static @Nullable RecordRange readRecords(CompactReader in) {
        return in.flag() ? new RecordRange(in.number(), in.number(), readPosition(in)) : null;
    }

    private static void writePosition(Position position, CompactWriter out) {
        out.number(position.line()).number(position.column());
    }

    private static Position readPosition(CompactReader in) {
        return new Position(in.integer(), in.integer());
    }
}
