package dev.sluice.ui.app;

import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.stepping.WorkbenchSession;
import dev.sluice.ui.workspace.BlanketGrants;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.ui.workspace.ProjectPermission;
import dev.sluice.xslt.network.AllowedHosts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Lets the user, and no one else, grant a project's stylesheets some hosts and folders.  */
public final class TrustPage extends PreferencePage implements IWorkbenchPreferencePage {

    private static final int WIDTH = 70;

    private final List<ProjectPermission> permissions = new ArrayList<>();
    private List<OpenProject> projects = List.of();
    private Optional<ProjectGrants> grants = Optional.empty();
    private Optional<OpenProject> stepped = Optional.empty();
    private Optional<Combo> chooser = Optional.empty();
    private Runnable update = () -> {};

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench) {
        projects = workbench.getService(OpenProjects.class).all();
        grants = Optional.of(workbench.getService(ProjectGrants.class));
        permissions.addAll(grants.get().all());
        stepped = workbench.getService(WorkbenchSession.class).project();
        noDefaultAndApplyButton();
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Label words = WidgetFactory.label(SWT.WRAP)
                .text(
                        "A pack is someone else's code, and a sample is sensitive data. A project's stylesheets reach only"
                                + " the hosts and folders that are listed for it. A new request is sent when you save or run,"
                                + " and never while you type.")
                .create(page);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(ControlSupport.widthOf(page, WIDTH), SWT.DEFAULT)
                .applyTo(words);
        grants.flatMap(ProjectGrants::blanket).ifPresent(blanket -> explain(blanket, page));

        FunctionTable<ProjectPermission> grid = new FunctionTable<>(page, ProjectPermission.class);
        grid.stretching("Project", 1, permission -> nameOf(permission.project()))
                .icon(_ -> Icon.PROJECT);
        grid.stretching("May reach", 2, ProjectPermission::target)
                .icon(permission -> permission.kind() == ProjectPermission.Kind.HOST ? Icon.LINK : Icon.FOLDER);
        grid.describe(permission -> permission.project() + "\nmay reach " + permission.target());

        Composite choice = ControlSupport.row(page, 2);
        WidgetFactory.label(SWT.NONE).text("Add for the &project:").create(choice);
        Combo names = new Combo(choice, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(names);
        names.setItems(projects.stream()
                .map(project -> project.name() + " (" + project.folder() + ")")
                .toArray(String[]::new));
        names.select(stepped.map(projects::indexOf).orElse(0));
        chooser = Optional.of(names);

        Composite buttons = ControlSupport.row(page, 3);
        button(buttons, "Add &Host…", this::addHost).setEnabled(!projects.isEmpty());
        button(buttons, "Add &Folder…", this::addFolder).setEnabled(!projects.isEmpty());
        Button remove = button(buttons, "&Remove", () -> {
            permissions.removeAll(grid.selection());
            update.run();
        });
        update = () -> {
            grid.show(List.copyOf(permissions));
            remove.setEnabled(!grid.selection().isEmpty());
        };
        grid.onSelect(update);
        update.run();
        return page;
    }

    private void explain(BlanketGrants blanket, Composite page) {
        Composite row = ControlSupport.row(page, 1);
        GridDataFactory.fillDefaults()
                .hint(ControlSupport.widthOf(page, WIDTH), SWT.DEFAULT)
                .applyTo(row);
        MessageBanner banner = new MessageBanner(row);
        String text = "Add what each project needs. Before, all could " + blanket.words();
        if (blanket.folders().isEmpty()) {
            banner.show(Icon.WARNING, text + ".");
        } else {
            banner.show(
                    Icon.WARNING,
                    text + ": " + String.join(", ", blanket.folders()) + ".",
                    "Add for the project below",
                    () -> blanket.folders().forEach(folder -> add(ProjectPermission.Kind.FOLDER, folder)));
        }
    }

    private String nameOf(Path folder) {
        return projects.stream()
                .filter(project -> project.folder().equals(folder))
                .findFirst()
                .map(OpenProject::name)
                .orElse(folder.getFileName() + " (closed)");
    }

    private Button button(Composite parent, String text, Runnable pressed) {
        Button button = WidgetFactory.button(SWT.PUSH)
                .text(text)
                .onSelect(_ -> pressed.run())
                .create(parent);
        setButtonLayoutData(button);
        return button;
    }

    private void addHost() {
        InputDialog dialog = new InputDialog(
                getShell(),
                "Add Host",
                "A name or an address, such as api.example.org, *.example.org or 192.0.2.*:",
                "",
                text -> AllowedHosts.isPattern(text.strip())
                        ? null
                        : text.isEmpty() ? " " : "Give the host alone, with no scheme, port or path.");
        if (dialog.open() == Window.OK) {
            add(ProjectPermission.Kind.HOST, dialog.getValue().strip());
        }
    }

    private void addFolder() {
        new DirectoryDialog(getShell()).openDialog().ifPresent(folder -> add(ProjectPermission.Kind.FOLDER, folder));
    }

    private void add(ProjectPermission.Kind kind, String target) {
        chooser.map(Combo::getSelectionIndex)
                .filter(index -> index >= 0)
                .map(index -> new ProjectPermission(projects.get(index).folder(), kind, target))
                .filter(permission -> !permissions.contains(permission))
                .ifPresent(permissions::add);
        update.run();
    }

    @Override
    public boolean performOk() {
        grants.ifPresent(stored -> {
            stored.discardBlanket();
            stored.set(permissions);
        });
        return true;
    }
}
