package dev.sluice.core;

import java.io.IOException;
import java.util.concurrent.Callable;

/** The one way by which a run reaches other machines. Its {@code toString} is part of the keys of caches. Any thread may use it. */
public interface NetworkAccess {

    NetworkAccess NONE = Fixed.NONE;
    NetworkAccess ANY = Fixed.ANY;

    /** @throws RequestWithheld unless the user has allowed the host */
    void admit(String host) throws RequestWithheld;

    /**
     * Gives the answer to a request, which need not be sent if it has been answered before.
     *
     * @param request a key for the answer: equal requests must get the same answer, of the same type
     * @param send does the input and output
     * @throws RequestWithheld if the host is not allowed, or the request is held back
     */
    default <T> T ask(String host, Object request, Callable<T> send, Cancellation cancellation) throws IOException {
        admit(host);
        SpeculativeWork.requireTurn();
        return cancellation.await(send);
    }

    /** Access that is either allowed or refused for every host, as the command line grants it. */
    enum Fixed implements NetworkAccess {
        NONE,
        ANY;

        @Override
        public void admit(String host) throws RequestWithheld {
            if (this == NONE) {
                throw new RequestWithheld("the network is not allowed");
            }
        }
    }
}
