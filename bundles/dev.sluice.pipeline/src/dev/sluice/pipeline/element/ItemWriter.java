package dev.sluice.pipeline.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import java.nio.charset.Charset;
import java.util.Optional;

/** What the three writers share: encoding their text, and handing it to their appenders. */
final class ItemWriter {
    static final ElementProperty<String> ENCODING =
            ElementProperty.text("encoding", "UTF-8", "A Java charset. Characters that it lacks become ?.");

    private final StageWiring wiring;
    private final String name;
    private final Optional<Charset> charset;

    ItemWriter(StageWiring wiring) {
        this.wiring = wiring;
        name = wiring.get(ENCODING);
        charset = name.isEmpty()
                ? Optional.of(UTF_8)
                : EncodingDetector.named(name).filter(Charset::canEncode);
    }

    Charset charset() {
        return charset.orElse(UTF_8);
    }

    /** Each piece is encoded by itself, so UTF-16 gives each its own byte-order mark. */
    byte[] encode(String text) {
        if (charset.isEmpty()) {
            wiring.log()
                    .report(ParserCodes.ENCODING_UNSUPPORTED.error(
                            "There is no encoding " + MessageText.quote(name) + ", so UTF-8 is used."));
        } else if (!charset().equals(UTF_8) && !charset().newEncoder().canEncode(text)) {
            wiring.log().report(PipelineCodes.ENCODING_MISMATCH.hint("Characters that " + name + " lacks became ?."));
        }
        return text.getBytes(charset());
    }

    void write(String item) {
        if (wiring.element().children().isEmpty()) {
            throw PartFailure.after(wiring.log(), PipelineCodes.WRITE_FAILED.fatal("The writer has no appender."));
        }
        wiring.appenders().write(encode(item));
        wiring.appenders().endItem();
        wiring.run().totals().addItem();
    }
}
