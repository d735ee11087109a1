package dev.sluice.testing;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.project.ProjectFixture;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.run.UserLookups;
import dev.sluice.fixtures.testing.TestDriver;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.Sample;
import dev.sluice.stepping.index.RecordId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Recording a sample, or one of its records, as a test. */
class TestRecorderTest extends ProjectFixture {

    private TestDriver tests() throws IOException, Refusal {
        return new TestDriver(home(), project, folder.resolve("cache"));
    }

    @Test
    void recordingPinsTheClock() throws IOException, Refusal {
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator><xsl:value-of select='stroom:current-time()'/>");
        Files.writeString(
                folder.resolve(SAMPLE).resolve("sample.json"),
                Files.readString(folder.resolve(SAMPLE).resolve("sample.json"))
                        .replaceAll(",\\s*\"now\" : \"[^\"]*\"", ""));
        tests().update();
        assertTrue(
                Files.readString(folder.resolve(SAMPLE).resolve("sample.json")).contains("\"now\""));
        tests().assertPass();
    }

    @Test
    void brokenCodeIsNeverRecorded() throws IOException, Refusal {
        FileTrees.edit(project, ".xsl", "<EventTime>", "<EventTime");
        assertTrue(refuses("xslt-compile", () -> tests().update()).contains("not well-formed"));
    }

    @Test
    void oneRecordIsSavedWithItsHeadersAndReferenceData() throws IOException, Refusal {
        tests().recordOne("two-days", new RecordId(2, 1));
        Path saved = project.resolve("samples/two-days-record-2-1");
        assertEquals(
                Files.readAllLines(folder.resolve(SAMPLE).resolve("tuesday.jsonl"))
                        .subList(0, 1),
                Files.readAllLines(saved.resolve("tuesday.jsonl")));
        String event = Files.readString(saved.resolve("expected.out")).replaceAll("(?s).*?(<Event>.*</Event>).*", "$1");
        assertTrue(
                event.contains("Name=\"Post\"")
                        && Files.readString(folder.resolve(SAMPLE).resolve("expected.out"))
                                .contains(event),
                event);
        tests().assertPass();
    }

    @Test
    void aPipelineWithNoOutputHasNoTestUnlessTheUserSaysSo() throws IOException, Refusal {
        Document indexing = new PipelineChain()
                .then("parser", "JSONParser")
                .then("index", "IndexingFilter")
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Index", ""));
        home().change(project, opened -> {
            FileTransaction changes = opened.changes();
            new DocumentStore(opened).put(List.of(indexing), changes);
            changes.apply();
        });
        replace(fileOf("sample", ".json"), PIPELINE, "Index");
        Files.writeString(fileOf("expected", ".out"), "");
        Files.writeString(fileOf("expected", ".log"), "");

        assertTrue(tests().failure().contains("writes no output"));
        TestCaveat caveat = tests().updateAllowingEmpty().getFirst();
        assertEquals(TestCaveat.Kind.EMPTY_RESULT, caveat.kind());
        assertTrue(caveat.text().contains("only its log"), caveat::text);
    }

    @Test
    void aReferenceTranslationThatDoesNotLoadIsNeverRecorded() throws IOException, Refusal {
        replace(fileOf("Badge_List_to", ".xsl"), "xsl:template", "xsl:templat");
        refuses("xslt-compile", () -> tests().update());
    }

    @Test
    void aTestNamesNoFileByItsAbsolutePathAndSoPassesInAClone() throws IOException, Refusal {
        Path outside = Files.move(fileOf("badges-june", ""), folder.resolve("june.csv"));
        replace(fileOf("sample", ".json"), "badges-june.csv", outside.toString());
        replace(
                fileOf("sample", ".json"),
                "badges-july.csv",
                fileOf("badges-july", "").toString());

        assertTrue(tests().update().getFirst().text().contains("is copied into the sample"));

        Files.delete(outside);
        project = Files.move(project, folder.resolve("clone"));
        tests().assertPass();
    }

    @Test
    void aTestOfOneRecordKeepsAReferenceDownload() throws IOException, Refusal {
        project = folder.resolve("users");
        home().changeOrBegin(project, empty -> {
            FileTransaction changes = empty.changes();
            new DocumentStore(empty).put(UserLookups.documents("USERS", UserLookups.TRANSLATION), changes);
            changes.apply();
        });
        Path sample = Files.createDirectories(project.resolve("samples/one"));
        Files.writeString(sample.resolve("in.xml"), RunSetup.ONE_RECORD);
        Files.write(
                sample.resolve("users.zip"),
                Zips.of("001.meta", "Feed:USERS\nEffectiveTime:2020-01-01T00:00:00.000Z", "001.dat", "<u>Ada</u>"));
        Files.writeString(
                sample.resolve(Sample.FILE),
                "{\"pipeline\": \"Main\", \"parts\": [{\"input\": \"in.xml\"}], \"references\": [{\"input\": \"users.zip\"}]}");
        assertEquals(List.of(), tests().recordOne("one", RecordId.FIRST));
        assertEquals(
                List.of("translated Ada"), run("users/samples/one-record-1").values());
    }
}
