package dev.sluice.ui.workspace;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.project.EditedFile;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PlatformUI;

/**
 * A file of an open project, as an editor's input. It adapts to the file's resource, but does not depend on that resource's path,
 * which changes with the project's name.
 */
@NonNullByDefault({})
abstract sealed class ProjectInput implements IEditorInput, IPersistableElement permits DocumentInput, PlainFileInput {

    /** The id is stored in users' layouts, and so follows no bundle's name. */
    static final String FACTORY = "dev.sluice.ui.project.documentInput";

    private final OpenProject project;

    ProjectInput(OpenProject project) {
        this.project = project;
    }

    final OpenProject project() {
        return project;
    }

    /** Where it was last seen. */
    abstract EditedFile file();

    abstract Optional<IFile> resource();

    /** Its editor finds out, once the project has been read. */
    @Override
    public final boolean exists() {
        return true;
    }

    @Override
    public final <T> T getAdapter(Class<T> type) {
        return type == IFile.class || type == IResource.class
                ? resource().map(type::cast).orElse(null)
                : null;
    }

    @Override
    public final IPersistableElement getPersistable() {
        return project.contains(file().path()) ? this : null;
    }

    @Override
    public final String getFactoryId() {
        return FACTORY;
    }

    final IPath pathInProject() {
        return IPath.fromPath(project.folder().relativize(file().path()));
    }

    @Override
    public final void saveState(IMemento memento) {
        memento.putString("project", HomePaths.toStore(project.folder()).toString());
        memento.putString("file", pathInProject().toPortableString());
        file().owner().ifPresent(document -> {
            memento.putString("type", document.type().name());
            memento.putString("uuid", document.uuid());
            memento.putString("name", document.name());
        });
    }

    /** Restores the editors of the last start. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            String folder = memento.getString("project");
            IPath file = IPath.fromPortableString(memento.getString("file"));
            for (OpenProject project :
                    PlatformUI.getWorkbench().getService(OpenProjects.class).all()) {
                // An earlier layout gives only a resource's path: the project's UUID, its link, and then the file.
                if (folder == null
                        ? project.resources().project().firstName().equals(file.segment(0))
                        : project.folder().equals(HomePaths.resolve(folder))) {
                    return inputOf(
                            project,
                            project.folder()
                                    .resolve((folder == null ? file.removeFirstSegments(2) : file).toOSString()),
                            memento);
                }
            }
            return null;
        }

        private static ProjectInput inputOf(OpenProject project, Path file, IMemento memento) {
            if (memento.getString("uuid") == null) {
                return new PlainFileInput(project, file);
            }
            DocumentRef document = new DocumentRef(
                    new DocumentType(memento.getString("type")), memento.getString("uuid"), memento.getString("name"));
            return new DocumentInput(
                    project, new EditedFile(file, Optional.of(Document.of(document, JsonObject.EMPTY))));
        }
    }
}
