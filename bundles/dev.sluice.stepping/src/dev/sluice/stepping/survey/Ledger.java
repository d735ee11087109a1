package dev.sluice.stepping.survey;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.tape.Attribute;
import dev.sluice.core.tape.Event;
import dev.sluice.core.tape.Message;
import dev.sluice.core.tape.Name;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Tape;
import dev.sluice.stepping.index.GrowingFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.eclipse.jdt.annotation.Nullable;

/** The fates of a sample's records, in order. What is counted and compared stays in memory, and the rest goes to disk. One thread adds to it, and any may read it. */
final class Ledger {
    private static final Verdict[] VERDICTS = Verdict.values();
    private static final Name SUMMARY = Name.of("", "");

    private final GrowingFile details;
    private final AtomicIntegerArray totals = new AtomicIntegerArray(VERDICTS.length);
    private volatile byte[] verdicts = new byte[1024];
    private volatile long[] outputs = new long[1024];
    private volatile long[] offsets = new long[1024];
    private volatile int published;
    private int added;
    private @Nullable Fate last;

    Ledger(GrowingFile details) {
        this.details = details;
    }

    /** The very same fate can be added again and again at little cost, as it is for the rest of a part that has failed. */
    void add(Fate fate) throws IOException {
        if (added == verdicts.length) {
            verdicts = Arrays.copyOf(verdicts, 2 * added);
            outputs = Arrays.copyOf(outputs, 2 * added);
            offsets = Arrays.copyOf(offsets, 2 * added);
        }
        verdicts[added] = (byte) fate.verdict().ordinal();
        outputs[added] = fate.output();
        offsets[added] = fate == last ? offsets[added - 1] : details.addTape(tapeOf(fate));
        last = fate;
        added++;
    }

    private static List<Event> tapeOf(Fate fate) {
        List<Event> events = new ArrayList<>();
        fate.cause().map(Message::new).ifPresent(events::add);
        events.add(StartElement.of(SUMMARY, new Attribute(SUMMARY, fate.time()), new Attribute(SUMMARY, fate.type())));
        events.add(new RecordMark(new Records(fate.batch().first(), fate.batch().last(), Position.UNKNOWN)));
        fate.messages().forEach(message -> events.add(new Message(message)));
        return events;
    }

    /** Lets readers see those added so far. */
    void publish() throws IOException {
        details.flush();
        for (int ordinal = published; ordinal < added; ordinal++) {
            totals.incrementAndGet(verdicts[ordinal]);
        }
        published = added;
    }

    int size() {
        return published;
    }

    int total(Verdict verdict) {
        return totals.get(verdict.ordinal());
    }

    Verdict verdictOf(int ordinal) {
        return VERDICTS[verdicts[ordinal]];
    }

    boolean agreesWith(Ledger other, int ordinal) {
        return verdicts[ordinal] == other.verdicts[ordinal] && outputs[ordinal] == other.outputs[ordinal];
    }

    Fate fateOf(int ordinal) throws IOException {
        Tape tape = details.readTape(offsets[ordinal]);
        List<Diagnostic> messages = tape.messages();
        int causes = tape.events().getFirst() instanceof Message ? 1 : 0;
        List<Attribute> summary = ((StartElement) tape.events().get(causes)).attributes();
        Records batch = Objects.requireNonNull(((RecordMark) tape.events().get(causes + 1)).records());
        return new Fate(
                verdictOf(ordinal),
                summary.get(0).value(),
                summary.get(1).value(),
                messages.subList(causes, messages.size()),
                messages.stream().limit(causes).findFirst(),
                new Fate.Batch((int) batch.first(), (int) batch.last()),
                outputs[ordinal]);
    }

    void close() {
        details.close();
    }
}
