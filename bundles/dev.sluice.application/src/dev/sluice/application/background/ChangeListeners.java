package dev.sluice.application.background;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The listeners of a model, which are told on the model's thread that it has changed. */
public final class ChangeListeners {
    private final List<Runnable> all = new CopyOnWriteArrayList<>();

    public void add(Runnable listener) {
        all.add(listener);
    }

    public void remove(Runnable listener) {
        all.remove(listener);
    }

    /** A listener that throws does not keep the others from being told. Its exception is thrown afterwards. */
    public void fire() {
        List<RuntimeException> bugs = new ArrayList<>();
        for (Runnable listener : all) {
            try {
                listener.run();
            } catch (RuntimeException bug) {
                bugs.add(bug);
            }
        }
        if (!bugs.isEmpty()) {
            RuntimeException first = bugs.getFirst();
            bugs.stream().filter(other -> other != first).forEach(first::addSuppressed);
            throw first;
        }
    }
}
