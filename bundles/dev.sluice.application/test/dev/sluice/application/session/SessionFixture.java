package dev.sluice.application.session;

import dev.sluice.application.background.TestScheduler;
import dev.sluice.core.TrustGrants;
import dev.sluice.fixtures.TestData;
import dev.sluice.pipeline.Engine;
import dev.sluice.xslt.network.AllowedHosts;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a session at the first of the 24 records of a copy of an example. Its project may reach the loopback address. */
public abstract class SessionFixture {
    static final String HOST = "127.0.0.1";
    static final String SAMPLE = "access-log";

    protected final TestScheduler scheduler = new TestScheduler();
    protected SessionDriver driver;
    protected SteppingSession session;
    Path folder;

    private final List<SessionDriver> drivers = new ArrayList<>();
    private Engine engine;

    private final SessionGrants grants = new SessionGrants() {
        private final Map<Path, GrantedNetwork.Grant> networks = new ConcurrentHashMap<>();

        @Override
        public Engine engineOf(Path project) {
            return engine;
        }

        @Override
        public GrantedNetwork.Grant networkOf(Path project) {
            return networks.computeIfAbsent(project, _ -> new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST))));
        }

        @Override
        public void forgetAnswers(Path project) {
            networks.remove(project);
        }
    };

    @BeforeEach
    void openExample(@TempDir Path temporary) throws IOException {
        folder = TestData.copyExample("web-access", temporary.resolve("project"));
        engine = new Engine(TrustGrants.NONE, temporary.resolve("cache"));
        driver = openSession();
        session = driver.session;
    }

    /** Another session on the same sample, which shares the engine and the threads. */
    SessionDriver openSession() {
        SessionDriver opened = new SessionDriver(folder, grants, scheduler);
        drivers.add(opened);
        opened.session.open(opened.source(SAMPLE));
        opened.settle();
        return opened;
    }

    @AfterEach
    void closeSessions() throws IOException {
        for (SessionDriver opened : drivers) {
            opened.session.stop();
            opened.session.clear();
            opened.settle();
        }
        scheduler.close();
        engine.close();
    }
}
