package dev.sluice.xslt.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A grant remembers the answer to each request. */
class GrantedNetworkTest {

    private static final String HOST = "127.0.0.1";

    private final GrantedNetwork.Grant grant = new GrantedNetwork.Grant(new AllowedHosts(List.of(HOST)));

    @Test
    void runsThatWantOneAnswerAtOnceSendOneRequest() throws IOException {
        AtomicInteger sent = new AtomicInteger();
        List<Future<Integer>> answers = new ArrayList<>();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (int run = 0; run < 8; run++) {
                answers.add(threads.submit(
                        () -> grant.sending().ask(HOST, "one", sent::incrementAndGet, Cancellation.NEVER)));
            }
        }
        assertEquals(
                Collections.nCopies(8, 1),
                answers.stream().map(Future::resultNow).toList());
    }
}
