package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.XmlText;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Notices content that is lost by an element which keeps only the records under the first root. */
final class ExtraRootDetector {
    private final DiagnosticLog log;
    private @Nullable StartElement current;
    private @Nullable StartElement first;
    private int rootsInDocument;
    private boolean compared;

    ExtraRootDetector(DiagnosticLog log) {
        this.log = log;
    }

    /** @param depth how many elements are open before the event */
    void accept(XmlEvent event, int depth) {
        if (event instanceof StartDocument) {
            rootsInDocument = 0;
        } else if (depth == 0 && event instanceof TextEvent text && !text.isBlank()) {
            log.report(PipelineCodes.NO_ROOT_WRAPPER.hint(
                    "The text " + MessageText.quote(text.value().trim()) + " is outside any element, and is lost."));
        } else if (depth == 0 && event instanceof StartElement root) {
            current = root;
            compared = ++rootsInDocument > 1;
            if (compared) {
                log.report(PipelineCodes.NO_ROOT_WRAPPER.hint("One batch gave several top-level elements, such as "
                        + root.name().qualified() + "."));
            }
        } else if (depth == 1 && event instanceof StartElement && !compared) {
            compare();
        }
    }

    private void compare() {
        compared = true;
        StartElement kept = first;
        StartElement later = current;
        if (kept == null) {
            first = later;
        } else if (later != null
                && (!kept.name().equals(later.name()) || !kept.attributes().equals(later.attributes()))) {
            log.report(PipelineCodes.FIRST_ROOT_WINS.hint("The root "
                    + XmlText.indented(List.of(later.withNamespaces(List.of()))) + " is replaced by the first, "
                    + XmlText.indented(List.of(kept.withNamespaces(List.of()))) + "."));
        }
    }

    void finish(long recordsRead) {
        StartElement root = current;
        if (first == null && root != null && recordsRead > 0) {
            log.report(PipelineCodes.NO_ROOT_WRAPPER.hint(
                    "No " + root.name().qualified() + " root has a child element, so there are no records."));
        }
    }
}
