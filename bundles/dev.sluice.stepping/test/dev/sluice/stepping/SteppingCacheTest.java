package dev.sluice.stepping;

import static dev.sluice.fixtures.run.RunSetup.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.index.RecordId;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A cache changes no result, whatever happens to it or to the files behind it. */
@Timeout(120)
class SteppingCacheTest extends SteppingFixture {

    /** It is not compressed, so that texts of one length give zips of one size. */
    private static byte[] zipOf(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry("1.dat"));
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** The ways in which a run can read a file. */
    enum FileUse {
        INPUT,
        STREAM_ZIP,
        REFERENCE,
        CONTEXT
    }

    private static byte[] contentOf(FileUse use, String value) throws IOException {
        String record = "<log><r>" + value + "</r></log>";
        return switch (use) {
            case INPUT -> record.getBytes(UTF_8);
            case STREAM_ZIP -> zipOf(record);
            case REFERENCE, CONTEXT ->
                ("<referenceData>" + RunSetup.entry("M", "k", value) + "</referenceData>").getBytes(UTF_8);
        };
    }

    private static RunSetup reading(FileUse use, Path file) throws Refusal {
        RunSetup lookup = records("a").select("stroom:lookup('M', 'k')");
        return switch (use) {
            case INPUT -> RunSetup.xml().select(".").input(Part.of(ByteSource.of(file)));
            case STREAM_ZIP ->
                RunSetup.xml().select(".").input(StreamZip.read(file).parts().getFirst());
            case REFERENCE -> lookup.reference(ByteSource.of(file), "2020-01-01T00:00:00Z");
            case CONTEXT -> lookup.context(ByteSource.of(file));
        };
    }

    @ParameterizedTest
    @EnumSource
    void aFileOfTheSameSizeAndTimeIsSeenToDiffer(FileUse use) throws Refusal, IOException {
        Path data = Files.write(folder.resolve("data"), contentOf(use, "old"));
        FileTime written = Files.getLastModifiedTime(data);
        List<SteppingPlan> plans = new ArrayList<>();
        for (String value : List.of("old", "new")) {
            Files.setLastModifiedTime(Files.write(data, contentOf(use, value)), written);
            plans.add(stepping.stepper.plan(reading(use, data).request(), Cancellation.NEVER));
            assertEquals(
                    List.of(value), SteppingDriver.values(plans.getLast().step(RecordId.FIRST, Cancellation.NEVER)));
        }
        assertNotSame(plans.getFirst(), plans.getLast());
    }

    @Test
    void clearingDoesNotBreakStepping() throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(
                records("k ".repeat(2000)).select("stroom:lookup('M', .)").reference(RunSetup.entry("M", "k", "v")));
        assertNotEquals(0, new CacheRoot(folder.resolve("cache")).clear());
        assertEquals(List.of("v"), SteppingDriver.values(SteppingDriver.step(plan, 1999)));
        assertEquals(2000, SteppingDriver.headlines(plan).size());
    }

    @Test
    void steppingAsksAServerOnceForEachRequest() throws Exception {
        AtomicInteger requests = new AtomicInteger();
        try (LoopbackServer server = new LoopbackServer(exchange -> {
                    requests.incrementAndGet();
                    exchange.sendResponseHeaders(200, 0);
                    exchange.close();
                });
                SteppingDriver online = new SteppingDriver(folder, new TrustGrants(NetworkAccess.ANY, List.of()))) {
            RunSetup setup = RunSetup.xpath(
                            "stroom:http-call('" + server.url() + "', (), 'text/plain', 'north')/*/*:code")
                    .allowNetwork();
            SteppingPlan plan = online.completedPlan(setup);
            assertEquals(List.of("200"), SteppingDriver.values(plan.step(RecordId.FIRST, Cancellation.NEVER)));
            assertEquals(1, requests.get());
            online.stepper.forget();
            online.completedPlan(setup);
            assertEquals(2, requests.get());
        }
    }
}
