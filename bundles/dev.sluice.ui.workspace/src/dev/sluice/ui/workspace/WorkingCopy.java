package dev.sluice.ui.workspace;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.project.EditedFile;
import dev.sluice.project.EncodedText;
import dev.sluice.project.FileState;
import dev.sluice.syntax.TextEdit;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/**
 * The text of one file, for as long as an editor holds it. It keeps up with the disk while it has no edits, and nothing that
 * happens on disk takes an edit away. It belongs to the UI thread.
 */
final class WorkingCopy {

    /** How the text relates to its file on disk. */
    enum State {
        SAVED,
        EDITED,
        /** Its edits are from before a crash. */
        RECOVERED,
        /** It has edits, and the file has changed since they were begun. */
        OUTDATED,
        /** Its file has gone. */
        DELETED
    }

    /** No document has this stamp. */
    private static final long NEVER_SAVED = Long.MIN_VALUE;

    private final String id = UUID.randomUUID().toString();
    private final org.eclipse.jface.text.Document document;
    private final Optional<OpenProject> project;
    private final ChangeListeners listeners = new ChangeListeners();
    private FileState disk;

    /** What the text was edited from. */
    private String base;

    private EncodedText origin;
    private long savedStamp;
    private boolean recovered;
    private boolean shownDirty;
    private @Nullable UnsavedText draft;

    /** @param changed is told of each change to the text */
    WorkingCopy(FileState disk, Optional<OpenProject> project, Runnable changed) {
        this.disk = disk;
        this.project = project;
        base = disk.digest();
        origin = disk.content();
        document = new org.eclipse.jface.text.Document(origin.text());
        savedStamp = document.getModificationStamp();
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                draft = null;
                changed.run();
                if (shownDirty != isDirty()) {
                    announce();
                }
            }
        });
    }

    IDocument document() {
        return document;
    }

    EditedFile file() {
        return disk.file();
    }

    Charset charset() {
        return origin.charset();
    }

    boolean isEditable() {
        return origin.isEditable();
    }

    /** Undoing an edit gives a document its earlier stamp again. */
    boolean isDirty() {
        return document.getModificationStamp() != savedStamp;
    }

    State state() {
        if (!disk.exists()) {
            return State.DELETED;
        } else if (!isDirty()) {
            return State.SAVED;
        } else if (!base.equals(disk.digest())) {
            return State.OUTDATED;
        }
        return recovered ? State.RECOVERED : State.EDITED;
    }

    /** Told when its state or its file may have changed. */
    ChangeListeners listeners() {
        return listeners;
    }

    /** Call this only when the user has asked for it, since the edits cannot be brought back. */
    void discardEdits() {
        load(disk);
    }

    String id() {
        return id;
    }

    Optional<OpenProject> project() {
        return project;
    }

    FileState disk() {
        return disk;
    }

    /** The unsaved text. It is the same object until the text or its file changes. */
    UnsavedText draft() {
        UnsavedText known = draft;
        if (known == null || !known.file().equals(file())) {
            known = new UnsavedText(project.map(OpenProject::folder), file(), base, origin, document.get());
            draft = known;
        }
        return known;
    }

    /** Takes note of what is now on disk. */
    void update(FileState now) {
        boolean sameBytes = now.digest().equals(base);
        boolean sameEncoding = now.content().charset().equals(charset());
        if (now.exists() && !isDirty() && !(sameBytes && sameEncoding)) {
            load(now);
            return;
        }
        // Another encoding may be able to hold what was typed, but must not change what was there.
        if (sameBytes && !sameEncoding && now.content().text().equals(origin.text())) {
            origin = now.content();
            draft = null;
        }
        disk = now;
        announce();
    }

    long stamp() {
        return document.getModificationStamp();
    }

    /** @param stamp that of the text that was written. Events are handled during a slow save, so there may be a later edit. */
    void saved(FileState now, long stamp) {
        if (stamp == stamp()) {
            load(now);
        } else {
            disk = now;
            base = now.digest();
            origin = now.content();
            savedStamp = NEVER_SAVED;
            draft = null;
            announce();
        }
    }

    /** Shows a file's text, by the least edit so that the caret and the marks stay. */
    private void load(FileState now) {
        disk = now;
        base = now.digest();
        origin = now.content();
        recovered = false;
        show(origin.text());
        savedStamp = document.getModificationStamp();
        announce();
    }

    /** Takes the edits that a crash has left. */
    void recover(UnsavedText left) {
        if (!left.base().equals(base)) {
            base = left.base();
            origin = left.origin();
        }
        recovered = true;
        draft = null;
        show(left.text());
        savedStamp = NEVER_SAVED;
        announce();
    }

    private void show(String text) {
        String shown = document.get();
        if (!shown.equals(text)) {
            TextEdit edit = TextEdit.between(shown, text);
            try {
                document.replace(edit.range().start(), edit.range().length(), edit.text());
            } catch (BadLocationException e) {
                throw new IllegalStateException("The edit was made for this text", e);
            }
        }
    }

    private void announce() {
        shownDirty = isDirty();
        listeners.fire();
    }
}
