package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Projects, packs and stream zips. */
final class ContentDiagnosticCases {
    private static final DocumentRef SHARED = DocumentRef.derived(DocumentType.XSLT, "Shared", "");

    static final List<DiagnosticCase> ALL = List.of(
            DiagnosticCase.of("usage", "0", "1", threads -> plain().flags("--threads", threads)),
            DiagnosticCase.of(
                    "file-unreadable",
                    "absent.xml",
                    "present.xml",
                    name -> plain().file("present.xml", RunSetup.ONE_RECORD).flags("--input", name)),
            new DiagnosticCase(
                    "file-unwritable",
                    () -> plain().flags("--output", "absent/out.xml"),
                    ContentDiagnosticCases::plain),
            DiagnosticCase.of(
                    "project-invalid", "\"streamId\": \"7\"", "\"streamId\": 7", ContentDiagnosticCases::sample),
            DiagnosticCase.of(
                    "project-unknown-key", "\"streamID\": 7", "\"streamId\": 7", ContentDiagnosticCases::sample),
            DiagnosticCase.of(
                    "pack-unreadable",
                    "a.txt",
                    "a.node",
                    name -> plain().file("library/" + name, "type=Folder\nuuid=1\npath=")
                            .flags("--library", "library")),
            DiagnosticCase.of(
                    "document-missing",
                    "absent",
                    BuiltInLibrary.REFERENCE_LOADER.uuid(),
                    ContentDiagnosticCases::withParent),
            DiagnosticCase.of(
                    "pack-dangling-reference",
                    "absent",
                    "1",
                    uuid -> plain().content(List.of(Document.of(
                            new DocumentRef(DocumentType.DICTIONARY, "1", "Gates"),
                            JsonObject.EMPTY.with(
                                    "imports",
                                    List.of(new DocumentRef(DocumentType.DICTIONARY, uuid, "").toJson())))))),
            DiagnosticCase.of(
                    "pack-duplicate-uuid",
                    SHARED.uuid(),
                    "2",
                    uuid -> plain().content(
                                    List.of(xslt(SHARED), xslt(new DocumentRef(DocumentType.XSLT, uuid, "Copy"))))),
            DiagnosticCase.of(
                    "pack-duplicate-name",
                    "Shared",
                    "Other",
                    name -> plain().content(List.of(
                            xslt(SHARED),
                            xslt(new DocumentRef(DocumentType.XSLT, "2", "Shared"))
                                    .withText(RunSetup.stylesheet("<xsl:import href='" + name + "'/>"))))),
            DiagnosticCase.of(
                    "pack-document-incomplete",
                    "\"edition\"",
                    "\"version\"",
                    key -> plain().editing(".meta", meta -> meta.replace("\"version\"", key))),
            DiagnosticCase.of(
                    "pack-identity-mismatch",
                    "Other",
                    "Main",
                    name -> plain().editing(".meta", meta -> meta.replace("Main", name))),
            DiagnosticCase.of(
                    "document-unreadable", "<<<<<<< HEAD\n", "", mark -> plain().editing(".meta", meta -> mark + meta)),
            DiagnosticCase.of("pack-stray-directory", "notes/a.txt", "a.txt", name -> plain().file("pack/" + name, "")),
            DiagnosticCase.of(
                    "pack-several-roots",
                    "",
                    "version=V2",
                    version -> plain().file("pack/A.Folder.1.node", "name=A\ntype=Folder\nuuid=1\npath=\n" + version)),
            DiagnosticCase.of(
                    "pack-unknown-type",
                    "Gadget",
                    "Dashboard",
                    type -> plain().content(List.of(
                            Document.of(DocumentRef.derived(new DocumentType(type), "A", ""), JsonObject.EMPTY)))),
            DiagnosticCase.of(
                    "pipeline-body-unreadable", "{", "{}", body -> plain().content(List.of(spare().withText(body)))),
            DiagnosticCase.of(
                    "pipeline-two-bodies",
                    ".xml",
                    ".md",
                    ending -> plain().content(List.of(spare().withText("{}")))
                            .file("pack/" + spare().ref().stem() + ending, "<pipeline/>")),
            DiagnosticCase.of(
                    "body-not-utf8",
                    ISO_8859_1,
                    UTF_8,
                    charset -> plain().content(List.of(
                            xslt(SHARED).withBody(new DocumentFile("", "<!-- café -->".getBytes(charset)))))),
            DiagnosticCase.of("zip-refused", "1.hdr", "1.ctx", other -> zip("1.dat", "1.meta", other)),
            DiagnosticCase.of(
                    "zip-streams-joined",
                    "2.mf",
                    "2.ctx",
                    other -> zip("1.mf", "1.dat", "1.meta", "2.dat", "2.meta", other)),
            DiagnosticCase.of("zip-manifest-unused", "1.ctx", "1.meta", other -> zip("1.mf", "1.dat", other)));

    private ContentDiagnosticCases() {}

    private static RunSetup plain() {
        return RunSetup.through(RunSetup.ONE_RECORD, "XMLParser", "XMLWriter");
    }

    private static RunSetup sample(String setting) {
        return plain().file("sample/sample.json", "{" + setting + "}").flags("sample");
    }

    private static RunSetup withParent(String uuid) {
        return plain().editing(
                        ".meta",
                        meta -> meta.replaceFirst(
                                "\\{", "{\"parentPipeline\": {\"type\": \"Pipeline\", \"uuid\": \"" + uuid + "\"},"))
                .editing(
                        ".json",
                        body -> body.replace("element0", "combinedParser").replace("XMLParser", "CombinedParser"));
    }

    private static Document xslt(DocumentRef ref) {
        return Document.of(ref, JsonObject.EMPTY).withText(RunSetup.stylesheet(""));
    }

    private static Document spare() {
        return Document.of(DocumentRef.derived(DocumentType.PIPELINE, "Spare", "spare"), JsonObject.EMPTY);
    }

    private static RunSetup zip(String... names) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write((name.endsWith(".dat") ? RunSetup.ONE_RECORD : "Feed:GATES").getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new RunSetup().flags("--parser", "xml").given("--input-zip", bytes.toByteArray());
    }
}
