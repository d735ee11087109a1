package dev.sluice.ui.common.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;

/** The system's clipboard. */
public final class ClipboardAccess {
    private ClipboardAccess() {}

    public static void copy(String text) {
        if (text.isEmpty()) {
            return;
        }
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    /** Makes the workbench's Copy command, and the one in a part's own menu, do this while the part is active. */
    public static IAction copyAction(IViewSite site, Runnable copy) {
        IAction action = new Action("&Copy") {
            @Override
            public void run() {
                // The command is the part's, but a field that has the focus expects it.
                switch (Display.getCurrent().getFocusControl()) {
                    case Text field -> field.copy();
                    case Combo field -> field.copy();
                    case null, default -> copy.run();
                }
            }
        };
        action.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
        site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), action);
        return action;
    }
}
