package dev.sluice.core;

import java.util.ArrayDeque;
import java.util.Deque;

/** Shares one thread's time out among accounts. Only the innermost open account is charged. */
public final class TimeAccounts {
    /** The time spent in one thing, excluding what it has called. */
    public static final class Account {
        private long nanos;

        public long nanos() {
            return nanos;
        }
    }

    private final Deque<Account> open = new ArrayDeque<>();
    private long since;

    public void open(Account account) {
        charge();
        open.push(account);
    }

    public void close() {
        charge();
        open.pop();
    }

    public void charge(Account account, Runnable work) {
        open(account);
        try {
            work.run();
        } finally {
            close();
        }
    }

    private void charge() {
        long now = System.nanoTime();
        if (!open.isEmpty()) {
            open.getFirst().nanos += now - since;
        }
        since = now;
    }
}
