package dev.sluice.ui.project.wizards;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackSource;
import dev.sluice.project.UserHome;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.workspace.OpenProjects;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;

/** Keeps the user's libraries. Its changes take effect at once. */
public final class LibrariesPage extends PreferencePage implements IWorkbenchPreferencePage {
    @FunctionalInterface
    private interface Change {
        void make(UserHome home, Cancellation cancellation) throws Refusal;
    }

    private final SupersedingJob listing = new SupersedingJob("Reading the libraries");
    private Runnable update = () -> {};
    private Optional<OpenProjects> projects = Optional.empty();

    @Override
    public void init(IWorkbench workbench) {
        projects = Optional.of(workbench.getService(OpenProjects.class));
        noDefaultAndApplyButton();
        setDescription(
                "A library is content that your server already holds. Every project can use it, and none exports it.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        WorkBanner.follow(page, listing, () -> false);
        page.addDisposeListener(_ -> listing.cancel());
        FunctionTable<UserHome.Library> grid = new FunctionTable<>(page, UserHome.Library.class);
        grid.stretching("Name", 2, UserHome.Library::name);
        grid.fixed("Documents", 14, library -> MessageText.number(library.documents()));
        grid.stretching("Copied from", 2, UserHome.Library::source);
        grid.describe(UserHome.Library::source);
        Composite buttons = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).applyTo(buttons);
        Consumer<String> add = address -> add(new PackSource(address, List.of()));
        Button standard = button(buttons, "Download &Stroom's Standard Packs", () -> add(PackSource.STANDARD));
        standard.setToolTipText("The schemas and template pipelines, from " + PackSource.STANDARD.address());
        GridDataFactory.fillDefaults().span(4, 1).applyTo(standard);
        button(buttons, "Add &Zip…", () -> WizardRows.askForFile(getShell()).ifPresent(add));
        button(
                buttons,
                "Add &Folder…",
                () -> WizardRows.askForFolder(getShell()).ifPresent(add));
        button(
                buttons,
                "Add &Git URL…",
                () -> new RepositoryDialog(getShell()).ask().ifPresent(this::add));
        Button remove = button(
                buttons,
                "&Remove",
                () -> grid.selection().forEach(library -> change((home, _) -> home.remove(library.name()))));
        grid.onSelect(() -> remove.setEnabled(!grid.selection().isEmpty()));
        remove.setEnabled(false);
        update = () -> listing.start(_ -> UserHome.ofUser().libraries(), grid::show);
        update.run();
        return page;
    }

    private static Button button(Composite parent, String text, Runnable pressed) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(_ -> pressed.run())
                .create(parent);
    }

    private void add(PackSource source) {
        change((home, cancellation) -> source.addTo(home, source.name(), cancellation));
    }

    private void change(Change change) {
        List<Diagnostic> faults = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask("Copying the library…", IProgressMonitor.UNKNOWN);
                try {
                    change.make(UserHome.ofUser(), monitor::isCanceled);
                } catch (Refusal refusal) {
                    faults.addAll(refusal.reasons());
                } catch (CancellationException asked) {
                    // Nothing has been written.
                }
            });
        } catch (InvocationTargetException e) {
            faults.addAll(SupersedingJob.reasonsFor(e.getCause(), "Changing the libraries"));
        } catch (InterruptedException cancelled) {
            // The work was cancelled before it wrote anything.
        }
        faults.stream()
                .findFirst()
                .ifPresent(fault -> MessageDialog.openError(
                        getShell(), "Libraries", LegacyActionTools.escapeMnemonics(fault.message())));
        update.run();
        projects.ifPresent(OpenProjects::refresh);
    }
}
