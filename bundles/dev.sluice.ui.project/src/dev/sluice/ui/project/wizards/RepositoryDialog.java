package dev.sluice.ui.project.wizards;

import dev.sluice.exchange.PackSource;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a Git repository, and for what to take from it. */
final class RepositoryDialog extends Dialog {

    private Optional<PackSource> source = Optional.empty();

    RepositoryDialog(Shell parent) {
        super(parent);
    }

    /** Empty if it is cancelled. */
    Optional<PackSource> ask() {
        return open() == OK ? source : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add Library");
        Composite form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 3;
        Text url = WizardRows.text(form, "&URL:");
        url.setMessage("Such as https://git.example/team/content.git");
        Text branch = WizardRows.text(form, "&Branch or tag:");
        branch.setMessage("The repository's default");
        Text folder = WizardRows.text(form, "&Folder:");
        folder.setMessage("All of the repository");
        for (Text field : List.of(url, branch, folder)) {
            field.addModifyListener(_ -> {
                source = Optional.of(new PackSource(
                                        url.getText().strip(),
                                        List.of(folder.getText().strip()))
                                .at(Optional.of(branch.getText())))
                        .filter(PackSource::isRemote);
                getButton(OK).setEnabled(source.isPresent());
            });
        }
        return form;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setEnabled(false);
    }
}
