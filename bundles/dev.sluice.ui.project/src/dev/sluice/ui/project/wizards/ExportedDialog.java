package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.project.Export;
import dev.sluice.ui.project.widgets.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Says that a pack is written, and what is left to do with it, as text that can be copied to whoever runs the server. */
final class ExportedDialog extends MessageDialog {
    private static final int COLUMNS = 100;
    private static final int LINES = 16;

    private final Export export;

    ExportedDialog(Shell parent, Export export, Path zip) {
        super(
                parent,
                "Export Pack",
                null,
                LegacyActionTools.escapeMnemonics("Wrote "
                        + Words.count(export.documents().size(), "document") + " to " + zip + ". " + export.verdict()),
                INFORMATION,
                0,
                "OK");
        this.export = export;
    }

    @Override
    @NonNullByDefault({})
    protected Control createCustomArea(Composite parent) {
        List<String> lines = new ArrayList<>(export.checklist().lines());
        if (!export.hints().isEmpty()) {
            lines.addAll(List.of("", "Notes:"));
            export.hints().forEach(hint -> lines.add("  - " + hint.message()));
        }
        Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setText(lines.stream().map(Words::visible).collect(joining("\n")));
        Cells.name(text, "What is left to do");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Cells.widthOf(parent, COLUMNS), new PixelConverter(parent).convertHeightInCharsToPixels(LINES))
                .applyTo(text);
        return text;
    }

    /** The keyboard starts at the button, so that Enter closes the dialog. */
    @Override
    protected boolean customShouldTakeFocus() {
        return false;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
