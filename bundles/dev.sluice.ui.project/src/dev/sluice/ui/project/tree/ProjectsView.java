package dev.sluice.ui.project.tree;

import static java.util.Comparator.comparing;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.TreeContent;
import dev.sluice.ui.project.wizards.FileDropHandler;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.SampleFolder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;

/** Shows each project's documents by name and folder, and its samples. */
public final class ProjectsView extends ViewPart {

    /** The stepping bundle declares it, for a selected sample. */
    private static final String STEP_SAMPLE = "dev.sluice.step.sample";
    /** A project of more documents than this starts with its folders closed. */
    private static final int FEW_DOCUMENTS = 30;

    private final Set<OpenProject> expanded = new HashSet<>();
    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        OpenProjects projects = getSite().getService(OpenProjects.class);
        PageBook pages = new PageBook(parent, SWT.NONE);
        Composite empty = new Composite(pages, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(empty);
        Link open = new Link(empty, SWT.WRAP);
        open.setText(
                "No project is open. <a href=\"new\">Translate a log</a>, <a href=\"import\">import a pack</a> or <a href=\"open\">open a project</a>. You can also drop one here.");
        open.addListener(SWT.Selection, event -> CommandSupport.run(getSite(), "dev.sluice.project." + event.text));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(open);

        TreeViewer tree = new TreeViewer(pages, SWT.SINGLE);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent<>(
                ProjectTreeNode.class,
                () -> projects.all().stream()
                        .map(ProjectTreeNode::of)
                        .sorted(comparing(ProjectTreeNode::label))
                        .toList(),
                node -> node.children().get()));
        tree.setLabelProvider(new Labels());
        ColumnViewerToolTipSupport.enableFor(tree);
        tree.setInput(projects);
        tree.addOpenListener(
                _ -> open(tree, (ProjectTreeNode) tree.getStructuredSelection().getFirstElement()));
        MenuManager menu = new MenuManager();
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        getSite().registerContextMenu(menu, tree);
        getSite().setSelectionProvider(tree);
        focus = pages::setFocus;
        FileDropHandler drops = new FileDropHandler(getSite().getWorkbenchWindow());
        Stream.of(empty, tree.getControl()).forEach(drops::listenOn);
        getSite().getService(IContextService.class).activateContext(ViewIds.PROJECTS);

        WidgetListeners.follow(projects.listeners(), pages, () -> {
            pages.showPage(projects.all().isEmpty() ? empty : tree.getControl());
            tree.refresh();
            for (OpenProject project : projects.all()) {
                if (!project.isReading() && expanded.add(project)) {
                    boolean few = project.saved()
                            .filter(saved -> saved.content().documents().size()
                                            + saved.libraries().size()
                                    <= FEW_DOCUMENTS)
                            .isPresent();
                    tree.expandToLevel(ProjectTreeNode.of(project), few ? 2 : 1);
                    // Commands act on the selected project, which should be the one that the user has just opened.
                    tree.setSelection(new StructuredSelection(ProjectTreeNode.of(project)));
                    tree.getTree().setTopItem(tree.getTree().getSelection()[0]);
                    // A project with no sample opens no editor, so commands would still act on the project of the
                    // active one.
                    if (SampleFolder.allOf(project).isEmpty()) {
                        UiThread.later(() -> getSite().getPage().activate(this));
                    }
                }
            }
        });
    }

    private void open(TreeViewer tree, @Nullable ProjectTreeNode node) {
        if (node == null) {
            return;
        }
        EditorOpener editors = new EditorOpener(getSite().getPage(), node.project());
        switch (node.subject().orElse(node)) {
            case Document document when !document.type().isFolder() -> editors.open(document, true);
            case Path file -> editors.open(file);
            case SampleFolder _ -> CommandSupport.run(getSite(), STEP_SAMPLE);
            case ProjectTreeNode.Offer offer -> CommandSupport.run(getSite(), offer.command());
            case Diagnostic fault when fault.place() instanceof SourceLocation place -> editors.open(place);
            default -> tree.setExpandedState(node, !tree.getExpandedState(node));
        }
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private static final class Labels extends ColumnLabelProvider {
        @Override
        public String getText(Object node) {
            return ((ProjectTreeNode) node).label();
        }

        @Override
        public Image getImage(Object node) {
            return ((ProjectTreeNode) node).icon().image();
        }

        @Override
        public boolean useNativeToolTip(Object node) {
            return true;
        }

        @Override
        public String getToolTipText(Object node) {
            return LegacyActionTools.escapeMnemonics(((ProjectTreeNode) node).description());
        }
    }
}
