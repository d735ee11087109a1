package dev.sluice.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.project.EditedFile;
import dev.sluice.project.EncodedText;
import dev.sluice.project.Project;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads recovery copies. */
final class UnsavedTextFiles {

    /** A header in JSON, the bytes that saving would write, and the text, which the file's encoding may be unable to hold. */
    static final String SUFFIX = ".draft";

    /** A path, a digest and the text. The first release left these. */
    private static final String PLAIN_SUFFIX = ".edit";

    private static final Pattern DOCUMENT_FILE = Pattern.compile("(.*)\\.(\\w+)\\.([\\p{XDigit}-]{36})\\.\\w+");

    private UnsavedTextFiles() {}

    static boolean isOne(Path copy) {
        return copy.toString().endsWith(SUFFIX) || copy.toString().endsWith(PLAIN_SUFFIX);
    }

    static void write(UnsavedText draft, Path copy) throws IOException {
        JsonObject header = JsonObject.EMPTY
                .with("file", HomePaths.toStore(draft.file().path()).toString())
                .with("base", draft.base())
                .with("encoding", draft.origin().charset().name());
        if (draft.project().isPresent()) {
            header = header.with(
                    "project", HomePaths.toStore(draft.project().get()).toString());
        }
        if (draft.file().owner().isPresent()) {
            Document owner = draft.file().owner().get();
            header = header.with("document", owner.ref().toJson())
                    .with(
                            "folders",
                            owner.folders().stream().map(DocumentRef::toJson).toList())
                    .with("tags", owner.tags())
                    .with("meta", owner.meta());
        }
        try (AtomicFile file = new AtomicFile(copy)) {
            DataOutputStream out = new DataOutputStream(file.stream());
            for (byte[] part : List.of(
                    Json.compact(header).getBytes(UTF_8),
                    draft.bytes(),
                    draft.text().getBytes(UTF_8))) {
                out.writeInt(part.length);
                out.write(part);
            }
            file.commit();
        }
    }

    static UnsavedText read(Path copy) throws IOException, JsonSyntaxException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(copy))) {
            return copy.toString().endsWith(SUFFIX) ? read(in) : readPlain(in);
        }
    }

    private static UnsavedText read(DataInputStream in) throws IOException, JsonSyntaxException {
        JsonObject header = Json.parse(in.readNBytes(in.readInt()));
        Optional<Document> owner = DocumentRef.fromJson(header.object("document"))
                .map(ref -> new Document(
                        ref,
                        header.objects("folders").stream()
                                .flatMap(folder -> DocumentRef.fromJson(folder).stream())
                                .toList(),
                        header.string("tags").orElse(""),
                        header.object("meta"),
                        Map.of()));
        return new UnsavedText(
                header.string("project").map(HomePaths::resolve),
                new EditedFile(HomePaths.resolve(header.string("file").orElseThrow()), owner),
                header.string("base").orElseThrow(),
                new EncodedText(
                        in.readNBytes(in.readInt()),
                        Charset.forName(header.string("encoding").orElseThrow())),
                new String(in.readNBytes(in.readInt()), UTF_8));
    }

    /** Only the file's name and place tell its document and its project. */
    private static UnsavedText readPlain(DataInputStream in) throws IOException {
        Path file = Path.of(in.readUTF());
        String base = in.readUTF();
        EncodedText content = new EncodedText(in.readAllBytes(), UTF_8);
        Optional<Document> owner = Optional.of(DOCUMENT_FILE.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .map(name -> Document.of(
                        new DocumentRef(new DocumentType(name.group(2)), name.group(3), name.group(1)),
                        JsonObject.EMPTY));
        return new UnsavedText(
                Project.enclosing(file).or(() -> owner.map(_ -> contentFolderOf(file))),
                new EditedFile(file, owner),
                base,
                content,
                content.text());
    }

    /** The folder of bare content that a file is in. Each of Stroom's own folders has a node beside it. */
    private static Path contentFolderOf(Path file) {
        Path folder = file.getParent();
        return Files.exists(Path.of(folder + Document.NODE)) ? contentFolderOf(folder) : folder;
    }
}
