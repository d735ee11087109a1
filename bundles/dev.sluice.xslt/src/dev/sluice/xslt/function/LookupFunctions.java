package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.reference.FilterLookups;
import dev.sluice.reference.LookupReport;
import dev.sluice.reference.ReferenceCodes;
import dev.sluice.reference.ReferenceValue;
import dev.sluice.xslt.date.StandardTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/** Lookups in reference and context data. */
final class LookupFunctions {
    private static final String EACH_BIT =
            "Looks up the position, from 0, of each bit that is set in a decimal or 0x number, and";

    static final List<StroomFunction> ALL = List.of(
            lookupNamed("lookup")
                    .help("The value of a key, or of the range that holds it, in the reference stream in force at"
                            + " the time. A map named A/B looks the value from A up in B. A missing key gives an"
                            + " empty document; a missing map gives nothing.")
                    .example("stroom:lookup('KEEPER', 'north', '2025-01-31T09:30:00.000Z')", "day shift")
                    .body(LookupFunctions::lookup),
            lookupNamed("bitmap-lookup")
                    .mayTake("delimiter")
                    .help(EACH_BIT + " joins the values with the delimiter or a space.")
                    .example("stroom:bitmap-lookup('RIGHTS', '0x5')", "read execute")
                    .before(
                            StroomVersion.RECORDED,
                            lookupNamed("bitmap-lookup")
                                    .help(EACH_BIT + " joins the values with nothing.")
                                    .example("stroom:bitmap-lookup('RIGHTS', '0x5')", "readexecute")
                                    .body(call -> bitmapLookup(call, "")),
                            "Stroom 7.13 and earlier join the values with nothing, and take no delimiter. Master and 7.14 join them with a space, or with the delimiter.")
                    .body(call -> bitmapLookup(call, " ")));

    private LookupFunctions() {}

    private static StroomFunction.Builder lookupNamed(String name) {
        return StroomFunction.named(name)
                .takes("map")
                .takes("key")
                .mayTake("time")
                .mayTake("ignoreWarnings", ValueType.OPTIONAL_BOOLEAN)
                .mayTake("trace", ValueType.OPTIONAL_BOOLEAN)
                .gives(ValueType.NODES)
                .effect(FunctionEffect.READS_STREAM);
    }

    private static Sequence<?> lookup(FunctionCall call) throws XPathException {
        Optional<ReferenceValue> value =
                request(call).flatMap(request -> call.filter().lookups().lookUp(request, call, call::lookedUp));
        return value.isEmpty() ? FunctionResults.NOTHING : result(value.get().events(), call);
    }

    private static Sequence<?> bitmapLookup(FunctionCall call, String usualDelimiter) throws XPathException {
        FilterLookups.Request request = request(call).orElse(null);
        String delimiter = call.optional(5);
        if (request == null) {
            return FunctionResults.NOTHING;
        }
        List<XmlEvent> values = new ArrayList<>();
        boolean mapFound = false;
        for (int bit :
                BitSet.valueOf(new long[] {mask(request.key(), call)}).stream().toArray()) {
            Optional<ReferenceValue> value =
                    call.filter().lookups().lookUp(request.withKey(Integer.toString(bit)), call, call::lookedUp);
            mapFound |= value.isPresent();
            if (value.isPresent() && !value.get().isBlank()) {
                if (!values.isEmpty()) {
                    values.add(new TextEvent(delimiter == null ? usualDelimiter : delimiter));
                }
                values.addAll(value.get().events());
            }
        }
        return mapFound ? result(values, call) : FunctionResults.NOTHING;
    }

    private static int mask(String key, FunctionCall call) {
        try {
            int mask = key.startsWith("0x") ? Integer.parseInt(key.substring(2), 16) : Integer.parseInt(key);
            if (mask < 0) {
                call.hint(ReferenceCodes.BITMAP_KEY_RANGE, "gives nothing for the negative key " + key + ".");
            }
            return Math.max(mask, 0);
        } catch (NumberFormatException e) {
            call.error("cannot read the key " + MessageText.quote(key)
                    + " as a signed 32-bit number, in decimal or after 0x.");
            if (key.matches("-?\\d+|0x\\p{XDigit}+")) {
                call.hint(ReferenceCodes.BITMAP_KEY_RANGE, "cannot use the key " + key + ".");
            }
            return 0;
        }
    }

    private static Sequence<?> result(List<XmlEvent> content, FunctionCall call) throws XPathException {
        if (content.isEmpty()) {
            call.lookupMissed();
        }
        return call.document(content);
    }

    private static Optional<FilterLookups.Request> request(FunctionCall call) throws XPathException {
        String map = call.string(0);
        String key = call.string(1);
        boolean ignoreWarnings = call.flag(3);
        boolean trace = call.flag(4);
        boolean timeGiven = call.arity() > 2;
        String text = call.optional(2);
        Optional<Instant> time = timeGiven
                ? Optional.ofNullable(text)
                        .flatMap(StandardTime::read)
                        .map(given -> given.toInstant().truncatedTo(ChronoUnit.MILLIS))
                : Optional.of(call.state().stream().createTime());
        if (time.isEmpty()) {
            call.lookedUp(() -> LookupReport.skipped(
                    map,
                    key,
                    Objects.toString(text, ""),
                    "Skipped, as its time is " + (text == null ? "empty." : "not ISO 8601 with an offset.")));
            if (text == null) {
                call.hint(ReferenceCodes.EMPTY_TIME, "was skipped, as its time is empty.");
            }
            if (!ignoreWarnings) {
                call.warn("skips " + MessageText.quote(key) + " in " + map + ", because its time "
                        + MessageText.quote(text == null ? "" : text) + " is not ISO 8601 with an offset.");
            }
            return Optional.empty();
        }
        Optional<Diagnostic> obstacle = call.filter().lookups().obstacleTo(map);
        obstacle.ifPresent(fault -> {
            call.report(fault);
            call.lookedUp(() -> LookupReport.skipped(map, key, time.get().toString(), fault.message()));
        });
        return obstacle.isPresent()
                ? Optional.empty()
                : Optional.of(new FilterLookups.Request(map, key, time.get(), timeGiven, ignoreWarnings, trace));
    }
}
