package dev.sluice.ui.stepping.tests;

import dev.sluice.application.session.SteppingSource;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.testing.ResultDifference;
import dev.sluice.testing.TestResult;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.SteppingView;
import dev.sluice.ui.stepping.TrustBanner;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.xslt.network.GrantedNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.menus.CommandContributionItem;

/** Runs the tests of the project that is being stepped after every edit, and shows how each differs from what it expects. */
public final class TestsView extends SteppingView {
    private final SupersedingJob running = new SupersedingJob("Running the tests");
    private List<Object> asked = List.of();

    /** By sample, the network that each test on show had. */
    private Map<Path, GrantedNetwork> networks = Map.of();

    private Consumer<List<TestResult>> show = _ -> {};

    /** The unsaved text of the last run, if the user asked for that run. */
    private Optional<UnsavedFiles> approved = Optional.empty();

    /** Whether the files may have changed during that run. */
    private boolean postponed;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        WorkBanner.follow(parent, running, () -> !networks.isEmpty());
        TrustBanner trust = new TrustBanner(parent, grants(), () -> run(true));
        MessageBanner banner = new MessageBanner(parent);
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        FunctionTable<TestResult> tests = new FunctionTable<>(halves, TestResult.class);
        tests.stretching("Test", 1, test -> test.name() + (test.passed() ? "" : isHeld(test) ? " is held" : " fails"))
                .icon(test -> test.passed() ? Icon.WRITTEN : isHeld(test) ? Icon.WARNING : Icon.ERROR);
        tests.identifyBy(TestResult::sample);
        FunctionTable<ResultDifference> differences = new FunctionTable<>(halves, ResultDifference.class);
        differences.fixed("Where", 11, ResultDifference::record);
        differences.stretching("Field", 1, difference -> difference.path().replaceFirst("^[^/]*/", ""));
        differences.stretching(
                "Expected", 1, difference -> difference.expected().orElse("(none)"));
        differences.stretching("Actual", 1, difference -> difference.actual().orElse("(none)"));
        differences.describe(difference ->
                difference.place() + "\n\nExpected: " + difference.expected().orElse("nothing") + "\n\nActual: "
                        + difference.actual().orElse("nothing"));
        halves.setWeights(1, 3);

        IAction accept = ViewSupport.action(
                "&Accept the Changes",
                Icon.WRITTEN,
                IAction.AS_PUSH_BUTTON,
                _ -> project()
                        .ifPresent(project -> TestHandler.record(
                                project,
                                grants(),
                                tests.selection().stream()
                                        .map(TestResult::sample)
                                        .toList())));
        Runnable showChosen = () -> {
            differences.show(tests.selection().stream()
                    .flatMap(test -> test.differences().stream())
                    .toList());
            accept.setEnabled(tests.selection().stream()
                    .anyMatch(test -> !test.differences().isEmpty()));
            tests.selection().stream()
                    .flatMap(test -> test.faults().stream())
                    .findFirst()
                    .ifPresentOrElse(fault -> banner.show(Icon.ERROR, fault.message()), banner::hide);
        };
        tests.onSelect(showChosen);
        tests.onOpen(test ->
                project().ifPresent(project -> session().open(new SteppingSource(project.folder(), test.sample()))));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(accept);
        Stream.of("record", "sample")
                .forEach(name -> tools.add(
                        ViewSupport.command(getSite(), "dev.sluice.test." + name, CommandContributionItem.STYLE_PUSH)));
        FunctionTable.addMenu(getViewSite(), List.of(differences), accept);
        onFocus(tests::setFocus);

        show = results -> {
            project().ifPresentOrElse(project -> trust.show(project, networks.values(), List.of()), trust::hide);
            tests.show(results);
            if (tests.selection().stream().allMatch(TestResult::passed)) {
                results.stream().filter(test -> !test.passed()).findFirst().ifPresent(tests::select);
            }
            showChosen.run();
            ControlSupport.setVisible(halves, !results.isEmpty());
            if (results.isEmpty()) {
                banner.show(Icon.INFO, "There are no tests yet. Step > Save Record as Test makes one of what you see.");
            }
        };
        parent.addDisposeListener(_ -> running.cancel());
        ViewSupport.followInSight(this, projects().listeners(), parent, this::rerun);
        ViewSupport.followInSight(this, session().listeners(), parent, () -> {
            if (!asked.contains(project()) || !running.isBusy() && !asked.equals(basis())) {
                run(false);
            }
        });
    }

    /** Only an edit cuts short a run that the user has asked for. */
    private void rerun() {
        postponed = running.isBusy()
                && approved.filter(projects().edits()::hasSameTextAs).isPresent();
        if (!postponed) {
            run(false);
        }
    }

    /** What the results depend on, besides the text. */
    private List<Object> basis() {
        return List.of(
                project(),
                project().map(open -> grants().networkOf(open.folder()).version()));
    }

    private boolean isHeld(TestResult test) {
        return Optional.ofNullable(networks.get(test.sample()))
                .filter(network -> !network.held().isEmpty())
                .isPresent();
    }

    private void run(boolean sending) {
        asked = basis();
        Optional<Project> saved = project().flatMap(OpenProject::saved);
        List<Diagnostic> unreadable = project().map(OpenProject::faults).orElse(List.of());
        UnsavedFiles edits = projects().edits();
        approved = Optional.of(edits).filter(_ -> sending);
        postponed = false;
        ProjectGrants grants = grants();
        Map<Path, GrantedNetwork> used = new ConcurrentHashMap<>();
        running.start(
                cancellation -> {
                    if (!unreadable.isEmpty()) {
                        throw new Refusal(unreadable);
                    }
                    List<TestResult> results = new ArrayList<>();
                    for (Project project : saved.stream().toList()) {
                        for (Path test : project.tests()) {
                            GrantedNetwork.Grant grant = grants.networkOf(project.folder());
                            GrantedNetwork network = sending ? grant.sending() : grant.replaying();
                            used.put(test, network);
                            results.add(TestResult.of(
                                    test, project, edits, grants.engineOf(project.folder(), network), cancellation));
                        }
                    }
                    return results;
                },
                results -> {
                    networks = used;
                    if (sending) {
                        asked = basis();
                    }
                    show.accept(results);
                    // Answers may have come while the tests ran.
                    if (postponed || !asked.equals(basis())) {
                        run(false);
                    }
                });
    }
}
