package dev.sluice.pipeline.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.parsers.JavaEscapes;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.util.Arrays;

/** Writes text and ignores markup. An item ends at each line feed, and at the end of a document. */
final class TextWriter implements Stage.OfXml {
    private static final ElementProperty<String> HEADER =
            ElementProperty.text("header", "Text, with Java escapes, that starts each output. It is always UTF-8.");
    private static final ElementProperty<String> FOOTER =
            ElementProperty.text("footer", "Likewise, to end each output.");
    static final ElementType TYPE = ElementType.of(
            "TextWriter",
            ElementRole.WRITER,
            "Writes all text unescaped, and no markup.",
            TextWriter::new,
            HEADER,
            FOOTER,
            ItemWriter.ENCODING);

    private final StageWiring wiring;
    private final ItemWriter items;
    private final StringBuilder line = new StringBuilder();

    private TextWriter(StageWiring wiring) {
        this.wiring = wiring;
        items = new ItemWriter(wiring);
    }

    @Override
    public void start() throws Refusal {
        wiring.appenders().frame(bytesOf(HEADER), bytesOf(FOOTER));
    }

    private byte[] bytesOf(ElementProperty<String> property) throws Refusal {
        String text = JavaEscapes.unescape(wiring.get(property))
                .orElseThrow(() -> new Refusal(PipelineCodes.SETTING_INVALID.fatal(
                        "A \\u in the " + property.name() + " lacks its four hexadecimal digits.")));
        byte[] bytes = text.getBytes(UTF_8);
        if (!text.isEmpty() && !Arrays.equals(bytes, text.getBytes(items.charset()))) {
            wiring.log()
                    .report(PipelineCodes.ENCODING_MISMATCH.hint("The " + property.name()
                            + " is UTF-8, but the rest of the output is " + items.charset() + "."));
        }
        return bytes;
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof TextEvent text) {
            add(text.value(), text.bufferOffset());
        } else if (event instanceof EndDocument) {
            endItem();
        }
    }

    private void add(String text, int bufferOffset) {
        int from = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
            line.append(text, from, end + 1);
            endItem();
            from = end + 1;
        }
        // Stroom takes the chunk's length for its end in the parser's buffer.
        int to = Math.max(from, text.length() - bufferOffset);
        line.append(text, from, to);
        if (!text.substring(to).isBlank()) {
            wiring.log()
                    .report(PipelineCodes.TEXT_WRITER_CUTS_TEXT.hint(
                            "The text " + MessageText.quote(text.substring(to)) + " was lost."));
        }
    }

    private void endItem() {
        String item = line.toString();
        line.setLength(0);
        if (!item.isEmpty()) {
            items.write(item);
        }
    }

    @Override
    public void finish() {
        endItem();
    }
}
