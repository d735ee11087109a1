package dev.sluice.ui.editors.views;

import dev.sluice.application.ProjectCheck;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.language.SampleFacts;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.editors.EditorContext;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** What {@code sluice check} finds in the open projects, with unsaved edits. Opening a problem leads to its place. */
public final class ProblemsView extends ViewPart {

    private record Row(OpenProject project, Diagnostic problem, String place) {}

    private final SupersedingJob checking = new SupersedingJob("Checking the projects");
    private Runnable focus = () -> {};
    private boolean checked;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        WorkBanner.follow(parent, checking, () -> checked);
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<Row> grid = new FunctionTable<>(parent, Row.class);
        grid.fixed("Severity", 11, row -> row.problem.severity().name()).icon(row -> Icon.of(row.problem.severity()));
        grid.wrapping("", row -> row.problem.message());
        grid.fixed("Place", 30, Row::place);
        grid.describe(row -> row.problem.code().id() + ": " + row.problem.code().meaning() + "\n\n"
                + row.problem.code().advice());
        grid.onOpen(row -> Optional.ofNullable(row.problem.place())
                .ifPresent(place -> new EditorOpener(getSite().getPage(), row.project).open(place)));
        FunctionTable.addMenu(getViewSite(), List.of(grid));
        focus = grid::setFocus;
        parent.addDisposeListener(_ -> checking.cancel());
        ViewSupport.followInSight(
                this,
                getSite().getService(EditorContext.class).listeners(),
                parent,
                () -> check(rows -> {
                    checked = true;
                    grid.show(rows);
                    if (rows.isEmpty()) {
                        banner.show(
                                Icon.WRITTEN,
                                projects().all().isEmpty()
                                        ? "Open a project, to see its problems."
                                        : "No problem can be seen without a run.");
                    } else {
                        banner.hide();
                    }
                }));
    }

    private OpenProjects projects() {
        return getSite().getService(OpenProjects.class);
    }

    private void check(Consumer<List<Row>> show) {
        EditorContext context = getSite().getService(EditorContext.class);
        UnsavedFiles edits = projects().edits();
        List<Function<Cancellation, Stream<Row>>> checks = new ArrayList<>();
        for (OpenProject open : projects().all()) {
            Optional<Project> saved = open.saved();
            List<Diagnostic> faults = open.faults();
            SampleFacts evidence = context.evidenceFor(open);
            checks.add(cancellation -> {
                Snapshot documents = saved.map(Project::snapshot).orElseGet(() -> Snapshot.of(List.of()));
                return saved
                        .map(project ->
                                ProjectCheck.of(project, edits, context.analyser(project), evidence, cancellation))
                        .orElse(faults)
                        .stream()
                        .map(problem -> new Row(
                                open,
                                problem,
                                problem.place() instanceof SourceLocation place ? documents.nameOf(place) : ""));
            });
        }
        checking.start(
                cancellation -> checks.stream()
                        .flatMap(check -> check.apply(cancellation))
                        .toList(),
                show);
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
