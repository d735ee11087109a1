package dev.sluice.ui.stepping.widgets;

import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Control;

/** Small services for controls in grids and rows. */
public final class Cells {
    private Cells() {}

    /** A hidden control takes no room. */
    public static void setVisible(Control control, boolean visible) {
        switch (control.getLayoutData()) {
            case GridData cell -> cell.exclude = !visible;
            case RowData cell -> cell.exclude = !visible;
            default -> throw new IllegalArgumentException("The control has no cell");
        }
        if (control.getVisible() != visible) {
            control.setVisible(visible);
            control.requestLayout();
        }
    }

    /** Names a control that has no label, for screen readers. */
    public static void name(Control control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    public static int widthOf(Control control, int characters) {
        return new PixelConverter(control).convertWidthInCharsToPixels(characters);
    }
}
