package dev.sluice.ui.project.tree;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.DocumentActions;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.PromptDialogs;
import dev.sluice.ui.project.CurrentProject;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Creates, renames, moves, copies or deletes a document, as {@code plugin.xml} says after the class's name. */
public final class DocumentActionHandler extends AbstractHandler implements IExecutableExtension {
    private static final String TYPE = "dev.sluice.document.type";
    private static final int MOST_NAMES = 8;

    private enum Kind {
        NEW,
        RENAME,
        MOVE,
        COPY,
        DELETE
    }

    /** @return the UUID of a document to open afterwards, or nothing */
    @FunctionalInterface
    private interface Act {
        String on(DocumentActions actions) throws Refusal;
    }

    private final SupersedingJob search = new SupersedingJob("Finding what uses a document");
    private Kind kind = Kind.NEW;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
    }

    @Override
    public void setEnabled(Object context) {
        Optional<ProjectTreeNode> row = HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME)
                                instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof ProjectTreeNode node
                ? Optional.of(node)
                : Optional.empty();
        setBaseEnabled(
                kind == Kind.NEW
                        ? CurrentProject.existsIn(context)
                        : row.flatMap(ProjectTreeNode::ownDocument)
                                .filter(document ->
                                        kind != Kind.COPY || !document.type().isFolder())
                                .isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Document> chosen =
                CommandSupport.selected(event, ProjectTreeNode.class).flatMap(ProjectTreeNode::ownDocument);
        Optional<OpenProject> project =
                CurrentProject.of(event).filter(open -> open.saved().isPresent());
        IWorkbenchPage page = window.getActivePage();
        Shell shell = window.getShell();
        project.ifPresent(open -> {
            Consumer<Act> perform = act -> perform(act, open, page);
            if (kind == Kind.NEW) {
                create(shell, new DocumentType(event.getParameter(TYPE)), chosen)
                        .ifPresent(perform);
            } else if (kind == Kind.DELETE) {
                chosen.ifPresent(
                        document -> confirmDelete(shell, document, open.saved().orElseThrow(), perform));
            } else {
                chosen.flatMap(document -> ask(shell, document))
                        .filter(_ -> kind == Kind.MOVE || saveFirst(open, page))
                        .ifPresent(perform);
            }
        });
        return null;
    }

    /** A rename rewrites what names the document, and a copy is made from the disk, so both need the edits there. */
    private boolean saveFirst(OpenProject project, IWorkbenchPage page) {
        List<IEditorReference> edited = new EditorOpener(page, project)
                .all().stream().filter(IEditorReference::isDirty).toList();
        String verb = kind == Kind.RENAME ? "Rename" : "Copy";
        String question = "These have unsaved edits, which must be saved first:"
                + PromptDialogs.listOf(
                        edited.stream().map(IEditorReference::getPartName).toList(), MOST_NAMES);
        return edited.isEmpty()
                || MessageDialog.open(
                                        MessageDialog.QUESTION,
                                        page.getWorkbenchWindow().getShell(),
                                        verb,
                                        LegacyActionTools.escapeMnemonics(question),
                                        SWT.NONE,
                                        "&Save and " + verb,
                                        "Cancel")
                                == 0
                        && edited.stream()
                                .allMatch(
                                        editor -> page.saveEditor(editor.getEditor(true), false) && !editor.isDirty());
    }

    private static void confirmRename(Document document, List<String> obstacles) {
        PromptDialogs.confirmOrCancel(
                "Rename",
                "Renaming " + document + " may break what finds it by name:\n"
                        + PromptDialogs.listOf(obstacles, MOST_NAMES),
                "&Rename Anyway");
    }

    private static Optional<Act> create(Shell shell, DocumentType type, Optional<Document> beside) {
        List<String> path = beside.map(DocumentStore::pathOf).orElse(List.of());
        List<String> folder = beside.filter(document -> !document.type().isFolder())
                .map(_ -> path.subList(0, path.size() - 1))
                .orElse(path);
        return PromptDialogs.text(shell, "New " + type, "Its name:", "")
                .map(name -> actions -> actions.create(type, name, folder));
    }

    private Optional<Act> ask(Shell shell, Document document) {
        String uuid = document.uuid();
        return switch (kind) {
            case RENAME ->
                PromptDialogs.text(
                                shell,
                                "Rename",
                                "A new name for " + document + ". Imports and samples follow it.",
                                document.name())
                        .map(name -> actions -> {
                            actions.rename(
                                    actions.store().named(uuid), name, obstacles -> confirmRename(document, obstacles));
                            return "";
                        });
            case MOVE ->
                PromptDialogs.text(
                                shell,
                                "Move",
                                "The folder for " + document + ", such as Feeds/Web. It is made if need be.",
                                document.folders().stream()
                                        .map(DocumentRef::name)
                                        .collect(joining("/")))
                        .map(path -> actions -> {
                            actions.move(actions.store().named(uuid), DocumentStore.stepsOf(path));
                            return "";
                        });
            case COPY ->
                PromptDialogs.text(
                                shell,
                                "Copy",
                                "A name for the copy of " + document + ":",
                                document.name() + (document.type().equals(DocumentType.FEED) ? "-COPY" : " Copy"))
                        .map(name -> actions -> actions.copy(actions.store().named(uuid), name));
            case NEW, DELETE -> throw new IllegalStateException("These ask questions of their own");
        };
    }

    private void confirmDelete(Shell shell, Document document, Project saved, Consumer<Act> perform) {
        search.start(
                _ -> new DocumentActions(saved).usersOf(document),
                users -> {
                    String question = "Delete " + document
                            + (document.type().isFolder() ? " and all that is in it" : "") + "? This cannot be undone."
                            + (users.isEmpty() ? "" : "\n\nIt is used by:" + PromptDialogs.listOf(users, MOST_NAMES));
                    if (PromptDialogs.confirm(shell, "Delete", question, "&Delete")) {
                        perform.accept(actions -> {
                            actions.delete(actions.store().named(document.uuid()));
                            return "";
                        });
                    }
                },
                reasons -> MessageDialog.openError(
                        shell,
                        "Delete",
                        LegacyActionTools.escapeMnemonics(reasons.getFirst().message())));
    }

    /** Open editors follow their documents, and one with edits stays open if its document is deleted. */
    private static void perform(Act act, OpenProject project, IWorkbenchPage page) {
        AtomicReference<String> made = new AtomicReference<>("");
        project.change(
                "Change a Document",
                (saved, _) -> made.set(act.on(new DocumentActions(saved))),
                () -> project.find(made.get())
                        .filter(document -> !document.type().isFolder())
                        .ifPresent(document -> new EditorOpener(page, project).open(document, true)));
    }
}
