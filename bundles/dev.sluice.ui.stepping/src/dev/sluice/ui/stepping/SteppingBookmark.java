package dev.sluice.ui.stepping;

import dev.sluice.stepping.index.RecordId;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.SampleFolder;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Where stepping was, for the next start; and where the command line has asked for it to be. */
final class SteppingBookmark {
    private final IDialogSettings settings = PlatformUI.getDialogSettingsProvider(
                    FrameworkUtil.getBundle(SteppingBookmark.class))
            .getDialogSettings();
    private Optional<OpenProject> preferred = Optional.empty();

    void save(SampleFolder sample, RecordId record, String element) {
        settings.put("sample", sample.folder().toString());
        settings.put("record", record.toString());
        settings.put("element", element);
    }

    Optional<SampleFolder> sample() {
        return SteppingSource.samples().stream()
                .filter(sample -> sample.folder().toString().equals(settings.get("sample")))
                .findFirst();
    }

    RecordId record() {
        return RecordId.parse(Objects.toString(settings.get("record"), ""), 1).orElse(RecordId.FIRST);
    }

    String element() {
        return Objects.toString(settings.get("element"), "");
    }

    void prefer(OpenProject project) {
        preferred = Optional.of(project);
    }

    Optional<SampleFolder> takePreferred() {
        Optional<SampleFolder> made = OpenProjects.get()
                .takeWantedSample()
                .flatMap(folder -> SteppingSource.samples().stream()
                        .filter(sample -> sample.folder().equals(folder))
                        .findFirst());
        Optional<SampleFolder> found = preferred.flatMap(project -> sample().filter(last -> last.project() == project)
                .or(() -> SampleFolder.allOf(project).stream().findFirst()));
        preferred = Optional.empty();
        return made.or(() -> found);
    }
}
