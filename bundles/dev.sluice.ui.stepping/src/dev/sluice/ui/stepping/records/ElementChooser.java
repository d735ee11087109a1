package dev.sluice.ui.stepping.records;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Lists a pipeline's parser and filters, with the one that is being looked at chosen. */
final class ElementChooser {
    private ElementChooser() {}

    static Combo create(Composite parent, SteppingSession session, Optional<String> chosen) {
        Pipeline pipeline = session.plan().orElseThrow().sample().pipeline();
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        ControlSupport.name(combo, "Element");
        combo.setItems(pipeline.elements().stream()
                .filter(XPathProbe::makesXml)
                .map(PipelineElement::id)
                .toArray(String[]::new));
        combo.select(Math.max(combo.indexOf(chosen.orElse(session.element())), 0));
        return combo;
    }
}
