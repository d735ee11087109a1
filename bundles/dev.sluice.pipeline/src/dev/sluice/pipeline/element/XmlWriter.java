package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.xml.EventsToSax;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.OutputKeys;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;

/**
 * Serialises each document with Saxon into a scratch buffer, and cuts a header and the records out of that. Most of
 * Stroom 7.13's oddities in writing XML follow from when the buffer is emptied.
 */
final class XmlWriter implements Stage.OfXml {
    static final ElementProperty<Boolean> INDENT =
            ElementProperty.flag("indentOutput", false, "Indent by three spaces.");
    private static final ElementProperty<Boolean> PREVENT_SWITCHING = ElementProperty.flag(
            "preventEscapeSwitching", false, "Write U+0000 as a reference. Otherwise it switches escaping off.");
    static final ElementType TYPE = new ElementType(
            "XMLWriter",
            ElementRole.WRITER,
            "Writes the records as one XML 1.1 document, under the stream's first root. Of a stylesheet, it uses only"
                    + " the xsl:output.",
            Stream.concat(
                            Stream.of(INDENT, ItemWriter.ENCODING, PREVENT_SWITCHING),
                            XsltFilter.STYLESHEET.properties().stream())
                    .toList(),
            XmlWriter::new);

    private final StageWiring wiring;
    private final ItemWriter items;
    private final ExtraRootDetector roots;
    private final boolean preventSwitching;
    private final String lineEnd;
    private final Properties settings = new Properties();
    private final Scratch buffer = new Scratch();
    private final PlainRecordWriter plain;
    /** The record that is being written without Saxon, as far as it has come. */
    private final List<XmlEvent> unsent = new ArrayList<>();

    private @Nullable EventsToSax serialiser;
    private boolean defaultSettings = true;
    /** Whether Saxon is between the records of a sound document, with nothing held back. */
    private boolean mayBypass;

    private @Nullable XmlName firstElement;
    private boolean framed;
    private boolean partEndedOpen;
    private int depth;

    private XmlWriter(StageWiring wiring) {
        this.wiring = wiring;
        items = new ItemWriter(wiring);
        roots = new ExtraRootDetector(wiring.log());
        preventSwitching = wiring.get(PREVENT_SWITCHING);
        plain = new PlainRecordWriter(wiring.get(INDENT), buffer.text);
        lineEnd = wiring.get(INDENT) ? "\n" : "";
        settings.setProperty(OutputKeys.METHOD, "xml");
        settings.setProperty(OutputKeys.VERSION, "1.1");
        settings.setProperty(OutputKeys.ENCODING, "UTF-8");
        settings.setProperty(OutputKeys.INDENT, wiring.get(INDENT) ? "yes" : "no");
    }

    @Override
    public void start() throws Refusal {
        XsltFilter.compile(XsltFilter.STYLESHEET.choose(wiring), wiring).ifPresent(stylesheet -> {
            settings.putAll(stylesheet.outputSettings());
            defaultSettings = false;
        });
    }

    @Override
    public void accept(XmlEvent event) {
        roots.accept(event, depth);
        if (!bypass(event)) {
            write(event);
        }
    }

    /** Writes a plain record itself. If the record proves not to be plain, Saxon is given it from its start. */
    private boolean bypass(XmlEvent event) {
        if (unsent.isEmpty()) {
            if (!mayBypass || depth != 1 || !framed || !(event instanceof StartElement)) {
                return false;
            }
            buffer.take();
            plain.begin();
        }
        if (!plain.add(event)) {
            buffer.take();
            depth = 1;
            unsent.forEach(this::write);
            unsent.clear();
            return false;
        }
        unsent.add(event);
        if (event instanceof StartElement) {
            depth++;
        } else if (event instanceof EndElement && --depth == 1) {
            unsent.clear();
            writeRecord();
        }
        return true;
    }

    private void write(XmlEvent event) {
        if (depth <= 1) {
            mayBypass = event instanceof StartElement start
                    && (depth == 1
                            ? mayBypass
                            : depth == 0
                                    && defaultSettings
                                    && serialiser != null
                                    && start.attribute(XMLConstants.XML_NS_URI, "space")
                                            .isEmpty());
        }
        switch (event) {
            case StartDocument _ -> startDocument();
            case EndDocument _ -> {
                serialiser = null;
                mayBypass = false;
            }
            case StartElement start -> start(start);
            case EndElement _ -> {
                serialise(event);
                if (--depth == 1) {
                    writeRecord();
                } else if (depth == 0) {
                    buffer.take();
                }
            }
            case TextEvent text -> serialise(needsCare(text.value()) ? new TextEvent(writable(text.value())) : text);
            case ProcessingInstruction instruction -> instruction(instruction);
        }
    }

    private void startDocument() {
        mayBypass = false;
        if (partEndedOpen) {
            wiring.log()
                    .report(PipelineCodes.WRITER_LEFT_OPEN.hint(
                            "An earlier part left " + MessageText.count(depth, "element") + " open."));
            partEndedOpen = false;
        }
        buffer.take();
        serialiser = new EventsToSax(wiring.compiled().xslt().serialiser(settings, buffer));
        serialise(new StartDocument());
    }

    private void instruction(ProcessingInstruction instruction) {
        if (serialiser == null) {
            startDocument();
        }
        if (!buffer.take().isEmpty() && (depth > 1 || !framed)) {
            String cause = instruction.target().startsWith("javax.xml.transform")
                    ? "disable-output-escaping"
                    : "The instruction " + instruction.target();
            wiring.log()
                    .report(PipelineCodes.INSTRUCTION_ERASES_OUTPUT.hint(
                            cause + " erased the start of " + (depth > 1 ? "a record." : "the output.")));
        }
        serialise(instruction);
    }

    private void start(StartElement start) {
        XmlName root = firstElement == null ? start.name() : firstElement;
        firstElement = root;
        if (depth++ == 1) {
            String header = buffer.take();
            if (!framed && root != null) {
                frame(header + ">" + lineEnd, root);
            }
        }
        boolean sound = true;
        for (XmlAttribute attribute : start.attributes()) {
            sound &= !needsCare(attribute.value());
        }
        serialise(
                sound
                        ? start
                        : start.withAttributes(start.attributes().stream()
                                .map(attribute -> new XmlAttribute(attribute.name(), writable(attribute.value())))
                                .toList()));
    }

    private void frame(String header, XmlName root) {
        framed = true;
        if (!root.prefix().isEmpty()) {
            wiring.log()
                    .report(PipelineCodes.ROOT_PREFIX_UNCLOSED.hint(
                            "The root " + root.qualified() + " is closed by </" + root.local() + ">."));
        }
        String declared = settings.getProperty(OutputKeys.ENCODING);
        if (header.startsWith("<?xml")
                && !EncodingDetector.named(declared).equals(Optional.of(items.charset()))
                && !items.charset().equals(StandardCharsets.US_ASCII)) {
            wiring.log()
                    .report(PipelineCodes.ENCODING_MISMATCH.hint(
                            "The output is " + items.charset() + ", but its declaration says " + declared + "."));
        }
        wiring.appenders().frame(items.encode(header), items.encode("</" + root.local() + ">" + lineEnd));
    }

    private void writeRecord() {
        String text = buffer.take();
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '>') {
            from++;
        }
        while (from < to && text.charAt(from) == '\n') {
            from++;
        }
        while (to > from && text.charAt(to - 1) == '\n') {
            to--;
        }
        text = text.substring(from, to);
        items.write(text.concat(lineEnd));
    }

    private static boolean needsCare(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == 0 || c >= 0xFFFE) {
                return true;
            }
        }
        return false;
    }

    /** Saxon takes U+0000 for a switch that turns escaping off and on, which is also the way to write its reference. */
    private String writable(String value) {
        if (value.indexOf(0) >= 0 && !preventSwitching) {
            wiring.log()
                    .report(PipelineCodes.NUL_DISABLES_ESCAPING.hint(
                            "The value " + MessageText.quote(value) + " holds U+0000."));
        }
        String allowed = value.replace("\uFFFE", "").replace("\uFFFF", "");
        return preventSwitching ? allowed.replace("\0", "\0&#x0;\0") : allowed;
    }

    private void serialise(XmlEvent event) {
        EventsToSax open = serialiser;
        try {
            if (open != null) {
                open.send(event);
            }
        } catch (SAXException | EmptyStackException e) {
            throw PartFailure.after(
                    wiring.log(),
                    PipelineCodes.WRITE_FAILED.fatal(
                            "The XML cannot be written: " + MessageText.sentence(e.getMessage())));
        }
    }

    @Override
    public void endPart(boolean failed) {
        partEndedOpen = depth > 0 && failed;
    }

    @Override
    public void finish() {
        roots.finish(wiring.run().totals().read());
    }

    /** Unlike the JDK's writers to memory, it takes no lock for each of Saxon's many small writes. */
    @NonNullByDefault({})
    private static final class Scratch extends Writer {
        private static final int MOST_KEPT = 1 << 20;

        private final StringBuilder text = new StringBuilder();

        @NonNull
        String take() {
            String taken = text.toString();
            text.setLength(0);
            if (text.capacity() > MOST_KEPT) {
                text.trimToSize();
            }
            return taken;
        }

        @Override
        public void write(int c) {
            text.append((char) c);
        }

        @Override
        public void write(String string) {
            text.append(string);
        }

        @Override
        public void write(String string, int offset, int length) {
            text.append(string, offset, offset + length);
        }

        @Override
        public void write(char[] chars, int offset, int length) {
            text.append(chars, offset, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
