package dev.sluice.pipeline.element;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import org.eclipse.jdt.annotation.Nullable;

/** Joins a stream's documents into one, which ends after the last part. */
final class MergeFilter implements Stage.OfXml {
    private static final ElementProperty<Integer> DEPTH = ElementProperty.number(
            "mergeDepth",
            0,
            "The depth of the elements to merge; the root is 1. Stroom shows 1 for an unset one, but acts on 0.");
    static final ElementType TYPE = ElementType.of(
            "MergeFilter",
            ElementRole.FILTER,
            "Joins the batches of a stream into one document.",
            MergeFilter::new,
            DEPTH);

    private final StageWiring wiring;
    private final XmlSink next;
    private final int mergeDepth;
    private @Nullable StartElement merged;
    private boolean started;
    private boolean earlierPartMerged;
    private long roots;
    private int depth;

    private MergeFilter(StageWiring wiring) {
        this.wiring = wiring;
        next = wiring.next();
        mergeDepth = wiring.get(DEPTH);
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartDocument _ -> {
                if (!started) {
                    started = true;
                    next.accept(event);
                }
            }
            case EndDocument _ -> {}
            case StartElement start -> start(start);
            case EndElement _ -> {
                StartElement open = merged;
                if (depth == mergeDepth - 1 && open != null) {
                    next.accept(open.end());
                }
                if (depth-- != mergeDepth) {
                    next.accept(event);
                }
            }
            case TextEvent _ when depth == 0 -> {}
            default -> next.accept(event);
        }
    }

    private void start(StartElement start) {
        if (depth++ == 0 && ++roots > 1 && mergeDepth < 1) {
            wiring.log()
                    .report(PipelineCodes.MERGE_UNBALANCED.hint(
                            "mergeDepth is unset, so each batch keeps its own root."));
        }
        if (depth != mergeDepth) {
            next.accept(start);
        } else if (merged == null) {
            if (earlierPartMerged) {
                wiring.log()
                        .report(PipelineCodes.MERGE_UNBALANCED.hint(
                                "A later part opens " + start.name().qualified() + " again, inside the first part's."));
            }
            merged = start;
            next.accept(start);
        }
    }

    @Override
    public void endPart(boolean failed) {
        earlierPartMerged |= merged != null;
        merged = null;
        depth = 0;
    }

    @Override
    public void finish() {
        if (started) {
            started = false;
            next.accept(new EndDocument());
        }
    }
}
