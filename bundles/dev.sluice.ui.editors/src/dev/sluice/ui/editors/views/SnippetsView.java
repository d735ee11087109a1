package dev.sluice.ui.editors.views;

import static java.util.Comparator.comparing;

import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.SnippetCatalogue;
import dev.sluice.language.snippet.TeamSnippets;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.source.DocumentEditor;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** Lists the snippets of the active editor's kind of document, with a preview. The project's own are edited here. */
public final class SnippetsView extends ViewPart {

    private record Row(Snippet snippet, boolean own) {}

    private SnippetCatalogue.Audience audience = SnippetCatalogue.Audience.XSLT;
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 3).applyTo(parent);
        Combo kinds = new Combo(parent, SWT.READ_ONLY);
        ControlSupport.name(kinds, "Kind of document");
        kinds.setItems(Stream.of(SnippetCatalogue.Audience.values())
                .map(SnippetCatalogue.Audience::words)
                .toArray(String[]::new));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(kinds);
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
        FunctionTable<Row> grid = new FunctionTable<>(halves, Row.class);
        grid.fixed("Trigger", 15, row -> row.snippet.trigger()).icon(row -> row.own ? Icon.EDIT : Icon.SNIPPET);
        grid.stretching("Inserts", 1, row -> row.snippet.description());
        grid.onOpen(this::insert);
        Text preview = new Text(halves, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        ControlSupport.name(preview, "Preview");
        preview.setFont(JFaceResources.getTextFont());
        halves.setWeights(3, 2);
        focus = grid::setFocus;

        Supplier<Optional<Row>> chosen = () -> grid.selection().stream().findFirst();
        IAction insert = ViewSupport.action(
                "&Insert", Icon.LINK, IAction.AS_PUSH_BUTTON, _ -> chosen.get().ifPresent(this::insert));
        IAction add = ViewSupport.action(
                "&New Snippet…", Icon.ADD, IAction.AS_PUSH_BUTTON, _ -> edit(new Snippet("", "", selectedText())));
        IAction edit = ViewSupport.action(
                "&Edit, or Make the Project's Own…",
                Icon.EDIT,
                IAction.AS_PUSH_BUTTON,
                _ -> chosen.get().ifPresent(row -> edit(row.snippet)));
        IAction delete = ViewSupport.action(
                "&Delete",
                Icon.REMOVE,
                IAction.AS_PUSH_BUTTON,
                _ -> chosen.get()
                        .filter(row -> MessageDialog.openConfirm(
                                getSite().getShell(),
                                "Delete Snippet",
                                "Delete the project's snippet " + row.snippet.trigger() + "?"))
                        .ifPresent(row -> save(row.snippet.trigger(), Optional.empty())));
        Stream.of(insert, add, edit, delete)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        FunctionTable.addMenu(getViewSite(), List.of(grid), insert, add, edit, delete);
        Runnable enable = () -> {
            preview.setText(
                    chosen.get().map(row -> row.snippet.expand("\n").text()).orElse("Choose a snippet to see it."));
            insert.setEnabled(chosen.get().isPresent() && editor().isPresent());
            add.setEnabled(project().isPresent());
            edit.setEnabled(chosen.get().isPresent() && project().isPresent());
            delete.setEnabled(chosen.get().filter(Row::own).isPresent());
        };
        grid.onSelect(enable);
        grid.identifyBy(row -> row.snippet.trigger());
        Runnable list = () -> {
            kinds.select(audience.ordinal());
            List<Snippet> own = project()
                    .flatMap(OpenProject::saved)
                    .map(project -> TeamSnippets.of(project).of(audience))
                    .orElse(List.of());
            grid.show(Stream.concat(
                            own.stream().map(snippet -> new Row(snippet, true)),
                            audience.builtIn().stream()
                                    .sorted(comparing(Snippet::trigger))
                                    .filter(snippet -> new SnippetCatalogue(own)
                                            .triggeredBy(snippet.trigger())
                                            .isEmpty())
                                    .map(snippet -> new Row(snippet, false)))
                    .toList());
            enable.run();
        };
        kinds.addListener(SWT.Selection, _ -> {
            audience = SnippetCatalogue.Audience.values()[kinds.getSelectionIndex()];
            list.run();
        });
        ViewSupport.followEditors(getSite().getPage(), parent, () -> {
            audience = editor().flatMap(DocumentEditor::saved)
                    .flatMap(document ->
                            SnippetCatalogue.Audience.of(document).stream().findFirst())
                    .orElse(audience);
            list.run();
        });
        WidgetListeners.follow(projects().listeners(), parent, list);
    }

    private Optional<DocumentEditor> editor() {
        return DocumentEditor.activeIn(getSite().getPage());
    }

    private String selectedText() {
        return editor().map(active -> Snippet.literal(
                        ((ITextSelection) active.getSelectionProvider().getSelection()).getText()))
                .orElse("");
    }

    private Optional<OpenProject> project() {
        return editor().flatMap(active -> projects().projectOf(active.getEditorInput()))
                .or(() -> projects().all().stream().findFirst())
                .filter(project -> project.saved().isPresent());
    }

    private void insert(Row row) {
        editor().ifPresent(active -> active.insert(row.snippet));
    }

    private void edit(Snippet initial) {
        new SnippetDialog(
                        getSite().getShell(),
                        initial,
                        project()
                                .flatMap(OpenProject::saved)
                                .map(project -> TeamSnippets.of(project).of(audience))
                                .orElse(List.of()),
                        edited -> save(initial.trigger(), Optional.of(edited)))
                .open();
    }

    private void save(String trigger, Optional<Snippet> snippet) {
        SnippetCatalogue.Audience kind = audience;
        project()
                .ifPresent(project -> project.change(
                        "Saving a snippet",
                        (saved, _) -> TeamSnippets.of(saved).replace(kind, trigger, snippet),
                        () -> {}));
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private OpenProjects projects() {
        return getSite().getService(OpenProjects.class);
    }
}
