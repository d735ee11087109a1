package dev.sluice.ui.workspace;

import static java.util.stream.Collectors.toMap;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileState;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.UiThread;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/** The working copies that editors hold. It says when typing in any of them pauses. It belongs to the UI thread. */
final class UnsavedEdits {

    private final Runnable keepCopies;
    private final Runnable changed;
    private final Runnable paused = this::encode;

    /** Each copy, with the number of its holders. */
    private final Map<WorkingCopy, Integer> copies = new LinkedHashMap<>();

    private final SupersedingJob reading = new SupersedingJob("Reading the open files");
    private final SupersedingJob encoding = new SupersedingJob("Encoding the unsaved edits");

    /** @param keepCopies brings the recovery copies up to date */
    UnsavedEdits(Runnable keepCopies, Runnable changed) {
        this.keepCopies = keepCopies;
        this.changed = changed;
    }

    /** Gives a file's working copy, which is kept until it is released. Nothing is written, even if there is no file. */
    WorkingCopy hold(EditedFile file, Optional<OpenProject> project) throws Refusal {
        Optional<WorkingCopy> held = find(file);
        WorkingCopy copy = held.isPresent() ? held.get() : read(file, project);
        copies.merge(copy, 1, Integer::sum);
        return copy;
    }

    private WorkingCopy read(EditedFile file, Optional<OpenProject> project) throws Refusal {
        FileState disk = FileState.read(file, project.flatMap(OpenProject::saved));
        return find(disk.file()).orElseGet(() -> new WorkingCopy(disk, project, this::restartTimer));
    }

    /** An editor lets go of edits only after the workbench has asked whether to save them. */
    void release(WorkingCopy copy) {
        if (copies.merge(copy, -1, Integer::sum) == 0) {
            copies.remove(copy);
            restartTimer();
        }
    }

    boolean isHeld(WorkingCopy copy) {
        return copies.containsKey(copy);
    }

    private Optional<WorkingCopy> find(EditedFile file) {
        return copies.keySet().stream()
                .filter(copy -> copy.file().path().equals(file.path()))
                .findFirst();
    }

    /** By the id of each copy that has edits. */
    Map<String, UnsavedText> drafts() {
        return copies.keySet().stream()
                .filter(WorkingCopy::isDirty)
                .collect(toMap(WorkingCopy::id, WorkingCopy::draft));
    }

    UnsavedFiles now() {
        Map<Path, byte[]> files = new HashMap<>();
        drafts().values().forEach(draft -> files.put(draft.file().path(), draft.bytes()));
        return new UnsavedFiles(files);
    }

    /** Compares each copy with the disk, and finds those whose documents have moved. */
    void refresh() {
        List<Supplier<Runnable>> reads =
                copies.keySet().stream().map(UnsavedEdits::readingOf).toList();
        reading.start(
                _ -> reads.stream().map(Supplier::get).toList(),
                updates -> {
                    updates.forEach(Runnable::run);
                    changed.run();
                },
                _ -> changed.run());
    }

    /** Work for a job, which gives what is then to be done on the UI thread. */
    private static Supplier<Runnable> readingOf(WorkingCopy copy) {
        FileState before = copy.disk();
        Optional<Project> project = copy.project().flatMap(OpenProject::saved);
        return () -> {
            try {
                FileState now = FileState.read(before.file(), project);
                return () -> {
                    // A save may have overtaken this.
                    if (copy.disk() == before) {
                        copy.update(now);
                    }
                };
            } catch (Refusal toldOnSaving) {
                return () -> {};
            }
        };
    }

    boolean isReading() {
        return reading.isBusy();
    }

    /** Each call postpones the timer, so it fires only when typing pauses. */
    private void restartTimer() {
        UiThread.later(() -> Display.getCurrent().timerExec(OpenProjects.PAUSE_MILLIS, paused));
    }

    /** Encodes the edits in a job, so that the listeners need not do so on the UI thread. */
    private void encode() {
        keepCopies.run();
        Collection<UnsavedText> drafts = drafts().values();
        encoding.start(_ -> drafts.stream().map(UnsavedText::bytes).toList(), _ -> changed.run(), _ -> changed.run());
    }
}
