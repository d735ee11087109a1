package dev.sluice.ui.project.export;

import dev.sluice.content.pack.PackFormat;
import dev.sluice.ui.project.OpenProject;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks where the pack goes, and in which format. */
final class ExportPage extends WizardPage {
    private final IDialogSettings settings;
    private String destination;
    private PackFormat format;

    ExportPage(OpenProject project) {
        super("export", "Export " + project.name(), null);
        setDescription("Writes the project's documents, and no library's, as a zip that Stroom imports.");
        settings = DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportPage.class))
                        .getDialogSettings(),
                "export " + project.folder());
        destination = Objects.toString(
                settings.get("zip"),
                Path.of(System.getProperty("user.home"), project.folder().getFileName() + ".zip")
                        .toString());
        format = settings.getBoolean("v2") ? PackFormat.V2 : PackFormat.V1;
    }

    Path zip() {
        return Path.of(destination);
    }

    PackFormat format() {
        return format;
    }

    void remember() {
        settings.put("zip", destination);
        settings.put("v2", format == PackFormat.V2);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        WidgetFactory.label(SWT.NONE).text("&Zip file:").create(form);
        Text file = WidgetFactory.text(SWT.BORDER).text(destination).create(form);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT)
                .applyTo(file);
        file.addModifyListener(_ -> {
            destination = file.getText().strip();
            check();
        });
        WidgetFactory.button(SWT.PUSH)
                .text("B&rowse…")
                .onSelect(_ -> browse(file))
                .create(form);
        addFormat(form, "Format:", PackFormat.V1, "V&1, which Stroom 7.0 to 7.13 all import");
        addFormat(form, "", PackFormat.V2, "V&2, which keeps every detail and needs Stroom 7.11 or later");
        setControl(form);
        check();
    }

    private void addFormat(Composite form, String label, PackFormat choice, String text) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        Button button = WidgetFactory.button(SWT.RADIO)
                .text(text)
                .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                .create(form);
        button.setSelection(format == choice);
        button.addListener(SWT.Selection, _ -> format = button.getSelection() ? choice : format);
    }

    private void browse(Text file) {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFilterExtensions("*.zip");
        dialog.setFilterPath(new File(destination).getParent());
        dialog.setFileName(new File(destination).getName());
        dialog.openDialog().ifPresent(file::setText);
    }

    private void check() {
        File zip = new File(destination);
        String fault = null;
        if (!zip.isAbsolute() || !destination.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            fault = "Give the full path of a file whose name ends in .zip.";
        } else if (!zip.getParentFile().isDirectory()) {
            fault = "There is no folder " + zip.getParent() + ".";
        }
        setErrorMessage(fault);
        setMessage(zip.exists() ? "This will replace the " + zip.getName() + " that is there." : null, WARNING);
        setPageComplete(fault == null);
    }
}
