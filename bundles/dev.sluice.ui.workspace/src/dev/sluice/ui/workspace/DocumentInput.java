package dev.sluice.ui.workspace;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.Icon;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PlatformUI;

/** A document of a project. Its UUID identifies it, so it is the same input after a rename or a move. */
@NonNullByDefault({})
public final class DocumentInput implements IEditorInput, IPersistableElement {

    private static final String FACTORY = "dev.sluice.ui.project.documentInput";

    private final OpenProject project;
    private EditedFile body;

    /** @param body must have an owner */
    DocumentInput(OpenProject project, EditedFile body) {
        this.project = project;
        this.body = body;
    }

    OpenProject project() {
        return project;
    }

    /** As it was last seen. */
    EditedFile body() {
        body = project.saved().map(body::in).orElse(body);
        return body;
    }

    public DocumentRef document() {
        return body().owner().orElseThrow().ref();
    }

    @Override
    public String getName() {
        return document().name();
    }

    @Override
    public String getToolTipText() {
        return document().toString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.of(document().type()).descriptor();
    }

    /** Its editor finds out, once the project has been read. */
    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DocumentInput input && project == input.project && uuid().equals(input.uuid());
    }

    @Override
    public int hashCode() {
        return uuid().hashCode();
    }

    private String uuid() {
        return body.owner().orElseThrow().uuid();
    }

    @Override
    public IPersistableElement getPersistable() {
        return project.fileAt(body().path()).isPresent() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return FACTORY;
    }

    @Override
    public void saveState(IMemento memento) {
        DocumentRef document = document();
        memento.putString(
                "file", project.fileAt(body.path()).orElseThrow().getFullPath().toPortableString());
        memento.putString("type", document.type().name());
        memento.putString("uuid", document.uuid());
        memento.putString("name", document.name());
    }

    /** Restores the editors of the last start. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            IFile file = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(memento.getString("file")));
            Document document = Document.of(
                    new DocumentRef(
                            new DocumentType(memento.getString("type")),
                            memento.getString("uuid"),
                            memento.getString("name")),
                    JsonObject.EMPTY);
            for (OpenProject project :
                    PlatformUI.getWorkbench().getService(OpenProjects.class).all()) {
                if (project.resource().equals(file.getProject())) {
                    return new DocumentInput(
                            project, new EditedFile(file.getLocation().toPath(), Optional.of(document)));
                }
            }
            return null;
        }
    }
}
