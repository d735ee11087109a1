package dev.sluice.ui.app;

import dev.sluice.ui.project.Grants;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PathEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Lets the user, and no one else, grant stylesheets the network or some folders. */
public final class TrustPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public TrustPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Grants.STORE);
        setDescription(
                "A pack is someone else's code, and a sample is sensitive data. Unless you allow it here, a stylesheet"
                        + " opens no connection and reads no file.");
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                Grants.NETWORK, "Allow &network connections and host name lookups", getFieldEditorParent()));
        addField(new PathEditor(
                Grants.FOLDERS, "&Folders that stylesheets may read:", "Choose a folder", getFieldEditorParent()));
    }
}
