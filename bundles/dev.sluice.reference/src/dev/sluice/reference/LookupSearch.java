package dev.sluice.reference;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One lookup: follows its maps through the selected streams, and words the one message that it may log. */
final class LookupSearch {
    private static final int MOST_NOTES = 20;

    private enum Outcome {
        FOUND(Severity.INFO),
        NO_KEY(Severity.WARN),
        BAD_RANGE_KEY(Severity.ERROR),
        NO_MAP(Severity.WARN),
        NO_STREAM(Severity.WARN),
        FAILED(Severity.ERROR);

        private final Severity least;

        Outcome(Severity least) {
            this.least = least;
        }
    }

    private final FilterLookups.Request request;
    private final EffectiveStreams streams;
    private final DiagnosticLog log;
    private final List<Diagnostic> notes;
    private String map = "";
    private String key;
    private ReferenceValue value = ReferenceValue.BLANK;
    /** The stream that answered, or the reason for a failure. */
    private Object detail = "";

    LookupSearch(FilterLookups.Request request, EffectiveStreams streams, DiagnosticLog log) {
        this.request = request;
        this.streams = streams;
        this.log = log;
        notes = streams.notes();
        key = request.key();
    }

    Optional<ReferenceValue> run(Consumer<Supplier<LookupReport>> effectListener) {
        Outcome outcome = follow();
        effectListener.accept(() -> reportOf(outcome));
        if (outcome == Outcome.NO_KEY || outcome == Outcome.NO_MAP) {
            streams.explainMiss(map, key)
                    .forEach(reason -> log.report(reason.code().hint(reason.cause())));
        }
        report(outcome);
        return switch (outcome) {
            case FOUND -> Optional.of(value);
            case NO_KEY, BAD_RANGE_KEY -> Optional.of(ReferenceValue.BLANK);
            case NO_MAP, NO_STREAM, FAILED -> Optional.empty();
        };
    }

    private Outcome follow() {
        String[] maps = request.map().split("/", -1);
        for (int step = 0; ; step++) {
            map = maps[step];
            Outcome outcome = step > 0 && map.isEmpty()
                    ? fail("the nested name " + MessageText.quote(request.map()) + " has an empty step")
                    : searchMap();
            if (step == maps.length - 1 || outcome == Outcome.FAILED) {
                return outcome;
            }
            if (outcome == Outcome.BAD_RANGE_KEY) {
                return fail("the map has ranges, and the key is not a whole number");
            }
            if (outcome != Outcome.FOUND) {
                notes.add(ReferenceCodes.LOOKUP.warning("So the nested lookup " + request.map() + " went no further."));
                return outcome;
            }
            if (value.isXml()) {
                notes.add(ReferenceCodes.LOOKUP.error(
                        "The value is XML, so it cannot be the key in " + maps[step + 1] + "."));
                log.report(ReferenceCodes.NESTED_XML.hint("In " + request.map() + ", the value of "
                        + MessageText.quote(key) + " in " + map + " is XML."));
                return outcome;
            }
            trace(() -> map + " leads from " + MessageText.quote(key) + " to " + MessageText.quote(value.text()) + ".");
            key = value.text();
        }
    }

    private Outcome searchMap() {
        if (streams.earlierFailure().isPresent()) {
            return fail(streams.earlierFailure().get() + " failed to load");
        }
        Outcome outcome = streams.choices().isEmpty() ? Outcome.NO_STREAM : Outcome.NO_MAP;
        for (EffectiveStreams.Choice choice : streams.choices()) {
            String name = choice.nameOf(map).orElse(null);
            ReferenceMaps maps = choice.maps();
            trace(() -> choice + (name == null ? " lacks" : " has") + " the map " + map + ".");
            if (name == null) {
                continue;
            }
            detail = choice;
            outcome = maps == null ? Outcome.NO_KEY : searchStream(maps, name);
            if (outcome != Outcome.NO_KEY) {
                break;
            }
        }
        return outcome;
    }

    private Outcome searchStream(ReferenceMaps maps, String name) {
        Optional<ReferenceValue> found = maps.get(name, key);
        if (found.isEmpty() && maps.hasRanges(name)) {
            try {
                found = maps.inRange(name, Long.parseLong(key));
            } catch (NumberFormatException e) {
                log.report(ReferenceCodes.RANGE_KEY.hint(
                        "The key " + MessageText.quote(key) + " met the ranges of " + map + "."));
                return Outcome.BAD_RANGE_KEY;
            }
        }
        value = found.orElse(ReferenceValue.BLANK);
        if (value.spoiled()) {
            notes.add(ReferenceCodes.LOOKUP.error(
                    "The value has text after its element, so only what precedes that text is given."));
        }
        return found.isPresent() ? Outcome.FOUND : Outcome.NO_KEY;
    }

    private Outcome fail(String reason) {
        detail = reason;
        return Outcome.FAILED;
    }

    private void trace(Supplier<String> note) {
        if (request.trace()) {
            notes.add(ReferenceCodes.LOOKUP.info(note.get()));
        }
    }

    private void report(Outcome outcome) {
        Severity threshold =
                request.trace() ? Severity.INFO : request.ignoreWarnings() ? Severity.ERROR : Severity.WARN;
        notes.removeIf(note -> !note.severity().isAtLeast(threshold));
        Severity severity = notes.stream().map(Diagnostic::severity).reduce(outcome.least, Severity::max);
        boolean silenced = request.ignoreWarnings()
                && (outcome == Outcome.NO_MAP || outcome == Outcome.NO_STREAM)
                && !severity.isFault();
        if (!severity.isAtLeast(threshold) || silenced) {
            return;
        }
        StringBuilder message = new StringBuilder("The lookup of " + MessageText.quote(key) + " in " + map + " at "
                + request.time() + " " + describe(outcome) + ".");
        if (outcome != Outcome.FOUND) {
            streams.defects().stream()
                    .filter(defect ->
                            notes.stream().noneMatch(note -> note.message().equals(defect)))
                    .forEach(defect -> message.append(' ').append(defect));
        }
        notes.stream()
                .limit(MOST_NOTES)
                .forEach(note -> message.append(' ')
                        .append(note.place() == null ? "" : note.place() + ": ")
                        .append(note.message()));
        if (notes.size() > MOST_NOTES) {
            message.append(" (And " + MessageText.count(notes.size() - MOST_NOTES, "more note") + ".)");
        }
        log.report(ReferenceCodes.LOOKUP.at(severity, message.toString()));
    }

    private String describe(Outcome outcome) {
        String searched = streams.choices().stream().map(Object::toString).collect(joining(" or "));
        return switch (outcome) {
            case FOUND -> "was answered by " + detail;
            case NO_KEY -> "found no such key in " + searched;
            case BAD_RANGE_KEY -> "failed: the map has ranges in " + detail + ", and the key is not a whole number";
            case NO_MAP ->
                "found no such map in " + searched + (streams.holdsNothing() ? ", which has no entries at all" : "");
            case NO_STREAM -> "had no stream to search";
            case FAILED -> "failed: " + detail;
        };
    }

    private LookupReport reportOf(Outcome outcome) {
        boolean found = outcome == Outcome.FOUND;
        String source = (found ? Stream.of((EffectiveStreams.Choice) detail) : streams.choices().stream())
                .map(EffectiveStreams.Choice::brief)
                .collect(joining(", "));
        String result = switch (outcome) {
            case FOUND -> value.text();
            case NO_KEY ->
                key.equals(request.key())
                        ? "There is no such key."
                        : map + " has no key " + MessageText.quote(key) + ".";
            case BAD_RANGE_KEY -> map + " has ranges, and " + MessageText.quote(key) + " is not a whole number.";
            case NO_MAP -> "There is no map " + MessageText.quote(map) + ".";
            case NO_STREAM ->
                streams.defects().isEmpty()
                        ? "No reference stream is in force at that time."
                        : "There is no reference data to search.";
            case FAILED -> "It failed: " + detail + ".";
        };
        return new LookupReport(
                request.map(),
                request.key(),
                request.time() + (request.timeGiven() ? "" : " (the stream's)"),
                found,
                source,
                result,
                found ? List.of() : streams.nearMisses(map, key));
    }
}
