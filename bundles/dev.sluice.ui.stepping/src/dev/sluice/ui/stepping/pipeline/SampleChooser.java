package dev.sluice.ui.stepping.pipeline;

import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.stepping.CurrentPlans;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.ui.stepping.SteppingSource;
import dev.sluice.ui.workspace.SampleFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Lists the samples of every open project, and the context and raw reference data of the one that is open. */
final class SampleChooser {
    private final Combo combo;
    private List<SteppingSource> sources = List.of();

    SampleChooser(Composite bar, SteppingSession session) {
        combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText("The sample that is being stepped");
        GridDataFactory.swtDefaults()
                .hint(ControlSupport.widthOf(combo, 22), SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, _ -> session.open(sources.get(combo.getSelectionIndex())));
        WidgetListeners.follow(session.listeners(), combo, () -> show(session));
    }

    private void show(SteppingSession session) {
        List<SteppingSource> all = new ArrayList<>();
        for (SampleFolder sample : SteppingSource.samples()) {
            all.add(SteppingSource.of(sample));
            session.source()
                    .filter(open -> open.sample().equals(sample))
                    .ifPresent(open -> session.planned()
                            .map(CurrentPlans.Planned::sides)
                            .orElse(open.side().stream().toList())
                            .forEach(side -> all.add(new SteppingSource(sample, Optional.of(side)))));
        }
        if (!sources.equals(all)) {
            sources = all;
            boolean several = all.stream()
                            .map(source -> source.sample().project())
                            .distinct()
                            .count()
                    > 1;
            combo.setItems(all.stream().map(source -> labelOf(source, several)).toArray(String[]::new));
        }
        combo.setEnabled(!sources.isEmpty());
        session.source()
                .map(sources::indexOf)
                .filter(index -> index != combo.getSelectionIndex())
                .ifPresent(combo::select);
    }

    private static String labelOf(SteppingSource source, boolean severalProjects) {
        String sample = source.sample().name();
        String project = source.sample().project().name();
        return sample
                + source.side().map(side -> ": " + side).orElse("")
                + (severalProjects && !sample.equalsIgnoreCase(project) ? " (" + project + ")" : "");
    }
}
