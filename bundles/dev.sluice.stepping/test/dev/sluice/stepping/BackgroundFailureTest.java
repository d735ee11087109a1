package dev.sluice.stepping;

import static dev.sluice.fixtures.run.RunSetup.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.find.RecordCriteria;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** When background work fails, it reports why, and the sample is never taken to be shorter than it is. */
@Timeout(60)
class BackgroundFailureTest extends SteppingFixture {

    /** Data that throws the fault, while there is one, after its last record. */
    private record FailingSource(AtomicReference<@Nullable Throwable> fault) implements ByteSource {
        private static final byte[] TEXT = ("<log>" + "<r/>".repeat(20_000) + "</log>").getBytes(UTF_8);

        @Override
        public String label() {
            return "failing.xml";
        }

        @Override
        public InputStream open() {
            return new InputStream() {
                private final InputStream bytes = new ByteArrayInputStream(TEXT);

                @Override
                public int read() throws IOException {
                    return switch (bytes.available() > 1 ? null : fault.get()) {
                        case null -> bytes.read();
                        case IOException unreadable -> throw unreadable;
                        case Throwable error -> throw (Error) error;
                    };
                }
            };
        }

        @Override
        public long size() {
            return TEXT.length;
        }

        @Override
        public String version() {
            return "1";
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(new IOException("Bad sector"), "file-unreadable"),
                Arguments.of(new LinkageError("A bug"), "background-failed"),
                Arguments.of(new OutOfMemoryError(), "out-of-memory"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theIndexSaysWhyItIsShortAndIsMadeAgain(Throwable fault, String code) throws Refusal, IOException {
        FailingSource data = new FailingSource(new AtomicReference<>(fault));
        RunRequest request = records("a").select(".").request().withParts(List.of(Part.of(data)));
        SteppingPlan plan = stepping.stepper.plan(request, Cancellation.NEVER);

        IOException thrown = assertThrows(IOException.class, () -> plan.index().await(20_000, Cancellation.NEVER));
        assertEquals(code, FileFaults.unreadable("the index", thrown).code().id());
        assertEquals(code, plan.failure().orElseThrow().code().id());

        plan.sampleRun().await(Integer.MAX_VALUE, Cancellation.NEVER);
        assertFalse(plan.sampleRun().isComplete());
        assertEquals(code, plan.sampleRun().failure().orElseThrow().code().id());

        MatchingRecords matches =
                new MatchingRecords(plan, plan.sampleRun(), RecordCriteria.ALL.withSearch("x"), Runnable::run);
        assertEquals(code, matches.fault().orElseThrow().code().id());

        data.fault.set(null);
        stepping.stepper.forget();
        SteppingPlan again = stepping.stepper.plan(request, Cancellation.NEVER);
        assertFalse(again.index().await(20_000, Cancellation.NEVER));
        assertEquals(20_000, again.index().count());
    }
}
