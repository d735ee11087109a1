package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.groupingBy;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TimeAccounts;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.parsers.ParseListener;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.stepping.results.OutputItem;
import dev.sluice.stepping.results.OutputItemObserver;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.state.ResponseCache;
import dev.sluice.xslt.trace.CoverageMeter;
import dev.sluice.xslt.trace.StylesheetElement;
import dev.sluice.xslt.trace.TracePoint;
import dev.sluice.xslt.trace.TransformationTracer;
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

/** Listens to the one run from which a {@link SampleProfile} is made. */
final class ProfileCollector implements LinkObserver, EffectListener, ParseListener {
    private static final class Searches {
        final TimeAccounts.Account time = new TimeAccounts.Account();
        long count;
    }

    private final Pipeline pipeline;
    private final ResponseCache responseCache;
    private final TimeAccounts time = new TimeAccounts();
    private final Map<String, TimeAccounts.Account> accounts = new HashMap<>();
    private final Map<String, CoverageMeter> meters = new LinkedHashMap<>();
    private final Map<String, FieldUse> fields = new HashMap<>();
    private final Map<SourceLocation, Searches> searches = new LinkedHashMap<>();
    private final PipelineElement head;
    private final TimeAccounts.Account overhead = new TimeAccounts.Account();
    private long output;

    /** How many parsers have begun the current part. */
    private int reading;

    ProfileCollector(Pipeline pipeline, ResponseCache responseCache) {
        this.pipeline = pipeline;
        this.responseCache = responseCache;
        pipeline.elements().forEach(element -> accounts.put(element.id(), new TimeAccounts.Account()));
        head = pipeline.elements().stream()
                .filter(element -> element.role() == ElementRole.PARSER)
                .findFirst()
                .orElse(pipeline.source());
    }

    SampleProfile run(Engine engine, RunRequest request, Cancellation cancellation) throws IOException {
        LinkObserver hashing = new OutputItemObserver(pipeline, item -> output = OutputItem.hashAfter(output, item));
        RunTotals totals = engine.run(
                request,
                OutputDestinations.DISCARD,
                LinkObserver.of(this, hashing),
                DiagnosticLog.DISCARD,
                cancellation);
        List<SampleProfile.Cost> code = codeCosts();
        Map<List<Object>, List<CoverageMeter.Reading>> byPoint = meters.values().stream()
                .flatMap(meter -> meter.readings().stream())
                .filter(reading -> reading.point().kind() != TracePoint.Kind.REGEX)
                .collect(groupingBy(
                        reading -> List.of(
                                reading.point().site().place(), reading.point().kind()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        // A module that two filters import has a set of trace points for each.
        List<CoverageMeter.Reading> readings = byPoint.values().stream()
                .map(same -> new CoverageMeter.Reading(
                        same.getFirst().point(),
                        same.stream().mapToLong(CoverageMeter.Reading::hits).sum(),
                        0))
                .sorted(Comparator.comparing((CoverageMeter.Reading reading) ->
                                reading.point().site().place().file())
                        .thenComparingInt(reading ->
                                reading.point().site().place().position().line())
                        .thenComparingInt(reading ->
                                reading.point().site().place().position().column())
                        .thenComparing(reading -> reading.point().kind()))
                .toList();
        Map<SourceLocation, SampleProfile.Hits> hits = new LinkedHashMap<>();
        readings.forEach(reading -> hits.putIfAbsent(
                reading.point().site().place(),
                new SampleProfile.Hits(reading.point().site(), reading.hits())));
        return new SampleProfile(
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

    private static boolean isMissed(CoverageMeter.Reading reading, Map<SourceLocation, SampleProfile.Hits> hits) {
        StylesheetElement site = reading.point().site();
        // An xsl:if is both an instruction and its branch, while an xsl:when has an xsl:choose for its instruction.
        SourceLocation holder =
                site.parent().filter(StylesheetElement::isChoice).orElse(site).place();
        return reading.hits() == 0
                && switch (reading.point().kind()) {
                    case CALL -> true;
                    case BRANCH -> hits.containsKey(holder) && hits.get(holder).count() > 0;
                    case INSTRUCTION, REGEX -> false;
                };
    }

    private List<SampleProfile.Cost> codeCosts() {
        List<SampleProfile.Cost> costs = new ArrayList<>();
        searches.forEach((place, spent) -> costs.add(
                new SampleProfile.Cost(head.id(), "regex", Optional.of(place), spent.count, spent.time.nanos())));
        meters.forEach((id, meter) -> meter.readings().stream()
                .filter(reading -> reading.nanos() > 0)
                .forEach(reading -> costs.add(new SampleProfile.Cost(
                        id,
                        (reading.point().kind() == TracePoint.Kind.REGEX ? "regex in " : "")
                                + reading.point().site().label(),
                        Optional.of(reading.point().site().place()),
                        reading.hits(),
                        reading.nanos()))));
        costs.sort(Comparator.comparingLong(SampleProfile.Cost::nanos).reversed());
        return costs;
    }

    /** Readers work within their parser, and appenders within their writer. */
    private List<SampleProfile.Cost> elementCosts(List<SampleProfile.Cost> code) {
        return pipeline.elements().stream()
                .filter(element -> accounts.get(element.id()).nanos() > 0)
                .map(element -> new SampleProfile.Cost(
                        element.id(),
                        element.type().name(),
                        Optional.empty(),
                        0,
                        accounts.get(element.id()).nanos()
                                + code.stream()
                                        .filter(cost -> cost.element().equals(element.id()))
                                        .mapToLong(SampleProfile.Cost::nanos)
                                        .sum()))
                .toList();
    }

    @Override
    public void attach(RunContext run) {
        run.state().watch(this);
        run.state().share(responseCache);
    }

    @Override
    public ParseListener watchOf(PipelineElement parser) {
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
    public XmlSink into(PipelineElement to, XmlSink stage) {
        TimeAccounts.Account account = accounts.get(to.id());
        XmlSink learner =
                to.type() == XsltFilter.TYPE ? fields.computeIfAbsent(to.id(), _ -> new FieldUse()) : XmlSink.DISCARD;
        return event -> {
            time.charge(overhead, () -> learner.accept(event));
            time.charge(account, () -> stage.accept(event));
        };
    }

    @Override
    public Optional<TransformationTracer> tracerOf(String element) {
        return Optional.of(meters.computeIfAbsent(element, _ -> new CoverageMeter(time, fields.get(element)::read)));
    }

    @Override
    public <T extends @Nullable Object> T search(SourceLocation regex, Supplier<T> search) {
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
