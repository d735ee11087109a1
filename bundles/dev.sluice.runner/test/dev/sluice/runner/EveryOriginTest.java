package dev.sluice.runner;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.Spot;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Sample;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.trace.Dissection;
import dev.sluice.stepping.trace.Origin;
import dev.sluice.stepping.trace.Outline;
import dev.sluice.stepping.trace.Profile;
import dev.sluice.stepping.trace.Trail;
import dev.sluice.xslt.state.Conversations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Traces every record of the examples, and of the recorded cases under {@code SLUICE_CORPUS/real}. The recorded cases in the
 * repository show that tracing copes with all of XSLT.
 */
class EveryOriginTest extends SteppingFixture {
    private static final Path ROOT = Examples.FOLDER.getParent();
    private static final int MOST_OF_A_CASE = 3;

    @Test
    void everyValueHasItsInstructionAndEveryCopyItsRawText() throws IOException, Refusal {
        List<RunRequest> requests = new ArrayList<>();
        for (Path file : Examples.filesIn(Examples.FOLDER)) {
            if (file.endsWith(Sample.FILE)) {
                requests.add(Trial.requestOf(file.getParent(), List.of("--now", Trial.NOW, ".")));
            }
        }
        for (Path corpus :
                Stream.ofNullable(System.getenv("SLUICE_CORPUS")).map(Path::of).toList()) {
            for (Path real : casesIn(corpus.resolve("real"))) {
                requests.add(requestOf(real));
            }
        }
        for (RunRequest request : requests) {
            Plan plan = stepping.stepper.plan(request, Cancellation.NEVER);
            int copies = 0;
            for (int ordinal = 0; plan.index().await(ordinal, Cancellation.NEVER); ordinal++) {
                copies += check(plan, plan.index().idAt(ordinal));
            }
            assertTrue(copies > plan.index().count(), request.stream().feed());
        }
    }

    /** @return how many values were copies of a field */
    private static int check(Plan plan, RecordId id) throws IOException {
        Step step = plan.step(id, Cancellation.NEVER);
        Trail trail = Trail.of(plan, id, Cancellation.NEVER);
        assertEquals(List.of(), trail.differencesFrom(step));
        RawExcerpt raw = step.raw().orElseThrow();
        Dissection dissection = Dissection.of(plan.subject(), id.part(), raw, Cancellation.NEVER);
        int copies = 0;
        for (String element : trail.stops().keySet()) {
            Outline output = trail.outputOf(element);
            for (Spot spot : output.spots()) {
                String where = plan.subject().pipeline().name() + " " + id + " " + output.pathOf(spot);
                Origin origin = trail.originOf(element, spot);
                assertInstanceOf(
                        Origin.Writer.class,
                        origin.links().stream().findFirst().orElseThrow(() -> new AssertionError(where)));
                List<Origin.Field> fields = origin.all(Origin.Field.class);
                if (fields.size() == 1
                        && origin.fields().size() == 1
                        && fields.getFirst().value().equals(output.valueOf(spot))
                        && !output.valueOf(spot).isEmpty()
                        && !origin.rawIn(dissection, id).isEmpty()) {
                    copies++;
                    assertEquals(
                            output.valueOf(spot),
                            origin.rawIn(dissection, id).stream()
                                    .map(range -> range.of(raw.text()))
                                    .collect(joining())
                                    // The raw text of an XML sample is escaped.
                                    .replace("&gt;", ">"),
                            where);
                }
                // Only a name that the splitter itself spells has no raw text.
                for (Origin.Field field : fields) {
                    assertTrue(
                            field.value().isEmpty()
                                    || field.path().endsWith("@name")
                                    || field.element() != plan.subject().head().id()
                                    || !origin.rawIn(dissection, id).isEmpty(),
                            where);
                }
            }
        }
        return copies;
    }

    @Test
    void tracingChangesOnlyWhatDependsOnTheOptimiser() throws IOException {
        List<String> differing = new ArrayList<>();
        int traced = 0;
        for (Path recorded : casesIn(ROOT.resolve("conformance"))) {
            try {
                RunRequest request = requestOf(recorded);
                Plan plan = stepping.stepper.plan(request, Cancellation.NEVER);
                for (int ordinal = 0;
                        ordinal < MOST_OF_A_CASE
                                && plan.faults().isEmpty()
                                && plan.index().await(ordinal, Cancellation.NEVER);
                        ordinal++) {
                    Trail trail = Trail.of(plan, plan.index().idAt(ordinal), Cancellation.NEVER);
                    traced += trail.stops().size();
                    if (!trail.differencesFrom(Stepping.step(plan, ordinal)).isEmpty()) {
                        differing.add(ROOT.relativize(recorded).toString());
                    }
                }
                plan.survey().await(Integer.MAX_VALUE, Cancellation.NEVER);
                if (Profile.of(plan.subject().engine(), request, Conversations.NONE, Cancellation.NEVER)
                                .output()
                        != plan.survey().output()) {
                    differing.add(ROOT.relativize(recorded).toString());
                }
                stepping.stepper.retain(List.of());
            } catch (Refusal cannotBeStepped) {
                // Such a case is about a pipeline that is refused, or has several parsers.
            }
        }
        // These two are about the very calls that Saxon's optimiser moves and drops.
        assertEquals(
                List.of("conformance/functions/evaluation-order", "conformance/functions/location-in-for-each-split-3"),
                differing.stream().distinct().toList());
        assertTrue(traced > 300, "Only " + traced);
    }

    private static List<Path> casesIn(Path folder) throws IOException {
        return Examples.filesIn(folder).stream()
                .filter(file -> file.endsWith("args"))
                .map(Path::getParent)
                .toList();
    }

    private static RunRequest requestOf(Path recorded) throws IOException, Refusal {
        return Trial.requestOf(
                recorded,
                Stream.concat(
                                Stream.of("--now", Trial.NOW),
                                Stream.of(Files.readString(recorded.resolve("args"))
                                        .split("\n")))
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
