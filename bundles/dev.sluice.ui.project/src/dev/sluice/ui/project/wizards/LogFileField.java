package dev.sluice.ui.project.wizards;

import dev.sluice.authoring.RecognisedLog;
import dev.sluice.ui.common.SupersedingJob;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A field for a file, which is recognised and parsed whenever it names another. */
final class LogFileField {
    private final Text path;
    private Optional<RecognisedLog> recognised = Optional.empty();

    /** @param changed is called as the file changes, and again once it has been read */
    LogFileField(SinglePageWizard page, Composite form, String label, Runnable changed) {
        path = WizardRows.file(form, label);
        SupersedingJob reading = page.previewJob("Reading a file");
        path.addModifyListener(_ -> {
            String typed = path.getText();
            recognised = Optional.empty();
            changed.run();
            reading.start(
                    cancellation ->
                            RecognisedLog.of(WizardRows.pathOf(typed, "a file"), page.grants.engine(), cancellation),
                    found -> {
                        recognised = Optional.of(found);
                        changed.run();
                    },
                    page::refuse);
        });
    }

    Optional<RecognisedLog> recognised() {
        return recognised;
    }

    void set(Path file) {
        path.setText(file.toString());
    }
}
