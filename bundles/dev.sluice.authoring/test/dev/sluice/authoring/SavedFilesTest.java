package dev.sluice.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as they come give the events of clean ones. */
class SavedFilesTest extends AuthoringFixture {
    private static final String ADA = "2024-03-14 08:00:01,ada,192.0.2.1,7\n";
    private static final String BOB = "2024-03-14 08:00:02,bob,192.0.2.2,9\n";
    private static final String HEADING = "time,user,address,size\n";
    private static final String JSON_ADA =
            "{\"time\":\"2024-03-14 08:00:01\",\"user\":\"ada\",\"address\":\"192.0.2.1\"}";
    private static final String JSON_BOB =
            "{\"time\":\"2024-03-14 08:00:02\",\"user\":\"bob\",\"address\":\"192.0.2.2\"}";
    private static final String XML =
            "<e><time>2024-03-14 08:00:01</time><user>ada</user><address>192.0.2.1</address></e>\n"
                    + "<e><time>2024-03-14 08:00:02</time><user>bob</user><address>192.0.2.2</address></e>\n";

    private static void assertAdaAndBob(EventList events) {
        events.areAt("03-14T08:00:01", "03-14T08:00:02")
                .have("User/Id", "ada", "bob")
                .have("Client/IPAddress", "192.0.2.1", "192.0.2.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADING + ADA + BOB + "Total,,,16\n",
                HEADING + ADA + "Subtotal,1,1,7\n" + BOB + "Total,2,2,16\n",
                HEADING + ADA + BOB + "(2 rows)\n",
                HEADING + ADA + BOB + "Exported on 15/03/2024 09:00:00\n",
                HEADING + "UTC,name,IPv4,bytes\n" + ADA + BOB,
                HEADING + ",,,(KB)\n" + ADA + BOB,
                HEADING + ADA + "# checked, twice\n" + BOB,
                HEADING + ADA + HEADING + BOB,
                HEADING + ADA + "\uFEFFaddress,user,time,size\n192.0.2.2,bob,2024-03-14 08:00:02,9\n",
                "```csv\n" + HEADING + ADA + BOB + "```\n",
                "sep=,\n" + HEADING + ADA + BOB,
                "Report,Gates,,\nExported,2024-03-15 09:00:00,,\n\n" + HEADING + ADA + BOB,
                "#" + HEADING + ADA + BOB,
                "When,Who,,What\n" + HEADING + ADA + BOB,
                "Event,Event,Network,Network\n" + HEADING + ADA + BOB,
                "time,user,Client,Server\n,,ip,ip\n" + ADA + BOB,
                "\"time\n(UTC)\",\"User \"\"name\"\"\",address,size\n" + ADA + BOB,
                "time,user,address,size\r\r\n2024-03-14 08:00:01,ada,192.0.2.1,7\r" + BOB + "\032",
                "time\037user\037address\n2024-03-14 08:00:01\037ada\037192.0.2.1\n2024-03-14 08:00:02\037bob\037192.0.2.2\n",
                HEADING
                        + "2024-03-14 08:00:01,\033[1;31mada\033[0m,192.0.2.1,5\" disk\n2024-03-14 08:00:02,bob\0,192.0.2.2,3\" disk\n",
                "| time | user | address |\n|---|---|---|\n| 2024-03-14 08:00:01 | ada | 192.0.2.1 |\n| 2024-03-14 08:00:02 | bob | 192.0.2.2 |\n",
                "```json\n" + JSON_ADA + "\n" + JSON_BOB + "\n```\n",
                "// from the gate\n" + JSON_ADA + "\n# checked\n" + JSON_BOB + "\nTotal: 2\n",
                JSON_ADA + "\n[INFO] rotating\n{\"time\":\"2024-03-14 08:0\n" + JSON_BOB,
                JSON_ADA + ",\r\n" + JSON_BOB + ",\r\n",
                "```\n[\n" + JSON_ADA + ",\n" + JSON_BOB + ",\n]\n```",
                "Gate log\n{\"Records\":[" + JSON_ADA + ",\n" + JSON_BOB + "]}\n",
                "```xml\n<?xml version='1.0'?>\n<log>\n" + XML + "</log>\n```\n",
                "Gate log\n" + XML,
                "{\"Records\":[" + JSON_ADA + "," + JSON_BOB + "\n]}\n",
                "2024-03-14\u00A008:00:01\u00A0user=ada\u00A0address=192.0.2.1\n2024-03-14 08:00:02 user=bob address=192.0.2.2\n",
            })
    void aFileIsReadAsItsCleanFormIs(String text) throws IOException, Refusal {
        assertAdaAndBob(eventsOf(text));
    }

    @Test
    void aLaterTableMayHaveOtherTitlesColumnsAndTotals() throws IOException, Refusal {
        DraftTranslation draft = draftOf("Gates in March\n" + HEADING + ADA + "Total,,,7\n");
        assertAdaAndBob(
                cleanEventsOf(
                        runLater(
                                draft,
                                "address,\"time\",user\n192.0.2.1,2024-03-14 08:00:01,ada\n192.0.2.2,2024-03-14 08:00:02,bob\nTotal,,,1600\n")));
    }

    @Test
    void aTableMayHaveThousandsOfColumns() throws IOException, Refusal {
        String names = IntStream.range(0, 3000).mapToObj(column -> "c" + column).collect(joining(","));
        String cells = IntStream.range(0, 3000)
                .mapToObj(column -> column % 7 == 3 ? "" : "\"v," + column + "\"")
                .collect(joining(","));
        EventList events = eventsOf(names + "," + HEADING + cells + "," + ADA + cells + "," + BOB);
        assertAdaAndBob(events);
        IntStream.range(0, 3000)
                .forEach(
                        column -> assertEquals(column % 7 == 3 ? "" : "v," + column, events.valueOf(1, "@c" + column)));
    }

    @Test
    void aLongValueIsKeptWhole() throws IOException, Refusal {
        String note = "x".repeat(700_000);
        eventsOf(JSON_ADA.replace("}", ",\"note\":\"" + note + "\"}")).have("@note", note);
        eventsOf("time,note\n2024-03-14 08:00:01,\"" + note + "\"\n").have("@note", note);
    }

    @Test
    void rotatedLogsAreReadOldestFirstFromAFolderOrAZip() throws IOException, Refusal {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("gate.csv", (HEADING + BOB).getBytes(UTF_8));
        files.put("gate.csv.1", HEADING.getBytes(UTF_8));
        files.put("gate.csv.10.gz", Zips.gzip((HEADING + ADA).getBytes(UTF_8)));
        files.put("README", "These are the gate's logs.\n".getBytes(UTF_8));
        files.put("._gate.csv", new byte[] {0, 5, 22, 7});
        Path logs = Files.createDirectory(folder.resolve("logs"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            SampleLogs.write(logs.resolve(file.getKey()), file.getValue());
        }
        for (Path path : List.of(logs, Files.write(folder.resolve("logs.zip"), Zips.of(files)))) {
            DraftTranslation draft = draftOf(path);
            assertAdaAndBob(cleanEventsOf(run(draft)));
            assertEquals(
                    "What has another format is left out: README.",
                    draft.assumptions().getFirst());
        }
    }

    @Test
    void anotherKindOfArchiveIsRefusedByName() throws IOException {
        Path file = write("gate.log.bz2", "BZh91AY&SY....");
        assertTrue(MessageLog.ofRefusal(() -> draftOf(file))
                .textOf("log-unrecognised")
                .endsWith("Unpack it first."));
        Path book = Files.write(
                folder.resolve("gate.xlsx"), Zips.of("[Content_Types].xml", "<Types/>", "xl/sheet1.xml", XML));
        assertTrue(MessageLog.ofRefusal(() -> draftOf(book))
                .textOf("log-unrecognised")
                .endsWith("Save it as CSV first."));
    }
}
