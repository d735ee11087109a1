package dev.sluice.ui.stepping;

import dev.sluice.application.session.SessionEditors;
import dev.sluice.content.Document;
import dev.sluice.language.SampleFacts;
import dev.sluice.ui.editors.EditorContext;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProjects;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;

/** Does in the workbench's editors what a session asks of them. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
record WorkbenchEditors(IWorkbench workbench, OpenProjects projects, EditorContext context) implements SessionEditors {

    @Override
    public void reveal(Path folder, Document code) {
        Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .or(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst())
                .flatMap(window -> WorkbenchProjects.find(projects, folder)
                        .map(project -> new EditorOpener(window.getActivePage(), project)))
                .ifPresent(editors -> editors.open(code, false));
    }

    @Override
    public void learn(Path folder, SampleFacts facts, boolean sampleChanged) {
        WorkbenchProjects.find(projects, folder).ifPresent(project -> context.learn(project, facts, sampleChanged));
    }
}
