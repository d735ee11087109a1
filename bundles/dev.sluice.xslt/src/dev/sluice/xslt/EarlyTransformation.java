package dev.sluice.xslt;

import dev.sluice.core.Cancellation;
import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.xslt.state.FilterContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a stylesheet gives for one batch, worked out on another thread before the pipeline reaches that batch.
 *
 * @param output as {@link Stylesheet#start} describes it
 * @param madeRecords whether it has any element inside a root
 */
public record EarlyTransformation(List<TapeEvent> output, boolean madeRecords) {
    /**
     * Any thread may call it. It is empty if the stylesheet fails, gives too much, or does something that must happen in
     * order.
     *
     * @param input a whole document, with the marks that say which input record each child comes from
     * @param mostEvents the most that the output may have
     */
    public static Optional<EarlyTransformation> of(
            Stylesheet stylesheet,
            FilterContext filter,
            List<TapeEvent> input,
            int mostEvents,
            Cancellation cancellation) {
        return SpeculativeWork.attempt(() -> {
            List<TapeEvent> output = new ArrayList<>(2 * input.size());
            BatchTransformation transformation = stylesheet.start(filter, Optional.empty(), cancellation, event -> {
                if (output.size() == mostEvents) {
                    SpeculativeWork.requireTurn();
                }
                output.add(event);
            });
            RecordRange source = null;
            for (TapeEvent event : input) {
                if (event instanceof XmlEvent xml) {
                    transformation.accept(xml, source);
                } else if (event instanceof RecordMark mark) {
                    source = mark.records();
                }
            }
            return new EarlyTransformation(output, transformation.madeRecords());
        });
    }

    /** If something downstream fails, the document is ended just as a transformation would end it. */
    public void playTo(EventSink sink) {
        for (TapeEvent event : output) {
            try {
                sink.accept(event);
            } catch (PartFailure downstream) {
                if (!(event instanceof EndDocument)) {
                    sink.accept(new EndDocument());
                }
                throw downstream;
            }
        }
    }
}
