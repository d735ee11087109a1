package dev.sluice.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.project.Edits;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;

/** Watches every open text for typing, and says so once the typing pauses. */
final class UnsavedEdits implements IFileBufferListener, IDocumentListener {
    private final Runnable paused;

    UnsavedEdits(Runnable paused) {
        this.paused = paused;
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        buffers.addFileBufferListener(this);
        Stream.of(buffers.getFileBuffers()).forEach(this::bufferCreated);
    }

    /** To be called on the UI thread, where documents change. */
    Edits now() {
        Map<Path, byte[]> files = new HashMap<>();
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            if (buffer instanceof ITextFileBuffer text && text.isDirty() && text.getFileStore() != null) {
                files.put(
                        AtomicFileSystem.pathOf(text.getFileStore().toURI()),
                        text.getDocument().get().getBytes(Charset.forName(text.getEncoding(), UTF_8)));
            }
        }
        return new Edits(files);
    }

    /** As an edit, if an editor has the file open. */
    static void replaceText(Path file, byte[] bytes) {
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            if (buffer instanceof ITextFileBuffer text
                    && text.getFileStore() != null
                    && AtomicFileSystem.pathOf(text.getFileStore().toURI()).equals(file)) {
                text.getDocument().set(new String(bytes, Charset.forName(text.getEncoding(), UTF_8)));
            }
        }
    }

    /** Setting the timer again puts it back. */
    private void restartTimer() {
        UiThread.later(() -> Display.getCurrent().timerExec(Projects.PAUSE_MILLIS, paused));
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            text.getDocument().addDocumentListener(this);
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        restartTimer();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        restartTimer();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
