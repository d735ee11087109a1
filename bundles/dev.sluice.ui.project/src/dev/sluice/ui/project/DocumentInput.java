package dev.sluice.ui.project;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.part.FileEditorInput;

/** A document's body in its project, under the name by which people know it. */
public final class DocumentInput extends FileEditorInput {
    private static final String FACTORY = "dev.sluice.ui.project.documentInput";

    private final DocumentRef document;

    DocumentInput(IFile body, DocumentRef document) {
        super(body);
        this.document = document;
    }

    public DocumentRef document() {
        return document;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public String getToolTipText() {
        return document.toString();
    }

    @Override
    public String getFactoryId() {
        return FACTORY;
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("file", getFile().getFullPath().toPortableString());
        memento.putString("type", document.type().name());
        memento.putString("uuid", document.uuid());
        memento.putString("name", document.name());
    }

    /** Restores the editors of the last start. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new DocumentInput(
                    ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .getFile(IPath.fromPortableString(memento.getString("file"))),
                    new DocumentRef(
                            new DocumentType(memento.getString("type")),
                            memento.getString("uuid"),
                            memento.getString("name")));
        }
    }
}
