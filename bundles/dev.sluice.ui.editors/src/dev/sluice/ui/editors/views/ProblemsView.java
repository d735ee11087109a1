package dev.sluice.ui.editors.views;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCheck;
import dev.sluice.ui.editors.Knowledge;
import dev.sluice.ui.project.Editors;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.widgets.Banner;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.ui.project.widgets.WorkBanner;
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
    public static final String ID = "dev.sluice.ui.editors.problems";

    private record Row(OpenProject project, Diagnostic problem, String place) {}

    private final Latest checking = new Latest("Checking the projects");
    private Runnable focus = () -> {};
    private boolean checked;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        WorkBanner.follow(parent, checking, () -> checked);
        Banner banner = new Banner(parent);
        Grid<Row> grid = new Grid<>(parent, Row.class);
        grid.fixed("Severity", 11, row -> row.problem.severity().name()).icon(row -> Icon.of(row.problem.severity()));
        grid.wrapping("", row -> row.problem.message());
        grid.fixed("Place", 30, Row::place);
        grid.describe(row -> row.problem.code().id() + ": " + row.problem.code().meaning() + "\n\n"
                + row.problem.code().advice());
        grid.onOpen(row -> Optional.ofNullable(row.problem.place())
                .ifPresent(place -> new Editors(getSite().getPage(), row.project).open(place)));
        Grid.addMenu(getViewSite(), List.of(grid));
        focus = grid::setFocus;
        parent.addDisposeListener(_ -> checking.cancel());
        Views.followInSight(
                this,
                Knowledge.get().listeners(),
                parent,
                () -> check(rows -> {
                    checked = true;
                    grid.show(rows);
                    if (rows.isEmpty()) {
                        banner.show(
                                Icon.WRITTEN,
                                Projects.get().all().isEmpty()
                                        ? "Open a project, to see its problems."
                                        : "No problem can be seen without a run.");
                    } else {
                        banner.hide();
                    }
                }));
    }

    private void check(Consumer<List<Row>> show) {
        Edits edits = Projects.get().edits();
        List<Function<Cancellation, Stream<Row>>> checks = new ArrayList<>();
        for (OpenProject open : Projects.get().all()) {
            Optional<Project> saved = open.saved();
            List<Diagnostic> faults = open.faults();
            Evidence evidence = Knowledge.get().evidenceFor(open);
            checks.add(cancellation -> {
                Snapshot documents = saved.map(Project::snapshot).orElseGet(() -> Snapshot.of(List.of()));
                return saved
                        .map(project ->
                                ProjectCheck.of(project, edits, Knowledge.analyser(project), evidence, cancellation))
                        .orElse(faults)
                        .stream()
                        .map(problem -> new Row(
                                open, problem, problem.place() instanceof Place place ? documents.nameOf(place) : ""));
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
