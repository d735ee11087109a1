package dev.sluice.xslt.state;

import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.RequestWithheld;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;

/** The answers that servers have given, so that running a record again does not repeat its requests. Any thread may use it. */
public final class ResponseCache {

    /** Caches nothing, like a Stroom server. */
    public static final ResponseCache NONE = new ResponseCache(0);

    /** What came of a request. A failure is an outcome too, or a server that is down would be tried at every step. */
    @FunctionalInterface
    private interface Outcome {
        Object replay() throws IOException;
    }

    private final int most;
    private final SequencedMap<Object, Outcome> outcomes = new LinkedHashMap<>();
    private final Set<Object> underWay = new HashSet<>();
    private volatile long count;

    public ResponseCache(int most) {
        this.most = most;
    }

    /** How many requests have had an outcome. */
    public long count() {
        return count;
    }

    /** A network that passes on only the requests that are new. */
    public NetworkAccess over(NetworkAccess network) {
        return most == 0 ? network : new Remembering(network);
    }

    /** Runs that want the same answer at once send one request, for which the others wait. */
    private Outcome outcomeOf(Object request, Outcome fresh, Cancellation cancellation) throws RequestWithheld {
        cancellation.waitWhile(() -> !claim(request));
        try {
            Outcome outcome = known(request);
            if (outcome == null) {
                outcome = settle(fresh);
                remember(request, outcome);
            }
            return outcome;
        } finally {
            release(request);
        }
    }

    private static Outcome settle(Outcome fresh) throws RequestWithheld {
        try {
            Object answer = fresh.replay();
            return () -> answer;
        } catch (RequestWithheld unsent) {
            throw unsent;
        } catch (IOException failure) {
            return () -> {
                throw failure;
            };
        }
    }

    private synchronized boolean claim(Object request) {
        return underWay.add(request);
    }

    private synchronized void release(Object request) {
        underWay.remove(request);
    }

    private synchronized @Nullable Outcome known(Object request) {
        return outcomes.get(request);
    }

    private synchronized void remember(Object request, Outcome outcome) {
        count++;
        outcomes.put(request, outcome);
        if (outcomes.size() > most) {
            outcomes.pollFirstEntry();
        }
    }

    private final class Remembering implements NetworkAccess {

        private final NetworkAccess network;

        Remembering(NetworkAccess network) {
            this.network = network;
        }

        @Override
        public void admit(String host) throws RequestWithheld {
            network.admit(host);
        }

        @Override
        @SuppressWarnings("unchecked") // Equal requests have answers of one type.
        public <T> T ask(String host, Object request, Callable<T> send, Cancellation cancellation) throws IOException {
            admit(host);
            return (T) outcomeOf(request, () -> network.ask(host, request, send, cancellation), cancellation)
                    .replay();
        }
    }
}
