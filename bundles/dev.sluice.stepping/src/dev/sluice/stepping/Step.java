package dev.sluice.stepping;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.state.StateSlot;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One record's way through a pipeline, replayed alone.
 *
 * @param record empty if there is no record to show, in which case the messages say why
 * @param panes by element id
 * @param messages the messages from starting the pipeline, then this record's, then the hints
 * @param output a hash of all that was made of the record
 */
public record Step(
        Pipeline pipeline,
        Optional<RecordId> record,
        Optional<RawExcerpt> raw,
        Map<String, Panes> panes,
        List<Diagnostic> messages,
        Outcome outcome,
        long output,
        List<Lookup> lookups,
        State state) {
    /** What becomes of the record when it is run alone. */
    public enum Outcome {
        WRITTEN,
        DROPPED,
        NO_EVENT,
        /** A FATAL ends the part here. */
        FAILED,
        /** The pipeline did not start, so only the parser's view is known. */
        NOT_STARTED
    }

    public enum Kind {
        /** The pane shows the step's raw text. */
        RAW,
        TEXT,
        XML
    }

    /** @param events the XML events of a parser or filter, from which the text was formatted */
    public record Pane(Kind kind, String text, List<XmlEvent> events) {
        Pane(Kind kind, String text) {
            this(kind, text, List.of());
        }

        static final Pane RAW = new Pane(Kind.RAW, "");
        static final Pane EMPTY = new Pane(Kind.TEXT, "");
    }

    /** @param code its stylesheet or converter */
    public record Panes(Pane input, Pane output, Optional<Document> code) {}

    public record Lookup(LookupReport report, SourceLocation call) {}

    /** @param known false if the real run was stopped before it reached the record, so that the values may be old */
    public record State(List<Value> values, boolean known) {
        static final State NONE = new State(List.of(), true);
    }

    /**
     * @param before the value before this record was processed
     * @param setBy the record that wrote that value
     * @param after what this record wrote, if anything
     */
    public record Value(
            StateSlot slot, Optional<String> before, Optional<RecordId> setBy, Optional<String> after, boolean read) {}

    /** The element that an author most likely wants to see: the first with a stylesheet, or else the parser. */
    public String likeliestElement() {
        List<PipelineElement> elements = pipeline.elements();
        return elements.stream()
                .filter(element -> element.role() == ElementRole.FILTER
                        && panes.get(element.id()).code().isPresent())
                .findFirst()
                .or(() -> elements.stream()
                        .filter(element -> element.role() == ElementRole.PARSER)
                        .findFirst())
                .orElse(pipeline.source())
                .id();
    }
}
