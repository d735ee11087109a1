package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.groupingBy;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Timesheet;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseWatch;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.Outputs;
import dev.sluice.pipeline.run.Run;
import dev.sluice.pipeline.run.Totals;
import dev.sluice.stepping.survey.Piece;
import dev.sluice.stepping.survey.PieceWatch;
import dev.sluice.xslt.state.Conversations;
import dev.sluice.xslt.state.Witness;
import dev.sluice.xslt.trace.Meter;
import dev.sluice.xslt.trace.Point;
import dev.sluice.xslt.trace.Site;
import dev.sluice.xslt.trace.Tracer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Listens to the one run from which a {@link Profile} is made. */
final class Profiler implements Observer, Witness, ParseWatch {
    private static final class Searches {
        final Timesheet.Account time = new Timesheet.Account();
        long count;
    }

    private final Pipeline pipeline;
    private final Conversations conversations;
    private final Timesheet time = new Timesheet();
    private final Map<String, Timesheet.Account> accounts = new HashMap<>();
    private final Map<String, Meter> meters = new LinkedHashMap<>();
    private final Map<String, FieldUse> fields = new HashMap<>();
    private final Map<Place, Searches> searches = new LinkedHashMap<>();
    private final Element head;
    private final Timesheet.Account overhead = new Timesheet.Account();
    private long output;

    /** How many parsers have begun the current part. */
    private int reading;

    Profiler(Pipeline pipeline, Conversations conversations) {
        this.pipeline = pipeline;
        this.conversations = conversations;
        pipeline.elements().forEach(element -> accounts.put(element.id(), new Timesheet.Account()));
        head = pipeline.elements().stream()
                .filter(element -> element.role() == Role.PARSER)
                .findFirst()
                .orElse(pipeline.source());
    }

    Profile run(Engine engine, RunRequest request, Cancellation cancellation) throws IOException {
        Observer hashing = new PieceWatch(pipeline, piece -> output = Piece.hashAfter(output, piece));
        Totals totals = engine.run(request, Outputs.DISCARD, Observer.of(this, hashing), Log.DISCARD, cancellation);
        List<Profile.Cost> code = codeCosts();
        Map<List<Object>, List<Meter.Reading>> byPoint = meters.values().stream()
                .flatMap(meter -> meter.readings().stream())
                .filter(reading -> reading.point().kind() != Point.Kind.REGEX)
                .collect(groupingBy(
                        reading -> List.of(
                                reading.point().site().place(), reading.point().kind()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        // A module that two filters import has its points twice.
        List<Meter.Reading> readings = byPoint.values().stream()
                .map(same -> new Meter.Reading(
                        same.getFirst().point(),
                        same.stream().mapToLong(Meter.Reading::hits).sum(),
                        0))
                .sorted(Comparator.comparing((Meter.Reading reading) ->
                                reading.point().site().place().file())
                        .thenComparingInt(reading ->
                                reading.point().site().place().position().line())
                        .thenComparingInt(reading ->
                                reading.point().site().place().position().column())
                        .thenComparing(reading -> reading.point().kind()))
                .toList();
        Map<Place, Profile.Hits> hits = new LinkedHashMap<>();
        readings.forEach(reading -> hits.putIfAbsent(
                reading.point().site().place(), new Profile.Hits(reading.point().site(), reading.hits())));
        return new Profile(
                totals.parsed(),
                elementCosts(code),
                code,
                List.copyOf(hits.values()),
                readings.stream()
                        .filter(reading -> isMissed(reading, hits))
                        .map(reading -> reading.point().site())
                        .toList(),
                meters.keySet().stream()
                        .flatMap(id -> fields.get(id).unread(id))
                        .toList(),
                output);
    }

    private static boolean isMissed(Meter.Reading reading, Map<Place, Profile.Hits> hits) {
        Site site = reading.point().site();
        // An xsl:if is both an instruction and its branch, while an xsl:when has an xsl:choose for its instruction.
        Place holder = site.parent().filter(Site::isChoice).orElse(site).place();
        return reading.hits() == 0
                && switch (reading.point().kind()) {
                    case CALL -> true;
                    case BRANCH -> hits.containsKey(holder) && hits.get(holder).count() > 0;
                    case INSTRUCTION, REGEX -> false;
                };
    }

    private List<Profile.Cost> codeCosts() {
        List<Profile.Cost> costs = new ArrayList<>();
        searches.forEach((place, spent) ->
                costs.add(new Profile.Cost(head.id(), "regex", Optional.of(place), spent.count, spent.time.nanos())));
        meters.forEach((id, meter) -> meter.readings().stream()
                .filter(reading -> reading.nanos() > 0)
                .forEach(reading -> costs.add(new Profile.Cost(
                        id,
                        (reading.point().kind() == Point.Kind.REGEX ? "regex in " : "")
                                + reading.point().site().label(),
                        Optional.of(reading.point().site().place()),
                        reading.hits(),
                        reading.nanos()))));
        costs.sort(Comparator.comparingLong(Profile.Cost::nanos).reversed());
        return costs;
    }

    /** Readers work within their parser, and appenders within their writer. */
    private List<Profile.Cost> elementCosts(List<Profile.Cost> code) {
        return pipeline.elements().stream()
                .filter(element -> accounts.get(element.id()).nanos() > 0)
                .map(element -> new Profile.Cost(
                        element.id(),
                        element.type().name(),
                        Optional.empty(),
                        0,
                        accounts.get(element.id()).nanos()
                                + code.stream()
                                        .filter(cost -> cost.element().equals(element.id()))
                                        .mapToLong(Profile.Cost::nanos)
                                        .sum()))
                .toList();
    }

    @Override
    public void attach(Run run) {
        run.state().watch(this);
        run.state().share(conversations);
    }

    @Override
    public ParseWatch watchOf(Element parser) {
        time.open(accounts.get(parser.id()));
        reading++;
        return this;
    }

    @Override
    public void partEnded(boolean failed) {
        for (; reading > 0; reading--) {
            time.close();
        }
    }

    @Override
    public XmlSink into(Element to, XmlSink stage) {
        Timesheet.Account account = accounts.get(to.id());
        XmlSink learner =
                to.type() == XsltFilter.TYPE ? fields.computeIfAbsent(to.id(), _ -> new FieldUse()) : XmlSink.DISCARD;
        return event -> {
            time.charge(overhead, () -> learner.accept(event));
            time.charge(account, () -> stage.accept(event));
        };
    }

    @Override
    public Optional<Tracer> tracerOf(String element) {
        return Optional.of(meters.computeIfAbsent(element, _ -> new Meter(time, fields.get(element)::read)));
    }

    @Override
    public <T extends @Nullable Object> T search(Place regex, Supplier<T> search) {
        Searches spent = searches.computeIfAbsent(regex, _ -> new Searches());
        spent.count++;
        time.open(spent.time);
        try {
            return search.get();
        } finally {
            time.close();
        }
    }
}
