package dev.sluice.runner;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A line for each message. In a terminal it adds colour, progress and excerpts, groups repeats, and closes with the totals. */
final class TextLogPrinter extends LogPrinter {
    private static final int REPEATS_SHOWN = 3;
    private static final long PROGRESS_MILLIS = 500;

    private static final String DIM = "2";

    private final CommandConsole console;
    private final PrintWriter err;
    private final Map<String, Repeats> repeats = new LinkedHashMap<>();
    private Optional<Snapshot> documents = Optional.empty();
    private Optional<Timer> progress = Optional.empty();
    private int progressWidth;

    private static final class Repeats {
        final Diagnostic first;
        long count;

        Repeats(Diagnostic first) {
            this.first = first;
        }
    }

    TextLogPrinter(CommandConsole console) {
        this.console = console;
        err = console.printer(console.err());
    }

    @Override
    void nameDocumentsOf(Snapshot known) {
        documents = Optional.of(known);
    }

    @Override
    synchronized void print(Diagnostic diagnostic) {
        if (console.terminal()
                && ++repeats.computeIfAbsent(kindOf(diagnostic), _ -> new Repeats(diagnostic)).count > REPEATS_SHOWN) {
            return;
        }
        SourceLocation place = diagnostic.place();
        line(label(diagnostic) + (place == null ? "" : " " + paint("1", MessageText.visible(nameOf(place))))
                + context(diagnostic) + ": " + MessageText.visible(diagnostic.message()) + " "
                + paint(DIM, "[" + diagnostic.code().id() + "]"));
        if (console.terminal() && place != null && diagnostic.severity() != Severity.HINT) {
            SourceExcerpt.of(place, documentOf(place)).forEach(text -> line(paint(DIM, text)));
        }
    }

    /** Messages are repeats if one element says them, under one code, about the same line of a document or about the data. */
    private static String kindOf(Diagnostic diagnostic) {
        SourceLocation place = diagnostic.place();
        return diagnostic.severity() + " " + diagnostic.code().id() + " " + diagnostic.element() + " "
                + (place != null && place.document() != null ? place : "");
    }

    private String label(Diagnostic diagnostic) {
        return paint(
                switch (diagnostic.severity()) {
                    case HINT -> "1;36";
                    case INFO -> "1;34";
                    case WARN -> "1;33";
                    case ERROR, FATAL -> "1;31";
                },
                diagnostic.severity().name());
    }

    private Optional<Document> documentOf(SourceLocation place) {
        String uuid = place.document();
        return uuid == null ? Optional.empty() : documents.flatMap(known -> known.find(uuid));
    }

    /** A document from a pack goes by its name, since its file's is mostly UUID. */
    private String nameOf(SourceLocation place) {
        return documentOf(place)
                .filter(document -> document.file(Document.NODE).isPresent())
                .map(document ->
                        new SourceLocation(document.name() + " (" + document.type() + ")", null, place.position()))
                .orElse(place)
                .toString();
    }

    private static String context(Diagnostic diagnostic) {
        RecordRange records = diagnostic.records();
        String context = Stream.of(
                        diagnostic.element(),
                        diagnostic.part() > 1 ? "part " + diagnostic.part() : null,
                        records == null ? null : records.toString())
                .filter(Objects::nonNull)
                .collect(joining(", "));
        return context.isEmpty() ? "" : " (" + MessageText.visible(context) + ")";
    }

    @Override
    void showProgress(LongSupplier recordsRead) {
        if (console.terminal() && progress.isEmpty()) {
            progress = Optional.of(new Timer("Progress", true));
            progress.get()
                    .schedule(
                            new TimerTask() {
                                @Override
                                public void run() {
                                    progress(recordsRead.getAsLong());
                                }
                            },
                            2 * PROGRESS_MILLIS,
                            PROGRESS_MILLIS);
        }
    }

    private synchronized void progress(long records) {
        if (progress.isPresent()) {
            // The count only grows, so each line covers the last. Three dots may stand in for its ellipsis.
            String text = MessageText.count(records, "record") + " read…";
            err.append('\r').append(text).flush();
            progressWidth = text.length() + 2;
        }
    }

    @Override
    synchronized void conclude(String summary) {
        close();
        if (console.terminal()) {
            line(summary);
        }
    }

    @Override
    public synchronized void close() {
        progress.ifPresent(Timer::cancel);
        progress = Optional.empty();
        clearProgress();
        repeats.values().stream()
                .filter(seen -> seen.count > REPEATS_SHOWN)
                .forEach(seen -> line(label(seen.first) + " " + MessageText.number(seen.count - REPEATS_SHOWN)
                        + " more of " + paint(DIM, "[" + seen.first.code().id() + "]")
                        + (seen.first.element() == null
                                ? ""
                                : " from " + MessageText.visible(String.valueOf(seen.first.element())))
                        + ". Send standard error to a file to see them all."));
        repeats.clear();
    }

    private void line(String text) {
        clearProgress();
        err.append(text).append('\n').flush();
    }

    /** With spaces, since not every console has escape sequences. */
    private void clearProgress() {
        if (progressWidth > 0) {
            err.append('\r').append(" ".repeat(progressWidth)).append('\r').flush();
            progressWidth = 0;
        }
    }

    private String paint(String style, String text) {
        return console.colour() ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
