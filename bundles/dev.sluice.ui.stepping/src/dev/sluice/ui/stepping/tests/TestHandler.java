package dev.sluice.ui.stepping.tests;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.core.Cancellation;
import dev.sluice.project.Project;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.testing.TestCaveat;
import dev.sluice.testing.TestRecorder;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.widgets.PromptDialogs;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.stepping.WorkbenchSession;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.ProjectGrants;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Saves the current record, or its sample, as a test. {@code plugin.xml} says which, after the class's name. */
public final class TestHandler extends AbstractHandler implements IExecutableExtension {
    private static final String TITLE = "Save Test";

    private final SteppingSession session = PlatformUI.getWorkbench().getService(SteppingSession.class);
    private boolean wholeSample;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        wholeSample = name.equals("SAMPLE");
        session.listeners().add(() -> setEnabled(null));
    }

    @Override
    public void setEnabled(Object context) {

        setBaseEnabled(
                session.source().filter(source -> source.auxiliary().isEmpty()).isPresent()
                        && session.step().flatMap(Step::record).isPresent()
                        && session.planned()
                                .filter(planned -> planned.faults().isEmpty())
                                .isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        OpenProject project =
                window.getService(WorkbenchSession.class).project().orElseThrow();
        ProjectGrants grants = window.getService(ProjectGrants.class);
        Path sample = session.source().orElseThrow().sample();
        RecordId id = session.record();
        if (wholeSample) {
            record(project, grants, List.of(sample));
        } else {
            save(
                    project,
                    (saved, cancellation) ->
                            recorderOf(saved, grants, cancellation).recordOne(sample, id, now()));
        }
        return null;
    }

    /** Records the present results of some samples as their expected results. */
    static void record(OpenProject project, ProjectGrants grants, List<Path> samples) {
        save(project, (saved, cancellation) -> {
            for (Path sample : samples) {
                recorderOf(saved, grants, cancellation).record(sample, now());
            }
        });
    }

    /** A test must pass from what is on disk, so the editors are saved first. */
    private static void save(OpenProject project, OpenProject.Change change) {
        if (PlatformUI.getWorkbench().saveAllEditors(false)) {
            ViewSupport.reveal(ViewIds.TESTS);
            project.change(TITLE, change, () -> {});
        }
    }

    private static TestRecorder recorderOf(Project saved, ProjectGrants grants, Cancellation cancellation) {
        return new TestRecorder(saved, grants.sendingEngineOf(saved.folder()), TestHandler::confirm, cancellation);
    }

    private static void confirm(TestCaveat caveat) {
        PromptDialogs.confirmOrCancel(
                TITLE,
                caveat.text(),
                caveat.kind() == TestCaveat.Kind.EMPTY_RESULT ? "&Expect No Output" : "&Save Test");
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }
}
