package dev.sluice.ui.project.wizards;

import dev.sluice.scaffold.Intake;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Latest;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A field for a file, which is recognised and parsed whenever it names another. */
final class IntakeField {
    private final Text path;
    private Optional<Intake> intake = Optional.empty();

    /** @param changed is called as the file changes, and again once it has been read */
    IntakeField(OnePage page, Composite form, String label, Runnable changed) {
        path = Rows.file(form, label);
        Latest reading = page.latest("Reading a file");
        path.addModifyListener(_ -> {
            String typed = path.getText();
            intake = Optional.empty();
            changed.run();
            reading.start(
                    cancellation -> Intake.of(Rows.pathOf(typed, "a file"), Grants.engine(), cancellation),
                    found -> {
                        intake = Optional.of(found);
                        changed.run();
                    },
                    page::refuse);
        });
    }

    Optional<Intake> intake() {
        return intake;
    }

    void set(Path file) {
        path.setText(file.toString());
    }
}
