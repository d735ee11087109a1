package dev.sluice.core;

import java.io.IOException;
import java.util.concurrent.Callable;

/** The one way by which a run reaches other machines. Its {@code toString} is part of the keys of caches. Any thread may use it. */
public interface Network {

    Network NONE = Fixed.NONE;
    Network ANY = Fixed.ANY;

    /** @throws NotSent unless the user has allowed the host */
    void admit(String host) throws NotSent;

    /**
     * Gives the answer to a request, which need not be sent if it has been answered before.
     *
     * @param request equal to any other that would get the same answer, and so to none whose answer is of another type
     * @param send does the input and output
     * @throws NotSent if the host is not allowed, or the request is held back
     */
    default <T> T ask(String host, Object request, Callable<T> send, Cancellation cancellation) throws IOException {
        admit(host);
        Speculation.requireTurn();
        return cancellation.await(send);
    }

    /** What the command line can grant. */
    enum Fixed implements Network {
        NONE,
        ANY;

        @Override
        public void admit(String host) throws NotSent {
            if (this == NONE) {
                throw new NotSent("the network is not allowed");
            }
        }
    }
}
