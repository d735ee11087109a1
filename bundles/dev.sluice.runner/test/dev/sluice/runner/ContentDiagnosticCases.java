package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.diagnostics.DiagnosticCase;
import dev.sluice.fixtures.run.RunSetup;
import java.util.List;
import java.util.stream.Stream;

/** The cases for what a command finds in its flags, projects, packs and stream zips before it runs anything. */
final class ContentDiagnosticCases {

    private static final DocumentRef SHARED = DocumentRef.derived(DocumentType.XSLT, "Shared", "");

    static final List<DiagnosticCase<CommandSetup>> ALL = List.of(
            DiagnosticCase.of("usage", "0", "1", threads -> plain().flags("--threads", threads)),
            DiagnosticCase.of(
                    "file-unreadable",
                    "absent.xml",
                    "present.xml",
                    name -> plain().file("present.xml", RunSetup.ONE_RECORD).flags("--input", name)),
            new DiagnosticCase<>(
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

    private static CommandSetup plain() {
        return CommandSetup.of(RunSetup.through(RunSetup.ONE_RECORD, "XMLParser", "XMLWriter"));
    }

    private static CommandSetup sample(String setting) {
        return plain().file("sample/sample.json", "{" + setting + "}").flags("sample");
    }

    private static CommandSetup withParent(String uuid) {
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

    private static CommandSetup zip(String... names) {
        String[] entries = Stream.of(names)
                .flatMap(name -> Stream.of(name, name.endsWith(".dat") ? RunSetup.ONE_RECORD : "Feed:GATES"))
                .toArray(String[]::new);
        return new CommandSetup().flags("--parser", "xml").given("--input-zip", Zips.of(entries));
    }
}
