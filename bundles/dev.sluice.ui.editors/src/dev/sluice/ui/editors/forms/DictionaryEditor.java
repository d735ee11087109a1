package dev.sluice.ui.editors.forms;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Edits a dictionary's lines, and its imports. */
public final class DictionaryEditor extends FormEditor {
    /** The system's text field is too slow for more characters than this. */
    private static final int MOST_IN_FORM = 100_000;

    @Override
    void createForm(Composite page) {
        FormBuilder form = new FormBuilder(page, changes(), 2);
        Text lines = form.lines(
                form.label("&Lines:"),
                6,
                "One entry on each line",
                new FormField<>(
                        () -> fitsForm()
                                ? JsonDocument.withLineFeeds(text().get())
                                : "These lines cannot be shown here. Edit them on the Text tab.",
                        typed -> JsonDocument.set(text(), JsonDocument.withLineFeeds(typed))));
        lines.setFont(JFaceResources.getTextFont());
        WidgetListeners.follow(changes(), lines, () -> lines.setEnabled(fitsForm()));
        form.rows(
                form.label("Imports:"),
                "dictionary",
                FormField.objects(meta().whole(), "imports"),
                JsonObject.EMPTY,
                () -> JsonObject.EMPTY,
                (row, entry) -> ControlSupport.name(
                        form.document(
                                row,
                                this::documents,
                                DocumentType.DICTIONARY,
                                entry.part(
                                        DocumentRef::fromJson,
                                        (_, ref) -> ref.map(DocumentRef::toJson).orElse(JsonObject.EMPTY))),
                        "Imported dictionary"));
        form.lines(form.label("&Description:"), 2, "What it is for", FormField.text(meta().whole(), "description"));
        form.body().setEnabled(isEditable());
    }

    /** The field would also cut the text short at a NUL. */
    private boolean fitsForm() {
        return text().getLength() <= MOST_IN_FORM && text().get().indexOf('\0') < 0;
    }

    @Override
    List<String> tabs() {
        return List.of("Dictionary", "Text");
    }

    @Override
    Optional<String> fault() {
        return metaFault()
                .or(() -> Optional.of("Its .meta file is broken. Its imports are not a list of dictionaries.")
                        .filter(_ -> !FormField.isObjects(meta().get(), "imports")));
    }

    @Override
    boolean isReadable() {
        return fault().isEmpty();
    }
}
