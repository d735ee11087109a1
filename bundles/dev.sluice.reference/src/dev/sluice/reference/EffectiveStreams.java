package dev.sluice.reference;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.LoaderSetting;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The streams that one lookup searches: the effective stream of each loader, with notes on how it was chosen. */
final class EffectiveStreams {
    private static final String PLAN_B = "PlanB";
    private static final int MOST_OLDER_STREAMS = 3;
    private static final int MOST_NAMED = 8;

    /**
     * @param stream absent for context data
     * @param maps absent for missing context data, in which every map seems to exist
     */
    record Choice(
            LoaderSetting loader,
            @Nullable ReferenceStream stream,
            @Nullable ReferenceMaps maps) {
        /** The name under which this stream has a map. A Plan B store answers only to its own name, in any case. */
        Optional<String> nameOf(String map) {
            ReferenceMaps held = maps;
            DocumentRef store = loader.pipeline();
            if (held != null && store != null && store.type().name().equals(PLAN_B)) {
                return held.names().stream()
                        .filter(name -> name.equalsIgnoreCase(map) && map.equalsIgnoreCase(store.name()))
                        .findFirst();
            }
            return Optional.of(map).filter(_ -> held == null || held.has(map));
        }

        String brief() {
            ReferenceStream named = stream;
            return named == null ? toString() : named.brief();
        }

        @Override
        public String toString() {
            return stream == null ? "the context data" : stream.toString();
        }
    }

    private final List<LoaderSetting> loaders;
    private final ReferenceSource source;
    private final FilterLookups.Request request;
    private final DiagnosticLog log;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private @Nullable String earlierFailure;

    EffectiveStreams(
            List<LoaderSetting> loaders, ReferenceSource source, FilterLookups.Request request, DiagnosticLog log) {
        this.loaders = loaders;
        this.source = source;
        this.request = request;
        this.log = log;
        for (LoaderSetting loader : loaders) {
            if (loader.streamType().equals(LoaderSetting.CONTEXT)) {
                selectContext(loader);
            } else {
                selectStream(loader);
            }
        }
    }

    List<Choice> choices() {
        return choices;
    }

    List<Diagnostic> notes() {
        return notes;
    }

    /** A stream that was selected, but whose load failed during an earlier lookup. */
    Optional<String> earlierFailure() {
        return Optional.ofNullable(earlierFailure);
    }

    /** The faults in preparing the reference data, which may be why a lookup misses. */
    List<String> defects() {
        return loaders.stream()
                .filter(loader -> !loader.streamType().equals(LoaderSetting.CONTEXT))
                .flatMap(loader -> source.defectOf(loader, request.time()).stream())
                .distinct()
                .toList();
    }

    /** Whether each stream has loaded, and has no map. */
    boolean holdsNothing() {
        return notes.stream().noneMatch(note -> note.severity().isFault())
                && choices.stream()
                        .allMatch(choice -> choice.maps() instanceof ReferenceMaps maps
                                && maps.names().isEmpty());
    }

    private void selectContext(LoaderSetting loader) {
        LoadedStream loaded = source.loadContext(loader).orElse(null);
        choices.add(new Choice(loader, null, loaded == null ? null : loaded.maps()));
        if (loaded == null) {
            return;
        }
        if (loaded.select()) {
            for (Diagnostic message : loaded.messages()) {
                if (message.severity() == Severity.HINT) {
                    log.report(message);
                } else if (message.severity() != Severity.INFO) {
                    log.report(ReferenceCodes.CONTEXT_LOAD_SILENT
                            .hint("Loading the context data gave: " + message.message())
                            .at(message.place()));
                }
            }
        } else if (loaded.failed()) {
            earlierFailure = "the context data";
        }
    }

    private void selectStream(LoaderSetting loader) {
        List<ReferenceStream> all = source.streamsOf(loader);
        List<ReferenceStream> inForce = newestFirst(all);
        if (request.trace()) {
            notes.add(ReferenceCodes.LOOKUP.info("The feed " + source.feedOf(loader) + " has "
                    + MessageText.count(all.size(), "stream") + (all.isEmpty() ? "." : ": " + all + ".")));
        }
        Optional<String> defect = inForce.isEmpty() ? source.defectOf(loader, request.time()) : Optional.empty();
        if (defect.isPresent()) {
            notes.add(ReferenceCodes.LOOKUP.warning(defect.get()));
            return;
        }
        if (inForce.isEmpty()) {
            notes.add(ReferenceCodes.LOOKUP.warning(
                    "The feed " + source.feedOf(loader) + " has no stream in force at that time."));
            all.stream()
                    .min(comparing(ReferenceStream::effectiveTime))
                    .ifPresent(first -> log.report(ReferenceCodes.TOO_EARLY.hint(
                            "A lookup at " + request.time() + " is earlier than " + first + ".")));
            return;
        }
        ReferenceStream stream = inForce.getFirst();
        if (!request.timeGiven() && all.size() > 1) {
            log.report(ReferenceCodes.DEFAULT_TIME.hint(
                    "A lookup in " + request.map() + " has no time, so all events use " + stream + "."));
        }
        if (inForce.size() > 1 && inForce.get(1).effectiveTime().equals(stream.effectiveTime())) {
            log.report(ReferenceCodes.SAME_EFFECTIVE_TIME.hint(
                    stream + " is used, but " + inForce.get(1).data().label() + " has the same time."));
        }
        LoadedStream loaded = source.load(loader, stream);
        if (loaded.select()) {
            noteLoad(stream, loaded);
        } else if (loaded.failed()) {
            earlierFailure = stream.toString();
        }
        choices.add(new Choice(loader, stream, loaded.failed() ? ReferenceMaps.none() : loaded.maps()));
    }

    /**
     * The streams in force, the newest first. Of two with the same effective time, the one received later comes first.
     */
    private List<ReferenceStream> newestFirst(List<ReferenceStream> received) {
        List<ReferenceStream> inForce = new ArrayList<>(received);
        inForce.removeIf(stream -> stream.effectiveTime().isAfter(request.time()));
        inForce.sort(comparing(ReferenceStream::effectiveTime));
        return inForce.reversed();
    }

    private void noteLoad(ReferenceStream stream, LoadedStream loaded) {
        notes.add(ReferenceCodes.LOOKUP.info("This lookup loaded " + stream + "."));
        for (Diagnostic message : loaded.messages()) {
            if (message.severity() == Severity.HINT) {
                log.report(message);
            } else {
                notes.add(message);
            }
        }
        loaded.messages().stream()
                .filter(message -> message.severity().isFault())
                .findFirst()
                .ifPresent(fault -> log.report(ReferenceCodes.LOAD_BLAMES_RECORD
                        .hint("This record is blamed for a fault in "
                                + stream.data().label() + ": " + fault.message())
                        .at(fault.place())));
    }

    /** One reason why a lookup may have missed, as a sentence, with the code of the hint that reports it. */
    record MissReason(DiagnosticCode code, String cause) {}

    /** The reasons that can be found why a key or a map was missed. */
    List<MissReason> explainMiss(String map, String key) {
        List<MissReason> reasons = new ArrayList<>();
        for (Choice choice : choices) {
            ReferenceMaps maps = choice.maps();
            if (maps == null) {
                reasons.add(new MissReason(
                        ReferenceCodes.CONTEXT_LOAD_SILENT,
                        "A lookup in " + map + " missed, and this part has no context data."));
                continue;
            }
            maps.nearName(map)
                    .ifPresent(near -> reasons.add(new MissReason(
                            ReferenceCodes.NEAR_MISS,
                            "There is no map " + MessageText.quote(map) + ", but there is " + MessageText.quote(near)
                                    + ".")));
            maps.nearKey(map, key)
                    .ifPresent(near -> reasons.add(new MissReason(
                            ReferenceCodes.NEAR_MISS,
                            map + " lacks the key " + MessageText.quote(key) + ", but has " + MessageText.quote(near)
                                    + ".")));
            if (choice.stream() != null) {
                newestFirst(source.streamsOf(choice.loader())).stream()
                        .skip(1)
                        .limit(MOST_OLDER_STREAMS)
                        .filter(older -> source.load(choice.loader(), older)
                                .maps()
                                .get(map, key)
                                .isPresent())
                        .findFirst()
                        .ifPresent(older -> reasons.add(new MissReason(
                                ReferenceCodes.OLDER_STREAM,
                                "The key " + MessageText.quote(key) + " of " + map + " is in " + older + ", but not in "
                                        + choice + ".")));
            }
        }
        return reasons;
    }

    /** The reasons that {@link #explainMiss} finds; or, if there are none, the nearest stream, keys or map names. */
    List<String> nearMisses(String map, String key) {
        if (!defects().isEmpty()) {
            return defects();
        }
        List<String> misses =
                explainMiss(map, key).stream().map(MissReason::cause).collect(Collectors.toCollection(ArrayList::new));
        if (choices.isEmpty()) {
            loaders.stream()
                    .flatMap(loader -> source.streamsOf(loader).stream())
                    .min(comparing(ReferenceStream::effectiveTime))
                    .ifPresent(first -> misses.add("The earliest is " + first.brief() + "."));
        } else if (misses.isEmpty()) {
            for (Choice choice : choices) {
                ReferenceMaps maps = choice.maps();
                if (maps != null && !maps.names().isEmpty()) {
                    misses.add(
                            maps.has(map)
                                    ? "Nearest: "
                                            + maps.view(map).neighboursOf(key).stream()
                                                    .map(MessageText::quote)
                                                    .collect(joining(" and "))
                                            + "."
                                    : "A map could be " + MessageText.choices(maps.names(), MOST_NAMED) + ".");
                }
            }
        }
        return misses;
    }
}
