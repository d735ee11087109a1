package dev.sluice.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.authoring.TrialResult.Fault;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.HintCollector;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.results.OutputItemObserver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs a draft translation on its log, once, and keeps what a user needs in order to judge it. */
final class TrialRun implements LinkObserver {
    private static final int LONGEST_PREVIEW = 20_000;
    private static final int MOST_FAULTS = 100;

    private final RecognisedLog log;
    private final List<Fault> faults = new ArrayList<>();
    private final HintCollector hints = new HintCollector();
    private long written;
    private long dropped;
    private long faultCount;
    private String lastFaultyRecord = "";
    private String earliest = "";
    private String latest = "";
    private boolean inTime;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream() {
        @Override
        @NonNullByDefault({})
        public void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, size() < LONGEST_PREVIEW ? length : 0);
        }
    };

    TrialRun(RecognisedLog log) {
        this.log = log;
    }

    /** @param most how many events to stop after */
    TrialResult run(RunRequest request, long most, Engine engine, Cancellation cancellation) throws IOException {
        boolean whole = true;
        try {
            LinkObserver counting = new OutputItemObserver(request.assemble(), item -> {
                dropped += item.isDropped() ? 1 : 0;
                written += item.isDropped() ? 0 : 1;
            });
            long limit = log.records() > most ? most : Long.MAX_VALUE;
            engine.run(
                    request,
                    (_, _) -> start,
                    LinkObserver.of(counting, this),
                    this::report,
                    () -> written + dropped >= limit || cancellation.isRequested());
        } catch (CancellationException enough) {
            cancellation.check();
            whole = false;
        } catch (Refusal refusal) {
            refusal.reasons().forEach(this::report);
        }
        return new TrialResult(
                whole ? log.records() : written + dropped,
                written,
                whole,
                List.copyOf(faults),
                faultCount,
                hints.all(),
                earliest.isEmpty() ? List.of() : List.of(earliest, latest),
                start.toString(UTF_8));
    }

    private void report(Diagnostic message) {
        RecordRange records = message.records();
        if (message.severity() == Severity.HINT) {
            hints.report(message);
        } else if (message.severity() != Severity.INFO) {
            // A record's later messages mostly follow from its first.
            String record = records == null ? message.message() : message.part() + ":" + records.first();
            if (!record.equals(lastFaultyRecord) && faultCount++ < MOST_FAULTS) {
                faults.add(new Fault(placeOf(message), message));
            }
            lastFaultyRecord = record;
        }
    }

    private String placeOf(Diagnostic message) {
        RecordRange records = message.records();
        if (message.part() == Diagnostic.NO_PART) {
            return "";
        }
        String file = log.files().files().get(message.part() - 1).name();
        return records != null && records.start().isKnown()
                ? file + ":" + records.start().line()
                : file;
    }

    @Override
    public XmlSink into(PipelineElement to, XmlSink stage) {
        return to.role() != ElementRole.WRITER
                ? stage
                : event -> {
                    noteTime(event);
                    stage.accept(event);
                };
    }

    /** Times in the schema's form sort as text. */
    private void noteTime(XmlEvent event) {
        if (inTime && event instanceof TextEvent time) {
            earliest = earliest.isEmpty() || time.value().compareTo(earliest) < 0 ? time.value() : earliest;
            latest = time.value().compareTo(latest) > 0 ? time.value() : latest;
        }
        inTime = event instanceof StartElement element && element.name().local().equals("TimeCreated");
    }
}
