package dev.sluice.ui.editors.forms;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.stream.RawStream;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.RunRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;

/** Edits a feed's fields. */
public final class FeedEditor extends FormEditor {
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ASCII", "ISO-8859-1", "windows-1252");

    @Override
    void createForm(Composite page) {
        FormBuilder form = new FormBuilder(page, changes(), 2);
        form.lines(form.label("&Description:"), 2, "What the feed carries", kept("description"));
        form.suggest(form.label("&Encoding:"), () -> ENCODINGS, kept("encoding"));
        form.suggest(form.label("C&ontext encoding:"), () -> ENCODINGS, kept("contextEncoding"));
        form.suggest(
                form.label("Stream &type:"),
                () -> List.of(RawStream.RAW_EVENTS, RunRequest.Reference.RAW),
                kept("streamType"));
        form.flag(
                form.label(""),
                "It carries &reference data",
                meta().whole().part(json -> json.isTrue("reference"), (json, on) -> json.with("reference", on)));
        form.text(form.label("C&lassification:"), "", kept("classification"));
        form.choice(
                form.label("St&atus:"),
                () -> List.of("RECEIVE", "REJECT", "DROP"),
                status -> status,
                meta().whole()
                        .part(
                                json -> json.string("status").orElse("RECEIVE"),
                                (json, status) -> json.with("status", status)));
        form.body().setEnabled(isEditable());
    }

    /** Stroom writes a feed's unset fields as empty texts. */
    private FormField<String> kept(String key) {
        return meta().whole().part(json -> json.string(key).orElse(""), (json, text) -> json.with(key, text));
    }

    @Override
    List<String> tabs() {
        return List.of("Feed", "JSON");
    }

    @Override
    Optional<String> fault() {
        return meta().fault()
                .or(() -> Stream.of("encoding", "contextEncoding")
                        .map(key -> kept(key).get())
                        .filter(name ->
                                !name.isBlank() && EncodingDetector.named(name).isEmpty())
                        .map(name -> "There is no encoding " + MessageText.quote(name) + ".")
                        .findFirst());
    }

    @Override
    boolean isReadable() {
        return meta().fault().isEmpty();
    }
}
