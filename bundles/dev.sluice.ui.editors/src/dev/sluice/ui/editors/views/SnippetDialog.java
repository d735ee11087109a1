package dev.sluice.ui.editors.views;

import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.SnippetCatalogue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits one of a project's own snippets. */
final class SnippetDialog extends Dialog {
    private final Snippet initial;
    private final List<Snippet> existing;
    private final Consumer<Snippet> accepted;
    private Supplier<Snippet> edited;
    private Runnable check = () -> {};

    SnippetDialog(Shell parent, Snippet initial, List<Snippet> existing, Consumer<Snippet> accepted) {
        super(parent);
        this.initial = initial;
        this.existing = existing;
        this.accepted = accepted;
        edited = () -> initial;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Snippet");
        Composite form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        Text trigger = field(form, "&Trigger:", SWT.NONE, initial.trigger());
        Text description = field(form, "&Description:", SWT.NONE, initial.description());
        Text body = field(form, "&Body:", SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL, initial.body());
        body.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(12))
                .applyTo(body);
        Label note = WidgetFactory.label(SWT.NONE)
                .layoutData(GridDataFactory.fillDefaults().span(2, 1).create())
                .create(form);
        edited = () -> new Snippet(
                trigger.getText().strip(),
                description.getText().strip(),
                body.getText().replace("\r\n", "\n"));
        check = () -> {
            String word = edited.get().trigger();
            String fault = !word.matches("[\\p{L}\\d]+")
                    ? "A trigger is one word of letters and digits."
                    : !word.equals(initial.trigger())
                                    && new SnippetCatalogue(existing)
                                            .triggeredBy(word)
                                            .isPresent()
                            ? "The project already has a snippet with this trigger."
                            : "";
            note.setText(
                    fault.isEmpty()
                            ? "Tab visits ${1}, ${2:a default} and so on, and ends at ${0}. A number that is used twice is mirrored."
                            : fault);
            getButton(OK).setEnabled(fault.isEmpty());
        };
        trigger.addModifyListener(_ -> check.run());
        return form;
    }

    private static Text field(Composite form, String label, int style, String text) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        return WidgetFactory.text(SWT.BORDER | style)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(form);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        check.run();
    }

    @Override
    protected void okPressed() {
        accepted.accept(edited.get());
        super.okPressed();
    }
}
