package dev.sluice.ui.project.wizards;

import dev.sluice.application.SampleActions;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a sample of a log, for a pipeline that is already there. */
final class SamplePage extends SinglePageWizard {
    private final Project project;
    private final Optional<Document> selected;
    private Supplier<Work> work = () -> Work.NOTHING;

    SamplePage(IWorkbenchWindow window, Project project, Optional<Document> selected) {
        super(
                window,
                "New Sample",
                "Add a sample to " + project.name(),
                "Choose a log or a zip of downloaded streams, and the pipeline through which to step it.");
        this.project = project;
        this.selected = selected;
    }

    @Override
    void fill(Composite form) {
        Text log = WizardRows.fileOrFolder(form, "&Log:");
        Combo pipeline = WizardRows.choice(form, "&Pipeline:");
        List<Document> pipelines = project.pipelines();
        pipeline.setItems(pipelines.stream().map(Document::name).toArray(String[]::new));
        pipeline.select(Math.max(selected.map(pipelines::indexOf).orElse(0), 0));
        if (pipelines.isEmpty()) {
            setErrorMessage("The project has no pipeline yet. Make a translation first.");
        }
        log.addModifyListener(_ -> setPageComplete(!log.getText().isBlank() && !pipelines.isEmpty()));
        work = () -> {
            String typed = log.getText();
            Document chosen = pipelines.get(pipeline.getSelectionIndex());
            return _ -> {
                Path sample =
                        SampleActions.addLog(project, WizardRows.pathOf(typed, "a log"), chosen, DiagnosticLog.DISCARD);
                return () -> projects.show(project.folder(), Optional.of(sample));
            };
        };
    }

    @Override
    Work work() {
        return work.get();
    }
}
