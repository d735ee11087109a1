package dev.sluice.ui.common.widgets;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Dialogs that ask for a line of text, or for confirmation. */
public final class PromptDialogs {
    private PromptDialogs() {}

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

    /**
     * Asks from a job, which waits for the answer.
     *
     * @throws OperationCanceledException unless the user agrees, so that the job ends without a word
     */
    public static void confirmOrCancel(String title, String question, String verb) {
        if (!PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(() -> confirm(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, question, verb))) {
            throw new OperationCanceledException();
        }
    }

    /** Items to follow a dialog's words, each on a line of its own. */
    public static String listOf(List<String> items, int most) {
        return items.stream().limit(most).map(item -> "\n• " + item).collect(joining())
                + (items.size() > most ? "\nand " + (items.size() - most) + " more" : "");
    }
}
