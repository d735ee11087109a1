package dev.sluice.runner;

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
import dev.sluice.pipeline.model.EditablePipeline;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Editing a pipeline that inherits from a template. */
class DesignTest {
    private static final Snapshot BUILT_IN = Snapshot.of(List.of());
    private static final Document CHILD = Document.of(
            DocumentRef.derived(DocumentType.PIPELINE, "Child", ""),
            JsonObject.EMPTY.with(
                    "parentPipeline",
                    BUILT_IN.named(DocumentType.PIPELINE, "Reference Data")
                            .getFirst()
                            .ref()
                            .toJson()));

    private static EditablePipeline design() throws Refusal {
        return EditablePipeline.of(CHILD, BUILT_IN, ElementCatalogue::named);
    }

    private static Pipeline assembled(EditablePipeline design) throws Refusal {
        return ElementCatalogue.assemble(CHILD.withText(Json.pretty(design.body())), BUILT_IN);
    }

    private static String idsOf(EditablePipeline design) throws Refusal {
        return assembled(design).elements().stream()
                .limit(4)
                .map(PipelineElement::id)
                .collect(joining(" "));
    }

    @Test
    void elementsAreAddedRemovedAndRelinked() throws Refusal {
        ElementType reader = ElementCatalogue.named("BOMRemovalFilterInput").orElseThrow();
        EditablePipeline added = design().add("Source", design().newId(reader), reader, true);
        assertEquals("Source bomRemovalFilterInput combinedParser readRecordCountFilter", idsOf(added));
        assertEquals(JsonObject.EMPTY, added.remove("bomRemovalFilterInput").body());

        EditablePipeline removed = design().remove("readRecordCountFilter");
        assertEquals("Source combinedParser splitFilter translationFilter", idsOf(removed));
        assertEquals(JsonObject.EMPTY, removed.restore("readRecordCountFilter").body());

        assertFalse(design().mayLink("schemaFilter", "splitFilter"));
        assertEquals(
                List.of("Source", "combinedParser", "xmlWriter"),
                assembled(design().link("combinedParser", "xmlWriter")).pathTo("xmlWriter").stream()
                        .map(PipelineElement::id)
                        .toList());
    }

    @Test
    void aPropertySaysWhereItsValueComesFrom() throws Refusal {
        EditablePipeline changed = design().set("splitFilter", "splitCount", Optional.of(new PropertyValue.Int(1)))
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
        EditablePipeline design = design();
        for (int edit = 0; edit < 8; edit++) {
            List<String> ids = List.copyOf(design.merged().elements().keySet());
            String id = ids.get(random.nextInt(ids.size()));
            String other = ids.get(random.nextInt(ids.size()));
            ElementType type = ElementCatalogue.ALL.get(random.nextInt(ElementCatalogue.ALL.size()));
            if (random.nextBoolean() && design.mayLink(id, other)) {
                design = design.link(id, other);
                assertEquals(Optional.of(id), design.feederOf(other));
            } else if (design.typeOf(id).orElseThrow().mayFeed(type)) {
                String added = design.newId(type);
                design = design.add(id, added, type, random.nextBoolean());
                assertEquals(Optional.of(id), design.feederOf(added));
            } else if (!id.equals("Source")) {
                design = design.remove(id);
            }
            for (PipelineElement element : assembled(design).elements()) {
                assertEquals(
                        Set.copyOf(design.fedBy(element.id())),
                        element.children().stream().map(PipelineElement::id).collect(toSet()));
            }
        }
    }
}
