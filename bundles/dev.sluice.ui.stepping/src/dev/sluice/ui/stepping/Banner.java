package dev.sluice.ui.stepping;

import dev.sluice.ui.project.Icon;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** A line of explanation across the top of a view's grid, which takes no room while there is nothing to say. */
public final class Banner {
    private final CLabel label;
    private final GridData cell = GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(0, SWT.DEFAULT)
            .create();

    public Banner(Composite parent) {
        label = new CLabel(parent, SWT.NONE);
        label.setLayoutData(cell);
        hide();
    }

    public void show(Icon icon, String text) {
        label.setImage(icon.image());
        label.setText(LegacyActionTools.escapeMnemonics(text));
        setVisible(true);
    }

    public void hide() {
        setVisible(false);
    }

    private void setVisible(boolean visible) {
        if (cell.exclude == visible) {
            cell.exclude = !visible;
            label.setVisible(visible);
            label.requestLayout();
        }
    }
}
