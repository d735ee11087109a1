package dev.sluice.ui.common.widgets;

import dev.sluice.ui.common.Icon;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Lays out and names controls in grids and rows. */
public final class ControlSupport {
    private ControlSupport() {}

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

    /** A strip of controls across one cell of a grid. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(4, 0).applyTo(row);
        return row;
    }

    /** A flat button with just a picture. */
    public static Control button(Composite parent, Icon icon, String tip, Runnable pressed) {
        ToolItem item = new ToolItem(new ToolBar(parent, SWT.FLAT), SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, _ -> pressed.run());
        name(item.getParent(), tip);
        return item.getParent();
    }

    public static int widthOf(Control control, int characters) {
        return new PixelConverter(control).convertWidthInCharsToPixels(characters);
    }
}
