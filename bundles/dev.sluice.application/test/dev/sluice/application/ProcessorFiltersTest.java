package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.AddedFilters;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A pack keeps a server's processor filters as they are, offers new ones, and ends with what is left to do. */
class ProcessorFiltersTest extends ServerPackFixture {

    private static final String WITH_FILTER = recorded("export-with-filter.zip");

    private static List<ProcessorFilter> filtersIn(List<Document> documents) {
        return documents.stream()
                .flatMap(document -> ProcessorFilter.of(document).stream())
                .toList();
    }

    private Document recordedFilter() throws Refusal {
        return filtersIn(read(WITH_FILTER)).getFirst().document();
    }

    @ParameterizedTest
    @EnumSource
    void aServersFilterIsExportedAsItCame(PackFormat format) throws IOException, Refusal {
        importAfresh(GATES, WITH_FILTER);
        assertFalse(actions.checkPasses().has("pack-document-incomplete"));
        Document filter = filtersIn(
                        export().format(format).filters(AddedFilters.ALL).documents())
                .getFirst()
                .document();
        assertEquals(1, filtersIn(read("a.zip")).size());
        assertEquals(
                recordedFilter().file(".meta").orElseThrow().text(),
                filter.file(".meta").orElseThrow().text());
        assertFalse(filter.file(".node").orElseThrow().text().contains("name="));
    }

    @Test
    void aVersionThatAnEarlierSluiceGaveAFilterIsTakenAway() throws IOException, Refusal {
        importAfresh(GATES, WITH_FILTER);
        replace(
                fileOf("ProcessorFilter", ".meta"),
                "\"queryData\"",
                "\"type\": \"ProcessorFilter\", \"version\": \"d41d8cd9-8f00-3204-a980-0998ecf8427e\", \"queryData\"");
        assertEquals(
                recordedFilter().meta(),
                filtersIn(export().documents()).getFirst().document().meta());
    }

    @Test
    void nothingIsAddedToATypeThatSluiceDoesNotKnow() throws IOException, Refusal {
        JsonObject fields = JsonObject.EMPTY.with("rows", 2);
        write(
                "board.zip",
                List.of(Document.of(DocumentRef.derived(new DocumentType("Dashboard"), "Board", ""), fields)));
        importAfresh("board.zip");
        actions.copy("Board", "Wall");
        actions.rename("Board", "Panel");
        assertEquals(
                List.of(fields, fields),
                export().documents().stream().map(Document::meta).toList());
    }

    @Test
    void aPipelineTakesItsFilterAndItsFeed() throws IOException, Refusal {
        importAfresh(GATES);
        named("GATE-EVENTS", export().pipeline("Gate Events").documents());
        actions.importPack(WITH_FILTER);
        actions.move("GATE-EVENTS", "Feeds");
        actions.create(DocumentType.FEED, "OTHER", "Gate");
        List<Document> packed = export().pipeline("Gate Events").documents();
        assertEquals(
                List.of("GATE-EVENTS"),
                packed.stream()
                        .filter(document -> document.type().equals(DocumentType.FEED))
                        .map(Document::name)
                        .toList());
        assertEquals(1, filtersIn(packed).size());
        assertEquals(List.of(), filtersIn(export().pipeline("Gate Base").documents()));
    }

    @Test
    void aFilterGoesWhereItsPipelineGoes() throws IOException, Refusal {
        importAfresh(GATES, WITH_FILTER);
        refuses("usage", () -> actions.rename("Filter of Gate Events", "Mine"));
        actions.move("Gate Events", "Live");
        assertTrue(documentsIn(project).contains("ProcessorFilter Live/Filter of Gate Events"));
        actions.forceDelete("Gate Events");
        assertEquals(List.of(), filtersIn(export().documents()));
    }

    @Test
    void twoFiltersOfOnePipelineAreNotInConflict() throws IOException, Refusal {
        importAfresh(GATES);
        export().filters(AddedFilters.ALL).succeeds();
        actions.importPack(WITH_FILTER);
        actions.importPack("a.zip");
        assertEquals(2, filtersIn(read("project")).size());
    }

    @Test
    void aNewFilterHasTheServersForm() throws IOException, Refusal {
        importAfresh(GATES);
        assertTrue(export().succeeds().checklist().contains("add one for Raw Events from GATE-EVENTS"));
        assertEquals(List.of(), filtersIn(read("a.zip")));
        List<ProcessorFilter> offered =
                filtersIn(export().filters(AddedFilters.ALL).documents());
        assertEquals(1, offered.size());
        UnaryOperator<JsonObject> anonymous = meta -> meta.with("uuid", "").with("processorUuid", "");
        assertEquals(
                Json.pretty(anonymous.apply(recordedFilter().meta())),
                Json.pretty(anonymous.apply(offered.getFirst().document().meta())));
    }

    @Test
    void aPipelineThatWasMadeHereHasOneByDefault() throws IOException, Refusal {
        assertEquals(
                List.of("BADGE-REFERENCE Raw Reference", "DOOR-READER-EVENTS Raw Events"),
                filtersIn(export().pipeline(PIPELINE).documents()).stream()
                        .map(filter ->
                                filter
                                        .document()
                                        .meta()
                                        .object("queryData")
                                        .object("expression")
                                        .objects("children")
                                        .stream()
                                        .map(term -> term.string("value").orElseThrow())
                                        .collect(joining(" ")))
                        .sorted()
                        .toList());
        assertEquals(List.of(), filtersIn(export().filters(AddedFilters.NONE).documents()));
    }

    @Test
    void aFeedIsNotGuessedAmongSeveral() throws IOException, Refusal {
        importAfresh(GATES);
        actions.create(DocumentType.FEED, "OTHER", "Gate");
        assertTrue(export().filters(AddedFilters.ALL).succeeds().checklist().contains("add one for its feed"));
        assertEquals(List.of(), filtersIn(read("a.zip")));
    }

    @Test
    void anExportEndsWithWhatTheServerNeedsAndWhatIsLeftToDo() throws IOException, Refusal {
        assertLinesMatch(
                List.of(
                        "The server must already hold:",
                        "  - Pipeline \"Event Data (JSON)\"",
                        "  - Pipeline \"Reference Data\"",
                        "  - Pipeline \"Reference Loader\"",
                        ">> other schemas >>",
                        "  - XMLSchema .* as file://event-logging-v4.1.0.xsd",
                        ">> other schemas >>",
                        "To do on the server:",
                        "  1. Import the pack.*",
                        "  2. Enable the processor filter of Pipeline \"BADGE-REFERENCE\".*",
                        "  3. .* reference data to the feed BADGE-REFERENCE, with an EffectiveTime header .*",
                        "  4. Enable the processor filter of Pipeline \"Door Reader Events\".*",
                        "  5. Send logs with the header Feed: DOOR-READER-EVENTS, and with Environment and System .*"),
                export().succeeds().checklist().lines().toList());
    }
}
