package dev.sluice.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.ui.common.Icon;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;

/** A document that can be read and not edited, as it belongs to a library. */
@NonNullByDefault({})
public record LibraryInput(Document document) implements IStorageEditorInput, IEncodedStorage {
    @Override
    public String getName() {
        return document.name() + " (library)";
    }

    @Override
    public String getToolTipText() {
        return document + ", which is read-only";
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.of(document.type()).descriptor();
    }

    @Override
    public IStorage getStorage() {
        return this;
    }

    @Override
    public InputStream getContents() {
        return new ByteArrayInputStream(document.mainFile().bytes());
    }

    @Override
    public String getCharset() {
        return UTF_8.name();
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public IPath getFullPath() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
