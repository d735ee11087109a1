package dev.sluice.core.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TapeCodecTest {
    @Property(seed = "1", tries = 300)
    void anyTapeComesBackAsItWas(@ForAll("events") List<TapeEvent> events) {
        Tape decoded = new Tape();
        TapeCodec.decode(TapeCodec.encode(events), decoded);
        assertEquals(events, decoded.events());
    }

    @Provide
    Arbitrary<List<TapeEvent>> events() {
        // Raw logs can hold unpaired surrogates.
        Arbitrary<String> text = Arbitraries.strings()
                .withChars('a', '\0', 'é', '\uD800', '\uFFFF')
                .ofMaxLength(5);
        Arbitrary<XmlName> name = Combinators.combine(text, text, text).as(XmlName::new);
        Arbitrary<Position> position = Combinators.combine(Arbitraries.integers(), Arbitraries.integers())
                .as(Position::new);
        Arbitrary<RecordRange> records = Combinators.combine(Arbitraries.longs(), Arbitraries.longs(), position)
                .as(RecordRange::new)
                .injectNull(0.3);
        Arbitrary<SourceLocation> place = Combinators.combine(text, text.injectNull(0.3), position)
                .as(SourceLocation::new)
                .injectNull(0.3);
        return Arbitraries.<TapeEvent>oneOf(
                        Arbitraries.of(new StartDocument(), new EndDocument()),
                        Combinators.combine(
                                        name,
                                        Combinators.combine(name, text)
                                                .as(XmlAttribute::new)
                                                .list()
                                                .ofMaxSize(3),
                                        Combinators.combine(text, text)
                                                .as(XmlNamespace::new)
                                                .list()
                                                .ofMaxSize(2))
                                .as(StartElement::new),
                        name.map(EndElement::new),
                        Combinators.combine(text, Arbitraries.integers()).as(TextEvent::new),
                        Combinators.combine(text, text).as(ProcessingInstruction::new),
                        records.map(RecordMark::new),
                        Combinators.combine(Arbitraries.longs(), Arbitraries.longs(), position, position)
                                .as(RawSpan::new),
                        Combinators.combine(Arbitraries.of(Severity.class), text, text.injectNull(0.3), records, place)
                                .as((severity, message, element, about, at) ->
                                        new MessageEvent(CoreCodes.FILE_UNREADABLE
                                                .at(severity, message)
                                                .from(element)
                                                .about(about)
                                                .blaming(
                                                        at == null
                                                                ? null
                                                                : new AttributeFault(
                                                                        message, AttributeFault.Kind.MISSING))
                                                .at(at))))
                .list()
                .ofMaxSize(20);
    }
}
