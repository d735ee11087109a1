package dev.sluice.ui.workspace;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;

/** Gives a text editor a working copy. The editor saves it through {@link EditorFiles}. */
@NonNullByDefault({})
final class WorkingCopyProvider extends AbstractDocumentProvider {

    private final WorkingCopy copy;

    private final EditorFiles files;

    WorkingCopyProvider(WorkingCopy copy, EditorFiles files) {
        this.files = files;
        this.copy = copy;
    }

    @Override
    protected IDocument createDocument(Object input) {
        return copy.document();
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object input) {
        return new AnnotationModel();
    }

    /** The working copy knows for itself when it has been edited. */
    @Override
    protected void addUnchangedElementListeners(Object input, ElementInfo info) {}

    @Override
    public boolean canSaveDocument(Object input) {
        return copy.isDirty();
    }

    @Override
    public boolean mustSaveDocument(Object input) {
        return copy.isDirty();
    }

    @Override
    public boolean isModifiable(Object input) {
        return copy.isEditable();
    }

    @Override
    public boolean isReadOnly(Object input) {
        return !copy.isEditable();
    }

    @Override
    protected void doResetDocument(Object input, IProgressMonitor monitor) {
        copy.discardEdits();
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object input, IDocument document, boolean overwrite) {
        files.save(monitor);
    }

    @Override
    protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }
}
