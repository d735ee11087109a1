package dev.sluice.ui.project.widgets;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Small questions. */
public final class Prompts {
    private Prompts() {}

    /** Empty if it is cancelled. */
    public static Optional<String> text(Shell shell, String title, String question, String initial) {
        InputDialog dialog = new InputDialog(shell, title, LegacyActionTools.escapeMnemonics(question), initial, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** @param verb the words of the button that agrees, which is not the default */
    public static boolean confirm(Shell shell, String title, String question, String verb) {
        return new MessageDialog(
                                shell,
                                title,
                                null,
                                LegacyActionTools.escapeMnemonics(question),
                                MessageDialog.WARNING,
                                1,
                                verb,
                                "Cancel")
                        .open()
                == 0;
    }
}
