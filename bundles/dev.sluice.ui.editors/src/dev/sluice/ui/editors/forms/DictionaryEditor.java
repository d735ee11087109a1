package dev.sluice.ui.editors.forms;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.ui.project.widgets.Cells;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;

/** Edits a dictionary's lines, and its imports. */
public final class DictionaryEditor extends FormEditor {
    @Override
    void createForm(Composite page) {
        Form form = new Form(page, changes(), 2);
        form.lines(
                        form.label("&Lines:"),
                        6,
                        "One entry on each line",
                        new Field<>(
                                () -> text().get().replace("\r\n", "\n"),
                                lines -> JsonText.set(text(), lines.replace("\r\n", "\n"))))
                .setFont(JFaceResources.getTextFont());
        form.rows(
                form.label("Imports:"),
                "dictionary",
                Field.objects(meta().whole(), "imports"),
                JsonObject.EMPTY,
                () -> JsonObject.EMPTY,
                (row, entry) -> Cells.name(
                        form.document(
                                row,
                                this::documents,
                                DocumentType.DICTIONARY,
                                entry.part(
                                        DocumentRef::fromJson,
                                        (_, ref) -> ref.map(DocumentRef::toJson).orElse(JsonObject.EMPTY))),
                        "Imported dictionary"));
        form.lines(form.label("&Description:"), 2, "What it is for", Field.text(meta().whole(), "description"));
        form.body().setEnabled(isEditable());
    }

    @Override
    List<String> tabs() {
        return List.of("Dictionary", "Text");
    }

    @Override
    Optional<String> fault() {
        return meta().fault().map(fault -> "Its .meta file is broken. " + fault);
    }

    @Override
    boolean isReadable() {
        return meta().fault().isEmpty();
    }
}
