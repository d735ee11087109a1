package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.util.Locale;

/** Rewrites text and attribute values in a small, safe alphabet. */
final class SafeXmlFilter implements Stage.OfXml {
    static final ElementType TYPE = ElementType.of(
            "SafeXMLFilter",
            ElementRole.FILTER,
            "Writes every character but ASCII letters, digits, spaces and .:-_/ as ~ and three digits, and cuts each"
                    + " value at 500 characters.",
            SafeXmlFilter::new);

    private static final int LONGEST = 500;
    private static final int FIRST_DROPPED = 1000;

    private final StageWiring wiring;
    private final StringBuilder text = new StringBuilder();

    private SafeXmlFilter(StageWiring wiring) {
        this.wiring = wiring;
    }

    @Override
    public void accept(XmlEvent event) {
        if (event instanceof TextEvent piece) {
            text.append(piece.value());
            return;
        }
        if (event instanceof StartElement || event instanceof EndElement) {
            String safe = safe(text.toString().trim());
            text.setLength(0);
            if (!safe.isEmpty()) {
                wiring.next().accept(new TextEvent(safe));
            }
        }
        wiring.next()
                .accept(
                        event instanceof StartElement start
                                ? start.withAttributes(start.attributes().stream()
                                        .map(attribute -> new XmlAttribute(attribute.name(), safe(attribute.value())))
                                        .toList())
                                : event);
    }

    private String safe(String value) {
        StringBuilder safe = new StringBuilder();
        boolean lost = false;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            boolean plain = c < 128 && Character.isLetterOrDigit(c) || " .:-_/".indexOf(c) >= 0;
            String written =
                    plain ? String.valueOf(c) : c < FIRST_DROPPED ? String.format(Locale.ROOT, "~%03d", (int) c) : "";
            boolean fits = safe.length() + written.length() <= LONGEST;
            safe.append(fits ? written : "");
            lost |= written.isEmpty() || !fits;
            if (!fits || safe.length() == LONGEST) {
                lost |= i + 1 < value.length();
                safe.append("...");
                break;
            }
        }
        if (lost) {
            wiring.log()
                    .report(PipelineCodes.SAFE_XML_LOSES_TEXT.hint(
                            "Some of " + MessageText.quote(value) + " is lost."));
        }
        return safe.toString();
    }
}
