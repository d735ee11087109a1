package dev.sluice.ui.project.tree;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Filing;
import dev.sluice.project.Project;
import dev.sluice.project.Shelves;
import dev.sluice.ui.project.Commands;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.widgets.Prompts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Creates, renames, moves, copies or deletes a document, as {@code plugin.xml} says after the class's name. */
public final class FilingHandler extends AbstractHandler implements IExecutableExtension {
    private static final String TYPE = "dev.sluice.document.type";
    private static final int MOST_USERS = 8;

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
        String on(Filing filing) throws Refusal;
    }

    private Kind kind = Kind.NEW;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
    }

    @Override
    public void setEnabled(Object context) {
        Optional<Node> row = HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME)
                                instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof Node node
                ? Optional.of(node)
                : Optional.empty();
        setBaseEnabled(
                kind == Kind.NEW
                        ? !Projects.get().all().isEmpty()
                        : row.flatMap(Node::ownDocument)
                                .filter(document ->
                                        kind != Kind.COPY || !document.type().isFolder())
                                .isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Document> chosen = Commands.selected(event, Node.class).flatMap(Node::ownDocument);
        Optional<OpenProject> project =
                Commands.projectOf(event).filter(open -> open.saved().isPresent());
        // Files are about to get other names, and an import may be rewritten.
        if (project.isPresent() && (kind == Kind.NEW || window.getWorkbench().saveAllEditors(true))) {
            Optional<Act> act = kind == Kind.NEW
                    ? create(window.getShell(), new DocumentType(event.getParameter(TYPE)), chosen)
                    : chosen.flatMap(document -> ask(
                            window.getShell(), document, project.get().saved().orElseThrow()));
            act.ifPresent(wanted -> perform(wanted, chosen, project.get(), window.getActivePage()));
        }
        return null;
    }

    private static Optional<Act> create(Shell shell, DocumentType type, Optional<Document> beside) {
        List<String> path = beside.map(Shelves::pathOf).orElse(List.of());
        List<String> folder = beside.filter(document -> !document.type().isFolder())
                .map(_ -> path.subList(0, path.size() - 1))
                .orElse(path);
        return Prompts.text(shell, "New " + type, "Its name:", "")
                .map(name -> filing -> filing.create(type, name, folder));
    }

    private Optional<Act> ask(Shell shell, Document document, Project saved) {
        String uuid = document.uuid();
        return switch (kind) {
            case RENAME ->
                Prompts.text(
                                shell,
                                "Rename",
                                "A new name for " + document + ". Imports and samples follow it.",
                                document.name())
                        .map(name -> filing -> {
                            filing.rename(filing.find(uuid), name);
                            return "";
                        });
            case MOVE ->
                Prompts.text(
                                shell,
                                "Move",
                                "The folder for " + document + ", such as Feeds/Web. It is made if need be.",
                                document.folders().stream()
                                        .map(DocumentRef::name)
                                        .collect(joining("/")))
                        .map(path -> filing -> {
                            filing.move(filing.find(uuid), Shelves.stepsOf(path));
                            return "";
                        });
            case COPY ->
                Prompts.text(
                                shell,
                                "Copy",
                                "A name for the copy of " + document + ":",
                                document.name() + (document.type().equals(DocumentType.FEED) ? "-COPY" : " Copy"))
                        .map(name -> filing -> filing.copy(filing.find(uuid), name));
            default -> {
                List<String> users = new Filing(saved).usersOf(document);
                String question = "Delete " + document + (document.type().isFolder() ? " and all that is in it" : "")
                        + "? This cannot be undone."
                        + (users.isEmpty()
                                ? ""
                                : "\n\nIt is used by:"
                                        + users.stream()
                                                .limit(MOST_USERS)
                                                .map(user -> "\n• " + user)
                                                .collect(joining()))
                        + (users.size() > MOST_USERS ? "\nand " + (users.size() - MOST_USERS) + " more" : "");
                Act delete = filing -> {
                    filing.delete(filing.find(uuid));
                    return "";
                };
                yield Optional.of(delete).filter(_ -> Prompts.confirm(shell, "Delete", question, "&Delete"));
            }
        };
    }

    /** The editors of documents whose files move are closed, and opened again afterwards. */
    private void perform(Act act, Optional<Document> chosen, OpenProject project, IWorkbenchPage page) {
        List<String> moving = chosen.filter(_ -> kind != Kind.NEW && kind != Kind.COPY).stream()
                .flatMap(document -> new Shelves(project.saved().orElseThrow()).withContent(document).stream())
                .map(Document::uuid)
                .toList();
        List<String> reopened = new CopyOnWriteArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            SafeRunnable.run(() -> Editors.documentOf(editor.getEditorInput())
                    .map(DocumentRef::uuid)
                    .filter(moving::contains)
                    .ifPresent(uuid -> {
                        if (page.closeEditors(new IEditorReference[] {editor}, true)) {
                            reopened.add(uuid);
                        }
                    }));
        }
        project.change(
                "Change a Document",
                (saved, _) -> reopened.add(act.on(new Filing(saved))),
                () -> project.saved()
                        .ifPresent(saved -> reopened.stream()
                                .flatMap(uuid -> new Shelves(saved).find(uuid).stream())
                                .filter(document -> !document.type().isFolder())
                                .forEach(document -> new Editors(page, project).open(document, true))));
    }
}
