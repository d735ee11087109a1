package dev.sluice.pipeline.model;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.element.SplitFilter;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Editing a pipeline that inherits from a template. */
class EditablePipelineTest {

    private static final Snapshot BUILT_IN = Snapshot.of(List.of());
    private static final Document CHILD = Document.of(
            DocumentRef.derived(DocumentType.PIPELINE, "Child", ""),
            JsonObject.EMPTY.with(
                    "parentPipeline",
                    BUILT_IN.named(DocumentType.PIPELINE, "Reference Data")
                            .getFirst()
                            .ref()
                            .toJson()));

    private static EditablePipeline child() throws Refusal {
        return EditablePipeline.of(CHILD, BUILT_IN, ElementCatalogue::named);
    }

    private static Pipeline assembled(EditablePipeline pipeline) throws Refusal {
        return ElementCatalogue.assemble(CHILD.withText(Json.pretty(pipeline.body())), BUILT_IN);
    }

    private static String idsOf(EditablePipeline pipeline) throws Refusal {
        return assembled(pipeline).elements().stream()
                .limit(4)
                .map(PipelineElement::id)
                .collect(joining(" "));
    }

    @Test
    void elementsAreAddedRemovedAndRelinked() throws Refusal {
        ElementType reader = ElementCatalogue.named("BOMRemovalFilterInput").orElseThrow();
        EditablePipeline added = child().add("Source", child().newId(reader), reader, true);
        assertEquals("Source bomRemovalFilterInput combinedParser readRecordCountFilter", idsOf(added));
        assertEquals(JsonObject.EMPTY, added.remove("bomRemovalFilterInput").body());

        EditablePipeline removed = child().remove("readRecordCountFilter");
        assertEquals("Source combinedParser splitFilter translationFilter", idsOf(removed));
        assertEquals(JsonObject.EMPTY, removed.restore("readRecordCountFilter").body());

        assertFalse(child().mayLink("schemaFilter", "splitFilter"));
        assertEquals(
                List.of("Source", "combinedParser", "xmlWriter"),
                assembled(child().link("combinedParser", "xmlWriter")).pathTo("xmlWriter").stream()
                        .map(PipelineElement::id)
                        .toList());
    }

    @Test
    void aPropertySaysWhereItsValueComesFrom() throws Refusal {
        EditablePipeline changed = child().set("splitFilter", "splitCount", Optional.of(new PropertyValue.Int(1)))
                .set("splitFilter", "storeLocations", Optional.of(new PropertyValue.Bool(false)))
                .set("schemaFilter", "schemaGroup", Optional.empty());
        assertEquals(
                List.of(
                        EditablePipeline.Origin.OVERRIDDEN,
                        EditablePipeline.Origin.SET,
                        EditablePipeline.Origin.DEFAULT,
                        EditablePipeline.Origin.CLEARED,
                        EditablePipeline.Origin.INHERITED),
                Stream.of(
                                "splitFilter splitCount",
                                "splitFilter storeLocations",
                                "xmlWriter indentOutput",
                                "schemaFilter schemaGroup",
                                "streamAppender streamType")
                        .map(name -> changed.originOf(name.split(" ")[0], name.split(" ")[1]))
                        .toList());
        assertEquals(
                100,
                assembled(changed.inherit("splitFilter", "splitCount"))
                        .element("splitFilter")
                        .orElseThrow()
                        .get(SplitFilter.COUNT));
    }

    @Property(seed = "2", tries = 150)
    void anySeriesOfEditsGivesTheTreeThatIsShown(@ForAll long seed) throws Refusal {
        Random random = new Random(seed);
        EditablePipeline pipeline = child();
        for (int edit = 0; edit < 8; edit++) {
            List<String> ids = List.copyOf(pipeline.merged().elements().keySet());
            String id = ids.get(random.nextInt(ids.size()));
            String other = ids.get(random.nextInt(ids.size()));
            ElementType type = ElementCatalogue.ALL.get(random.nextInt(ElementCatalogue.ALL.size()));
            if (random.nextBoolean() && pipeline.mayLink(id, other)) {
                pipeline = pipeline.link(id, other);
                assertEquals(Optional.of(id), pipeline.feederOf(other));
            } else if (pipeline.typeOf(id).orElseThrow().mayFeed(type)) {
                String added = pipeline.newId(type);
                pipeline = pipeline.add(id, added, type, random.nextBoolean());
                assertEquals(Optional.of(id), pipeline.feederOf(added));
            } else if (!id.equals("Source")) {
                pipeline = pipeline.remove(id);
            }
            for (PipelineElement element : assembled(pipeline).elements()) {
                assertEquals(
                        Set.copyOf(pipeline.fedBy(element.id())),
                        element.children().stream().map(PipelineElement::id).collect(toSet()));
            }
        }
    }
}
