package dev.sluice.pipeline.stage;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.pipeline.run.ItemSink;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The instance of a pipeline element in one run. The calls come for all stages in turn, from the top of the pipeline down. */
public interface Stage {
    /** Before the first part that is not blank. A refusal abandons the stream. */
    default void start() throws Refusal {}

    /** @param failed whether the part ended early */
    default void endPart(boolean failed) {}

    /** After the last part. */
    default void finish() {}

    /** Whether what it does to a record can depend on the records before. */
    default boolean remembers() {
        return false;
    }

    /** Whether it logs how much it has read, also when a filter fails. It must then not read ahead of the filters. */
    default boolean reportsTotals() {
        return false;
    }

    /** The stylesheet or converter that it runs. It is known once the stage has been started, even if that failed. */
    default Optional<Document> code() {
        return Optional.empty();
    }

    /** A filter or a writer. */
    interface OfXml extends Stage, XmlSink {}

    /** A filter that can check a document on another thread, before the pipeline reaches it. */
    interface Validating extends OfXml {
        /** Whether a document to come is sure to be valid. Any thread may ask. */
        boolean validateEarly(List<TapeEvent> document);

        /**
         * Skips the validation of a document that {@link #validateEarly} has passed. The document is recognised by the identity
         * of its first event.
         */
        void expectValid(List<TapeEvent> document);
    }

    /** An appender. */
    interface OfItems extends Stage, ItemSink {}

    /** A reader. */
    @FunctionalInterface
    interface OfInput extends Stage {
        ParserInput filter(ParserInput input) throws IOException;
    }

    /** A parser. */
    interface OfText extends Stage {
        void parse(ParserInput input) throws IOException;
    }
}
