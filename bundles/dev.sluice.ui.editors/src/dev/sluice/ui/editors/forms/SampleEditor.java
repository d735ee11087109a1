package dev.sluice.ui.editors.forms;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.workspace.EditorOpener;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Edits a {@code sample.json}. */
public final class SampleEditor extends FormEditor {
    private static final String TIME = "2025-01-31T09:30:00.000Z";
    private static final String HEADERS = "A header on each line, as Name: value";

    private final SupersedingJob check = new SupersedingJob("Checking a sample");
    private Optional<String> fault = Optional.empty();

    @Override
    void createForm(Composite page) {
        page.addDisposeListener(_ -> check.cancel());
        WidgetListeners.follow(projects().listeners(), page, this::check);
        FormBuilder form = new FormBuilder(page, changes(), 2);
        FormField<JsonObject> sample = meta().whole();
        form.choice(
                form.label("&Pipeline:"),
                () -> namesOf(DocumentType.PIPELINE),
                name -> name,
                FormField.text(sample, "pipeline"));
        form.suggest(form.label("Fee&d:"), () -> namesOf(DocumentType.FEED), FormField.text(sample, "feed"));
        form.rows(
                form.label("Parts:"),
                "part",
                FormField.objects(sample, "parts"),
                JsonObject.EMPTY,
                () -> JsonObject.EMPTY,
                (row, part) -> {
                    file(form, row, "Data file", FormField.text(part, "input"));
                    file(form, row, "Context file, if any", FormField.text(part, "context"));
                    new Label(row, SWT.NONE).setText("Headers:");
                    ControlSupport.name(
                            form.lines(row, 2, "This part's own headers. " + HEADERS, FormField.table(part, "meta")),
                            "The part's headers");
                });
        form.lines(form.label("He&aders:"), 4, HEADERS, FormField.table(sample, "meta"));
        form.rows(
                form.label("Reference data:"),
                "reference file",
                FormField.objects(sample, "references"),
                JsonObject.EMPTY,
                () -> JsonObject.EMPTY.with("effectiveTime", "2000-01-01T00:00:00.000Z"),
                (row, reference) -> {
                    ControlSupport.name(
                            form.suggest(row, () -> namesOf(DocumentType.FEED), FormField.text(reference, "feed")),
                            "Reference feed");
                    file(form, row, "Reference file", FormField.text(reference, "input"));
                    form.text(row, "In force from", FormField.text(reference, "effectiveTime"))
                            .setToolTipText("The time from which it is in force");
                });
        form.text(
                form.label("&Received at:"),
                "The zip's time or the clock; or such as " + TIME,
                FormField.text(sample, "createTime"));
        form.text(form.label("Effect&ive at:"), "When it was received", FormField.text(sample, "effectiveTime"));
        form.text(form.label("Pin the &clock at:"), "Such as " + TIME, FormField.text(sample, "now"));
        form.text(form.label("Strea&m id:"), "1", FormField.number(sample, "streamId"));
        file(
                form,
                ControlSupport.row(form.label("Stream &zip:"), 2),
                "Streams downloaded from Stroom, if any",
                FormField.text(sample, "inputZip"));
    }

    private List<String> namesOf(DocumentType type) {
        return documents().all(type).stream()
                .map(Document::name)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    private Path folder() {
        return EditorOpener.fileOf(getEditorInput()).orElseThrow().path().getParent();
    }

    /** A file in the project is named from the sample's folder, so that the project can move. */
    private void file(FormBuilder form, Composite row, String what, FormField<String> field) {
        Text path = form.text(row, what, field);
        path.setToolTipText(what);
        ControlSupport.button(row, Icon.FOLDER, "Choose the file…", () -> {
            FileDialog dialog = new FileDialog(row.getShell(), SWT.OPEN);
            dialog.setFilterPath(folder().toString());
            dialog.openDialog()
                    .map(Path::of)
                    .ifPresent(chosen -> path.setText(
                            project()
                                            .filter(open -> chosen.startsWith(open.folder()))
                                            .isPresent()
                                    ? folder().relativize(chosen).toString().replace(File.separatorChar, '/')
                                    : chosen.toString()));
        });
    }

    @Override
    List<String> tabs() {
        return List.of("Sample", "JSON");
    }

    @Override
    Optional<String> fault() {
        return meta().fault().or(() -> fault);
    }

    /** Reading a sample opens its zip, so it is left to a job. */
    private void check() {
        Path folder = folder();
        UnsavedFiles edits = projects().edits();
        check.start(
                _ -> Sample.read(folder, edits),
                _ -> show(Optional.empty()),
                reasons -> show(Optional.of(reasons.getFirst().message())));
    }

    private void show(Optional<String> found) {
        fault = found;
        changes().fire();
    }

    @Override
    boolean isReadable() {
        JsonObject json = meta().get();
        return meta().fault().isEmpty()
                && FormField.isObjects(json, "parts")
                && FormField.isObjects(json, "references")
                && Stream.concat(Stream.of(json), json.objects("parts").stream())
                        .allMatch(own -> FormField.isTable(own, "meta"));
    }
}
