package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.PackExport;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.exchange.ServerChecklist;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Says that a pack is written, and what is left to do with it, as text that can be copied to whoever runs the server. */
final class ExportedDialog extends MessageDialog {
    private static final int COLUMNS = 100;
    private static final int LINES = 20;
    private static final int MARGIN = 8;
    private static final int LINE_SPACING = 2;
    private static final int INDENT = 28;

    private final PackExport export;

    ExportedDialog(Shell parent, PackExport export, Path zip) {
        super(
                parent,
                "Export Pack",
                null,
                LegacyActionTools.escapeMnemonics(
                        "Wrote " + MessageText.count(export.documents().size(), "document") + " to " + zip + ". "
                                + export.verdict()),
                INFORMATION,
                0,
                "OK");
        this.export = export;
    }

    @Override
    @NonNullByDefault({})
    protected Control createCustomArea(Composite parent) {
        StyledText text = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(LINE_SPACING);
        addList(text, ServerChecklist.NEEDS, export.checklist().needs(), ST.BULLET_DOT);
        addList(text, ServerChecklist.STEPS, export.checklist().steps(), ST.BULLET_NUMBER | ST.BULLET_TEXT);
        addList(text, "Notes:", export.hints().stream().map(Diagnostic::message).toList(), ST.BULLET_DOT);
        ControlSupport.name(text, "What is left to do");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(
                        ControlSupport.widthOf(parent, COLUMNS),
                        new PixelConverter(parent).convertHeightInCharsToPixels(LINES))
                .applyTo(text);
        return text;
    }

    private static void addList(StyledText text, String heading, List<String> items, int marks) {
        if (items.isEmpty()) {
            return;
        }
        text.append(text.getCharCount() == 0 ? "" : "\n");
        int start = text.getCharCount();
        int firstItem = text.getLineCount();
        text.append(items.stream().map(MessageText::visible).collect(joining("\n", heading + "\n", "\n")));
        text.setStyleRange(new StyleRange(start, heading.length(), null, null, SWT.BOLD));
        StyleRange room = new StyleRange();
        room.metrics = new GlyphMetrics(0, 0, INDENT);
        Bullet bullet = new Bullet(marks, room);
        bullet.text = ".";
        text.setLineBullet(firstItem, items.size(), bullet);
        text.setLineWrapIndent(firstItem, items.size(), INDENT);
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
