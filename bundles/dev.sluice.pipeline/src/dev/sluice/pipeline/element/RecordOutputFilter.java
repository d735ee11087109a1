package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Holds each record until its end tag, and then drops it if an error has been logged. The stream's first root, and
 * its first record's namespace declarations, are replayed before the first survivor of every document.
 */
final class RecordOutputFilter implements Stage.OfXml {
    static final ElementType TYPE = ElementType.of(
            "RecordOutputFilter",
            ElementRole.FILTER,
            "Drops the next record after an ERROR, and the rest of the part after a FATAL. Without one, nothing is"
                    + " dropped.",
            RecordOutputFilter::new);

    private final StageWiring wiring;
    private final XmlSink next;
    private final DropDecision dropDecision;
    private final ExtraRootDetector roots;
    private final boolean repairedDownstream;
    private final List<XmlEvent> opening = new ArrayList<>();
    private final List<XmlEvent> held = new ArrayList<>();
    private @Nullable StartElement root;
    /** Those of the stream's first record, once that has been seen. */
    private @Nullable List<XmlNamespace> openingNamespaces;

    private boolean documentOpen;
    private int depth;

    private RecordOutputFilter(StageWiring wiring) {
        this.wiring = wiring;
        next = wiring.next();
        dropDecision = new DropDecision(wiring);
        roots = new ExtraRootDetector(wiring.log());
        repairedDownstream =
                wiring.element().leadsTo(XsltFilter.TYPE) || !wiring.element().leadsTo(XmlWriter.TYPE);
    }

    @Override
    public void accept(XmlEvent event) {
        switch (event) {
            case StartDocument _ -> startDocument();
            case EndDocument _ -> endDocument();
            case StartElement start -> {
                if (depth == 0 && openingNamespaces == null) {
                    root = start;
                } else if (depth == 1 && openingNamespaces == null) {
                    openingNamespaces = start.namespaces();
                }
                roots.accept(event, depth++);
                keep(event, depth > 1);
            }
            case EndElement _ -> {
                keep(event, depth > 1);
                if (--depth == 1) {
                    endRecord();
                }
            }
            case TextEvent text -> {
                roots.accept(event, depth);
                keep(text.bufferOffset() == 0 ? text : new TextEvent(text.value()), depth > 1);
            }
            case ProcessingInstruction _ -> keep(event, depth > 1);
        }
    }

    private void keep(XmlEvent event, boolean inRecord) {
        if (inRecord) {
            held.add(event);
        } else if (openingNamespaces == null) {
            opening.add(event);
        }
    }

    private void startDocument() {
        roots.accept(new StartDocument(), 0);
        depth = 0;
        documentOpen = false;
        held.clear();
        if (openingNamespaces == null) {
            opening.clear();
        }
    }

    private void endDocument() {
        StartElement openRoot = root;
        depth = 0;
        held.clear();
        if (documentOpen && openRoot != null) {
            documentOpen = false;
            next.accept(openRoot.end());
            next.accept(new EndDocument());
        }
    }

    private void endRecord() {
        try {
            if (dropDecision.dropsRecord()) {
                wiring.run().totals().addDropped();
            } else {
                release();
            }
        } finally {
            held.clear();
        }
    }

    private void release() {
        List<XmlNamespace> first = openingNamespaces;
        List<XmlNamespace> kept = documentOpen || first == null ? List.of() : first;
        if (!documentOpen) {
            documentOpen = true;
            next.accept(new StartDocument());
            opening.forEach(next::accept);
        }
        StartElement start = (StartElement) held.getFirst();
        checkNamespaces(start.namespaces(), kept);
        held.set(0, start.withNamespaces(kept));
        held.forEach(next::accept);
    }

    private void checkNamespaces(List<XmlNamespace> declared, List<XmlNamespace> kept) {
        StartElement openRoot = root;
        for (XmlNamespace namespace : declared) {
            if (!repairedDownstream
                    && !kept.contains(namespace)
                    && openRoot != null
                    && !openRoot.namespaces().contains(namespace)
                    && isUsed(namespace)) {
                wiring.log()
                        .report(PipelineCodes.RECORD_NAMESPACE_LOST.hint(
                                "A record lost its declaration of the namespace " + MessageText.quote(namespace.uri())
                                        + "."));
            }
        }
    }

    private boolean isUsed(XmlNamespace namespace) {
        return held.stream()
                .filter(StartElement.class::isInstance)
                .map(StartElement.class::cast)
                .flatMap(start -> Stream.concat(
                        Stream.of(start.name()),
                        start.attributes().stream()
                                .map(XmlAttribute::name)
                                .filter(name -> !name.uri().isEmpty())))
                .anyMatch(name -> name.uri().equals(namespace.uri()));
    }

    @Override
    public void endPart(boolean failed) {
        dropDecision.endPart(failed);
    }

    @Override
    public void finish() {
        dropDecision.finish();
        roots.finish(wiring.run().totals().read());
    }
}
