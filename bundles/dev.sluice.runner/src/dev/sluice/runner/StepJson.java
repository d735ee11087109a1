package dev.sluice.runner;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.RecordResult;
import java.util.Optional;

/** A step, for a program. Its keys never change. */
final class StepJson {
    private StepJson() {}

    static JsonObject of(StepReport view) {
        RecordResult recordResult = view.batchResult().recordResult();
        JsonObject json = idOf(view.id())
                .with("verdict", recordResult.verdict().id())
                .with("batchSize", recordResult.batch().size())
                .with("differsInBatch", !view.batchResult().inBatch().isEmpty());
        if (recordResult.cause().isPresent()) {
            json = json.with(
                            "droppedFor",
                            JsonLogPrinter.toJson(recordResult.cause().get()))
                    .with("ownFault", !recordResult.isDroppedForAnother(view.id()));
        }
        return json.with("raw", view.step().raw().orElseThrow().record())
                .with(
                        "elements",
                        view.elements().stream()
                                .map(element -> of(element, view))
                                .toList())
                .with(
                        "lookups",
                        view.step().lookups().stream()
                                .map(Step.Lookup::report)
                                .map(StepJson::of)
                                .toList())
                .with(
                        "state",
                        view.step().state().values().stream().map(StepJson::of).toList());
    }

    private static JsonObject idOf(RecordId id) {
        return JsonObject.EMPTY.with("part", id.part()).with("record", id.record());
    }

    private static JsonObject of(PipelineElement element, StepReport view) {
        JsonObject json = JsonObject.EMPTY
                .with("id", element.id())
                .with("type", element.type().name())
                .with("input", view.inputOf(element))
                .with("output", view.outputOf(element));
        return with(json, "outputInBatch", view.batchOutputOf(element))
                .with(
                        "log",
                        view.messagesOf(element).stream()
                                .map(JsonLogPrinter::toJson)
                                .toList());
    }

    private static JsonObject of(LookupReport lookup) {
        return JsonObject.EMPTY
                .with("map", lookup.map())
                .with("key", lookup.key())
                .with("time", lookup.time())
                .with("source", lookup.source())
                .with(lookup.found() ? "value" : "miss", lookup.result())
                .with(
                        "nearMisses",
                        lookup.nearMisses().stream().map(JsonValue.Str::new).toList());
    }

    private static JsonObject of(Step.Value value) {
        JsonObject json = JsonObject.EMPTY
                .with("kind", value.slot().kind().words())
                .with("key", value.slot().name());
        json = with(with(json, "before", value.before()), "after", value.after());
        return value.setBy().isEmpty()
                ? json
                : json.with("setBy", idOf(value.setBy().get()));
    }

    private static JsonObject with(JsonObject json, String key, Optional<String> value) {
        return value.isEmpty() ? json : json.with(key, value.get());
    }
}
