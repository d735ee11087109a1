package dev.sluice.ui.workspace;

import dev.sluice.content.DocumentRef;
import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.Icon;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;

/** A document of a project. Its UUID identifies it, so it is the same input after a rename or a move. */
@NonNullByDefault({})
final class DocumentInput extends ProjectInput {
    private EditedFile body;

    /** @param body must have an owner */
    DocumentInput(OpenProject project, EditedFile body) {
        super(project);
        this.body = body;
    }

    @Override
    EditedFile file() {
        body = project().saved().map(body::in).orElse(body);
        return body;
    }

    @Override
    Optional<IFile> resource() {
        return project().fileOf(body.owner().orElseThrow().ref());
    }

    DocumentRef document() {
        return file().owner().orElseThrow().ref();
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

    @Override
    public boolean equals(Object other) {
        return other instanceof DocumentInput input && project() == input.project() && uuid().equals(input.uuid());
    }

    @Override
    public int hashCode() {
        return uuid().hashCode();
    }

    private String uuid() {
        return body.owner().orElseThrow().uuid();
    }
}
