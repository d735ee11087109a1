package dev.sluice.xslt.network;

import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.RequestWithheld;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.state.ResponseCache;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The network as the workbench grants it to one run: some hosts only, whose earlier answers are replayed. A new request
 * is held back, unless the user has asked for this very run. It keeps the hosts to which something was not sent.
 */
public final class GrantedNetwork implements NetworkAccess {

    private static final int MOST_ANSWERS = 100_000;

    /** A bound on the hosts that are listed, since records can name any number of them. */
    private static final int MOST_LISTED = 20;

    /** The hosts that one project may reach, and what they have answered. */
    public static final class Grant {

        private final AllowedHosts hosts;
        private final ResponseCache responseCache = new ResponseCache(MOST_ANSWERS);
        private final UUID id = UUID.randomUUID();

        public Grant(AllowedHosts hosts) {
            this.hosts = hosts;
        }

        /** Differs whenever the answers do. */
        public String version() {
            return hosts.patterns().isEmpty() ? NONE.toString() : id + " " + responseCache.count();
        }

        /** For a run that merely follows an edit. */
        public GrantedNetwork replaying() {
            return new GrantedNetwork(this, false, version());
        }

        /** For a run that the user has asked for. */
        public GrantedNetwork sending() {
            return hosts.patterns().isEmpty()
                    ? replaying()
                    : new GrantedNetwork(this, true, UUID.randomUUID().toString());
        }
    }

    private final Grant grant;
    private final String key;
    private final NetworkAccess remembering;
    private final Set<String> refused = new ConcurrentSkipListSet<>();
    private final Set<String> held = new ConcurrentSkipListSet<>();
    private volatile boolean sending;

    /** @param key differs whenever the answers may, so that no cache gives a result that lacks one */
    private GrantedNetwork(Grant grant, boolean sending, String key) {
        this.grant = grant;
        this.sending = sending;
        this.key = key;
        remembering = grant.responseCache.over(new Gate());
    }

    public boolean isOf(Grant other) {
        return grant == other;
    }

    public boolean isSending() {
        return sending;
    }

    /** From now on it only replays. */
    public void stopSending() {
        sending = false;
    }

    /** Some of the hosts that were asked for and are not allowed. */
    public List<String> refused() {
        return List.copyOf(refused);
    }

    /** Some of the hosts for which a new request was held back. */
    public List<String> held() {
        return List.copyOf(held);
    }

    @Override
    public void admit(String host) throws RequestWithheld {
        if (!grant.hosts.contains(host)) {
            list(host, refused);
            throw new RequestWithheld(
                    "the host " + MessageText.quote(host) + " is not allowed",
                    "Allow " + MessageText.quote(host)
                            + " for this project in File > Preferences > Trust, or give the sample"
                            + " canned responses and a hosts table.");
        }
    }

    @Override
    public <T> T ask(String host, Object request, Callable<T> send, Cancellation cancellation) throws IOException {
        return remembering.ask(host, request, send, cancellation);
    }

    private static void list(String host, Set<String> hosts) {
        if (hosts.size() < MOST_LISTED) {
            hosts.add(AllowedHosts.canonical(host));
        }
    }

    @Override
    public String toString() {
        return key;
    }

    /** Decides whether to send a request that has no cached answer. */
    private final class Gate implements NetworkAccess {

        @Override
        public void admit(String host) throws RequestWithheld {
            GrantedNetwork.this.admit(host);
        }

        @Override
        public <T> T ask(String host, Object request, Callable<T> send, Cancellation cancellation) throws IOException {
            if (!sending) {
                list(host, held);
                throw new RequestWithheld(
                        "the request is held back", "It is new, and is held back until you save or press F5.");
            }
            return NetworkAccess.super.ask(host, request, send, cancellation);
        }
    }
}
