package dev.sluice.application.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.testing.TestResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tests follow the unsaved text, and send a new request only when the user asks. */
class TestsModelTest extends SessionFixture {
    private final List<List<TestResult>> runs = new ArrayList<>();
    private TestsModel model;

    @BeforeEach
    void runTheTests() {
        model = new TestsModel(session, scheduler, runs::add);
        model.sessionChanged();
        assertTrue(result().passed());
    }

    private TestResult result() {
        scheduler.runUntil("the tests", () -> !model.work().isBusy());
        return runs.getLast().getFirst();
    }

    @Test
    void anUnsavedEditFailsATest() throws IOException {
        driver.type("<Generator>", "<Generator>Edited ");
        model.contentChanged();
        assertFalse(result().differences().isEmpty());
    }

    @Test
    void aMoveRunsNoTest() {
        driver.move(RecordMove.Along.FORWARD);
        model.sessionChanged();
        assertFalse(model.work().isBusy());
        assertEquals(1, runs.size());
    }

    @Test
    void aRequestIsHeldUntilItIsSentAndAReadingDoesNotCutThatRunShort() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        try (LoopbackServer server = new LoopbackServer(exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        })) {
            driver.type(
                    "Web server",
                    "<xsl:value-of select=\"stroom:http-call('http://" + HOST + ":" + server.port()
                            + "/')/*/*:body\"/>");
            model.contentChanged();
            assertTrue(model.isHeld(result()));
            assertEquals(0, requests.get());

            model.send();
            model.contentChanged();
            assertFalse(model.isHeld(result()));
            assertEquals(1, requests.get());
        }
    }
}
