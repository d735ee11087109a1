package dev.sluice.ui.project.wizards;

import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.ui.common.SupersedingJob;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;

/** A field for a file, which is recognised and parsed whenever it names another, or is to be read in another way. */
final class LogFileField {
    private final SinglePageWizard page;
    private final Text path;
    private final SupersedingJob reading;
    private final Runnable changed;
    private ReadingChoices choices = ReadingChoices.NONE;
    private Optional<RecognisedLog> recognised = Optional.empty();

    /** @param changed is called as the file changes, and again once it has been read */
    LogFileField(SinglePageWizard page, Text path, Runnable changed) {
        this.page = page;
        this.path = path;
        this.changed = changed;
        reading = page.previewJob("Reading a file");
        path.addModifyListener(_ -> read());
    }

    private void read() {
        String typed = path.getText();
        ReadingChoices wanted = choices;
        recognised = Optional.empty();
        changed.run();
        reading.start(
                cancellation -> RecognisedLog.of(
                        WizardRows.pathOf(typed, "a file"), wanted, page.grants.engine(), cancellation),
                found -> {
                    recognised = Optional.of(found);
                    changed.run();
                },
                page::refuse);
    }

    Optional<RecognisedLog> recognised() {
        return recognised;
    }

    void set(Path file) {
        path.setText(file.toString());
    }

    void readAs(ReadingChoices others) {
        choices = others;
        if (!path.getText().isBlank()) {
            read();
        }
    }
}
