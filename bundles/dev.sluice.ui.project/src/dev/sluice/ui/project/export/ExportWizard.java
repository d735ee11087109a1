package dev.sluice.ui.project.export;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.ui.project.OpenProject;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;

/** Writes the pack, and says what a server will make of it. */
final class ExportWizard extends Wizard {
    private static final int MOST_HINTS = 6;

    private final Path folder;
    private final ExportPage page;

    ExportWizard(OpenProject project) {
        folder = project.folder();
        page = new ExportPage(project);
        addPage(page);
        setWindowTitle("Export Pack");
    }

    @Override
    public boolean performFinish() {
        Path zip = page.zip();
        PackFormat format = page.format();
        List<Diagnostic> hints = new ArrayList<>();
        try {
            getContainer().run(true, false, _ -> {
                try {
                    hints.addAll(Project.open(folder).export(zip, format));
                } catch (Refusal refusal) {
                    throw new InvocationTargetException(refusal);
                }
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof Refusal refusal)) {
                throw new IllegalStateException(e.getCause());
            }
            page.setErrorMessage(refusal.reasons().getFirst().message());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        page.remember();
        String told = hints.stream()
                .limit(MOST_HINTS)
                .map(hint -> "\n\n• " + hint.message())
                .collect(joining());
        String untold =
                hints.size() > MOST_HINTS ? "\n\nsluice export lists " + (hints.size() - MOST_HINTS) + " more." : "";
        MessageDialog.openInformation(
                getShell(),
                getWindowTitle(),
                LegacyActionTools.escapeMnemonics(
                        "Wrote " + zip + ". In Stroom, choose Tools, then Import." + told + untold));
        return true;
    }
}
