package dev.sluice.pipeline.element;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Stands for the server's stream store. */
final class StreamAppender extends AbstractAppender {
    static final ElementProperty<String> STREAM_TYPE =
            ElementProperty.text("streamType", "The type of the streams written, such as Events. It is required.");
    private static final ElementProperty<Optional<DocumentRef>> FEED =
            ElementProperty.document("feed", DocumentType.FEED, "Their feed, if not the input's.");
    static final ElementType TYPE = ElementType.of(
            "StreamAppender",
            ElementRole.APPENDER,
            "Writes a stream, which in Sluice is the run's output.",
            StreamAppender::new,
            STREAM_TYPE,
            FEED,
            SPLIT_PARTS,
            SPLIT_RECORDS,
            ROLL_SIZE,
            ElementProperty.flag(
                    "segmentOutput", true, "Whether a server indexes the records. The bytes are the same."),
            ElementProperty.text("volumeGroup", "Where a server stores them."));

    private StreamAppender(StageWiring wiring) {
        super(wiring);
    }

    @Override
    OutputStream open() throws IOException, Refusal {
        if (wiring.get(STREAM_TYPE).isEmpty()) {
            throw refusal("the appender has no streamType");
        }
        Optional<DocumentRef> missing = wiring.get(FEED)
                .filter(feed -> wiring.run()
                        .documents()
                        .find(DocumentType.FEED, feed.uuid())
                        .isEmpty());
        if (missing.isPresent()) {
            throw refusal("the appender's " + missing.get() + " does not exist");
        }
        return wiring.run().outputs().open(wiring.element().id(), false);
    }

    /** Stroom checks the error state as it closes a stream, which clears it. */
    @Override
    void closed() {
        wiring.run().log().takePending();
    }
}
