package dev.sluice.xslt.state;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;

/** The answers that servers have given, so that running a record again does not repeat its requests. Any thread may use it. */
public final class Conversations {
    /** Remembers nothing, as a server does not. */
    public static final Conversations NONE = new Conversations(0);

    private final int most;
    private final SequencedMap<Object, CannedResponse> answers = new LinkedHashMap<>();

    public Conversations(int most) {
        this.most = most;
    }

    public synchronized Optional<CannedResponse> answerTo(Object request) {
        return Optional.ofNullable(answers.get(request));
    }

    public synchronized void remember(Object request, CannedResponse answer) {
        answers.put(request, answer);
        if (answers.size() > most) {
            answers.pollFirstEntry();
        }
    }
}
