package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.RawSpan;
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
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.xslt.state.RecordPositions;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Cuts a document into batches of records, each a document under a copy of the root. */
public final class SplitFilter implements Stage.OfXml {
    public static final ElementProperty<Integer> DEPTH =
            ElementProperty.number("splitDepth", 1, "Records are the elements with this many ancestors.");
    public static final ElementProperty<Integer> COUNT =
            ElementProperty.number("splitCount", 10_000, "Records in a batch; 0 is unlimited.");
    private static final ElementProperty<Boolean> STORE_LOCATIONS =
            ElementProperty.flag("storeLocations", true, "Feed record-no() and the other position functions.");
    public static final ElementType TYPE = ElementType.of(
            "SplitFilter",
            ElementRole.FILTER,
            "Cuts the input into batches, so that a stylesheet never holds all of it. Whatever lies outside the"
                    + " records is dropped.",
            SplitFilter::new,
            DEPTH,
            COUNT,
            STORE_LOCATIONS);

    private final StageWiring wiring;
    private final XmlSink next;
    private final int splitDepth;
    private final int splitCount;
    private final boolean storeLocations;
    private final boolean fedByParser;
    /** The open elements between the root and the records. */
    private final List<StartElement> ancestors = new ArrayList<>();

    private @Nullable StartElement root;
    private boolean ancestorHasRecord;
    private int depth;
    private int inBatch;
    private boolean batchOpen;
    private long records;
    private Position lastFrom = Position.START;
    private Position lastTo = Position.START;

    private SplitFilter(StageWiring wiring) {
        this.wiring = wiring;
        next = wiring.next();
        splitDepth = Math.max(wiring.get(DEPTH), 0);
        splitCount = wiring.get(COUNT);
        storeLocations = wiring.get(STORE_LOCATIONS);
        fedByParser = wiring.pipeline().pathTo(wiring.element().id()).stream()
                .noneMatch(above ->
                        above != wiring.element() && (above.type() == TYPE || above.type() == XsltFilter.TYPE));
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartElement start -> start(start);
            case EndElement end -> end(end);
            case TextEvent text -> {
                if (depth > splitDepth) {
                    next.accept(text);
                } else if (!text.isBlank()) {
                    wiring.log()
                            .report(PipelineCodes.SPLIT_DROPS_CONTENT.hint(
                                    "The text " + MessageText.quote(text.value().trim()) + " is outside any record."));
                }
            }
            case ProcessingInstruction _ -> next.accept(event);
            case StartDocument _ -> {}
            case EndDocument _ -> endInput();
        }
    }

    private void start(StartElement start) {
        if (depth == splitDepth) {
            startRecord();
        } else if (depth == 0) {
            root = root == null ? start : root;
        } else if (depth < splitDepth) {
            ancestors.add(start);
            ancestorHasRecord = false;
        }
        if (depth++ >= splitDepth) {
            next.accept(start);
        }
    }

    private void startRecord() {
        if (inBatch == 0) {
            openBatch();
        } else if (!batchOpen) {
            // Stroom's count outlasts a short batch, so these records go out with no document round them.
            wiring.log()
                    .report(PipelineCodes.SPLIT_AFTER_SPLIT.hint(
                            "Another document came after a batch of " + MessageText.count(inBatch, "record") + "."));
        }
        ancestors.forEach(next::accept);
        ancestorHasRecord = true;
    }

    private void end(EndElement end) {
        if (--depth >= splitDepth) {
            if (depth == splitDepth) {
                storeLocation();
            }
            next.accept(end);
        }
        if (depth == splitDepth) {
            ancestors.reversed().forEach(ancestor -> next.accept(ancestor.end()));
            if (++inBatch == splitCount) {
                inBatch = 0;
                closeBatch();
            }
        } else if (depth > 0 && depth < splitDepth) {
            ancestors.removeLast();
            if (!ancestorHasRecord) {
                wiring.log()
                        .report(PipelineCodes.SPLIT_DROPS_CONTENT.hint(
                                "The element " + end.name().qualified() + " holds no record, and is dropped."));
            }
            ancestorHasRecord = true;
        }
    }

    private void storeLocation() {
        records++;
        if (!storeLocations) {
            return;
        }
        RunLog log = wiring.run().log();
        RawSpan span = log.span();
        if (span != null && !span.to().equals(lastTo)) {
            lastFrom = span.from();
            lastTo = span.to();
        }
        // A parser's own number is right even when its record is replayed alone.
        RecordRange current = log.records();
        long number = current != null && current.isSingle() && fedByParser ? current.first() : records;
        wiring.run()
                .state()
                .positions()
                .add(new RecordPositions.Entry(log.part(), number, lastFrom, lastTo), splitCount);
    }

    private void endInput() {
        if (records == 0 && !batchOpen && root != null) {
            openBatch();
        }
        if (batchOpen || inBatch > 0) {
            closeBatch();
        }
    }

    private void openBatch() {
        batchOpen = true;
        next.accept(new StartDocument());
        if (root != null) {
            next.accept(root);
        }
    }

    private void closeBatch() {
        batchOpen = false;
        if (root != null) {
            next.accept(root.end());
        }
        next.accept(new EndDocument());
    }

    @Override
    public void endPart(boolean failed) {
        ancestors.clear();
        root = null;
        depth = 0;
        inBatch = 0;
        batchOpen = false;
        records = 0;
        lastFrom = Position.START;
        lastTo = Position.START;
    }
}
