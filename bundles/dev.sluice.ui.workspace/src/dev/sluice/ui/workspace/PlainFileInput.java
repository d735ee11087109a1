package dev.sluice.ui.workspace;

import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.Icon;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;

/** A file in a project's folder that is no document's, such as a sample's data. */
@NonNullByDefault({})
final class PlainFileInput extends ProjectInput {

    private final EditedFile file;

    PlainFileInput(OpenProject project, Path file) {
        super(project);
        this.file = new EditedFile(file, Optional.empty());
    }

    @Override
    EditedFile file() {
        return file;
    }

    @Override
    Optional<IFile> resource() {
        return project().fileAt(file.path());
    }

    @Override
    public String getName() {
        return file.name();
    }

    @Override
    public String getToolTipText() {
        return project().name() + "/" + pathInProject();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.FILE.descriptor();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PlainFileInput input && project() == input.project() && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
