package dev.sluice.ui.stepping.pipeline;

import dev.sluice.ui.project.SampleFolder;
import dev.sluice.ui.stepping.Session;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Lists the samples of every open project. */
final class SampleChooser {
    private final Combo combo;
    private List<SampleFolder> samples = List.of();

    SampleChooser(Composite bar, Session session) {
        combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText("The sample that is being stepped");
        GridDataFactory.swtDefaults()
                .hint(new PixelConverter(combo).convertWidthInCharsToPixels(26), SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, _ -> session.open(samples.get(combo.getSelectionIndex())));
        session.listeners().follow(combo, () -> show(session));
    }

    private void show(Session session) {
        if (!samples.equals(Session.samples())) {
            samples = Session.samples();
            boolean several =
                    samples.stream().map(SampleFolder::project).distinct().count() > 1;
            combo.setItems(samples.stream()
                    .map(sample ->
                            sample.name() + (several ? " (" + sample.project().name() + ")" : ""))
                    .toArray(String[]::new));
        }
        combo.setEnabled(!samples.isEmpty());
        session.sample()
                .map(samples::indexOf)
                .filter(index -> index != combo.getSelectionIndex())
                .ifPresent(combo::select);
    }
}
