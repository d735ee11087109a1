package dev.sluice.application.session;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.xml.SampleField;
import dev.sluice.language.SampleFacts;
import dev.sluice.stepping.LoadedMap;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.InputFacts;
import dev.sluice.stepping.results.SampleRun;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a stepping run has shown of its sample, and of the record that is being stepped. */
final class SteppedFacts implements SampleFacts {
    /** By the UUID of the stylesheet. */
    private final Map<String, Input> inputs = new HashMap<>();

    private final InputFacts seen;
    private final Instant created;
    private final List<String> maps;
    private final Map<String, String> headers;

    /**
     * Loads the sample's reference data, which can take long.
     *
     * @param sampleRun a run of the plan's sample, which may be an earlier one that got further
     */
    SteppedFacts(SteppingPlan plan, SampleRun sampleRun, Step step, Cancellation cancellation) {
        seen = sampleRun.inputFacts();
        step.panes()
                .forEach((element, panes) -> panes.code().ifPresent(code -> {
                    SampleField record = SampleField.of(panes.input().events());
                    Optional<SampleField> sample = seen.inputOf(element)
                            .filter(fields -> fields.children().findAny().isPresent());
                    inputs.putIfAbsent(
                            code.uuid(),
                            new Input(sample.orElse(record), record, sample.isPresent() && sampleRun.isComplete()));
                }));
        RawStream stream = plan.sample().request().stream();
        int part = Math.min(
                step.record().map(RecordId::part).orElse(1), stream.parts().size());
        created = stream.createTime();
        maps = LoadedMap.allOf(plan, part, cancellation).stream()
                .map(LoadedMap::name)
                .distinct()
                .toList();
        headers = stream.part(part).headers().asMap();
    }

    @Override
    public Optional<Input> inputOf(Document stylesheet) {
        return Optional.ofNullable(inputs.get(stylesheet.uuid()));
    }

    @Override
    public List<String> datesAt(Document stylesheet, int line, String pattern) {
        return seen.datesAt(stylesheet.uuid(), line, pattern);
    }

    @Override
    public Instant created() {
        return created;
    }

    @Override
    public List<String> maps() {
        return maps;
    }

    @Override
    public Map<String, String> headers() {
        return headers;
    }
}
