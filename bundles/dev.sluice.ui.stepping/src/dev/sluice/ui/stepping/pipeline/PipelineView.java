package dev.sluice.ui.stepping.pipeline;

import dev.sluice.ui.stepping.Session;
import java.util.Optional;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.part.ViewPart;

/** Says which record is shown and what became of it, and lets the user choose the sample, record and element. */
public final class PipelineView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.pipeline";

    private Optional<RecordField> record = Optional.empty();
    private Runnable focus = () -> {};

    public static void askForRecord() {
        SafeRunnable.run(() -> ((PipelineView) PlatformUI.getWorkbench()
                        .getActiveWorkbenchWindow()
                        .getActivePage()
                        .showView(ID))
                .record.ifPresent(RecordField::edit));
    }

    @Override
    public void createPartControl(Composite parent) {
        Session session = Session.get();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .extendedMargins(4, 6, 2, 0)
                .applyTo(bar);
        addButtons(bar, "first", "back");
        record = Optional.of(new RecordField(bar, session));
        addButtons(bar, "forward", "last", "goTo", "refresh");
        CLabel outcome = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(outcome);
        new SampleChooser(bar, session);
        PipelineCanvas canvas = new PipelineCanvas(parent, session);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        focus = canvas.control()::setFocus;
        session.listeners().follow(outcome, () -> {
            Outcome told = Outcome.of(session);
            outcome.setImage(told.icon().image());
            outcome.setText(told.text());
        });
    }

    private void addButtons(Composite bar, String... commands) {
        ToolBarManager buttons = new ToolBarManager(SWT.FLAT);
        for (String command : commands) {
            buttons.add(new CommandContributionItem(new CommandContributionItemParameter(
                    getSite(), null, "dev.sluice.step." + command, CommandContributionItem.STYLE_PUSH)));
        }
        buttons.createControl(bar).addDisposeListener(_ -> buttons.dispose());
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
