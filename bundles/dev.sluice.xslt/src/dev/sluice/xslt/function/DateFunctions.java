package dev.sluice.xslt.function;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.date.DatePatternCache;
import dev.sluice.xslt.date.StandardTime;
import dev.sluice.xslt.fault.FunctionCodes;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.DateTimeValue;
import net.sf.saxon.value.Int64Value;

/** Reading and writing times. */
final class DateFunctions {
    static final List<StroomFunction> ALL = List.of(
            StroomFunction.named("format-date")
                    .takes("text")
                    .mayTake("pattern", "zone", "outPattern", "outZone")
                    .effect(FunctionEffect.READS_STREAM)
                    .help("Reads a time under a java.time pattern, in a zone unless the text has its own, and writes"
                            + " it in the standard form or under outPattern. With one argument the text is epoch"
                            + " milliseconds. Fields that the pattern lacks come from the stream's creation time.")
                    .example(
                            "stroom:format-date('14/Aug/2024:15:20:07 +0100', 'dd/MMM/yyyy:HH:mm:ss Z')",
                            "2024-08-14T14:20:07.000Z")
                    .body(DateFunctions::formatDate),
            StroomFunction.named("parse-dateTime")
                    .takes("text")
                    .mayTake("pattern", "zone")
                    .gives(ValueType.OPTIONAL_DATE_TIME)
                    .effect(FunctionEffect.READS_STREAM)
                    .help("Reads a time as format-date does, but keeps nanoseconds and gives an xs:dateTime in UTC."
                            + " Without a pattern the text is ISO 8601 with an offset.")
                    .example(
                            "stroom:parse-dateTime('2024-08-14 15:20', 'yyyy-MM-dd HH:mm', 'Europe/London')",
                            "2024-08-14T14:20:00Z")
                    .body(DateFunctions::parseDateTime),
            StroomFunction.named("format-dateTime")
                    .takes("value", ValueType.OPTIONAL_DATE_TIME)
                    .mayTake("outPattern", "outZone")
                    .help("Writes an xs:dateTime in the standard form, or under outPattern. One without an offset is"
                            + " in UTC.")
                    .example(
                            "stroom:format-dateTime(xs:dateTime('2024-08-14T14:20:00Z'), 'd MMM HH:mm', '+02:00')",
                            "14 Aug 16:20")
                    .body(call -> {
                        Optional<Instant> time = instant(call);
                        return time.isEmpty() ? FunctionResults.NOTHING : write(call, time.get(), 1);
                    }),
            StroomFunction.named("to-unixTime")
                    .takes("value", ValueType.OPTIONAL_DATE_TIME)
                    .gives(ValueType.OPTIONAL_INTEGER)
                    .help("The epoch milliseconds of an xs:dateTime.")
                    .example("stroom:to-unixTime(xs:dateTime('1970-01-01T00:01:00Z'))", "60000")
                    .body(DateFunctions::toUnixTime),
            StroomFunction.named("from-unixTime")
                    .takes("millis", ValueType.INTEGER)
                    .gives(ValueType.OPTIONAL_DATE_TIME)
                    .help("The xs:dateTime, in UTC, of some epoch milliseconds.")
                    .example("stroom:from-unixTime(60000)", "1970-01-01T00:01:00Z")
                    .body(call -> millis(call.string(0))
                            .<Sequence<?>>map(DateFunctions::dateTime)
                            .orElseGet(() -> call.error("was given a number beyond the range of times."))),
            StroomFunction.named("current-time")
                    .effect(FunctionEffect.EXTERNAL)
                    .help("The clock, in the standard form. --now pins it.")
                    .example("stroom:current-time()", "2025-01-31T09:30:00.000Z")
                    .body(call -> FunctionResults.string(StandardTime.format(
                            call.state().environment().clock().instant()))),
            StroomFunction.named("current-unixTime")
                    .gives(ValueType.OPTIONAL_INTEGER)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("The clock, in epoch milliseconds.")
                    .example("stroom:current-unixTime()", "1738315800000")
                    .body(call -> Int64Value.makeIntegerValue(
                            call.state().environment().clock().millis())));

    private DateFunctions() {}

    private static Sequence<?> formatDate(FunctionCall call) throws XPathException {
        String text = call.string(0);
        if (call.arity() == 1) {
            Optional<Instant> time = millis(text);
            return time.isPresent()
                    ? write(call, time.get(), 1)
                    : call.warn(
                            "cannot read " + MessageText.quote(text) + " as epoch milliseconds, and has no pattern.");
        }
        String pattern = call.optional(1);
        String zone = call.optional(2);
        String outPattern = call.optional(3);
        String outZone = call.optional(4);
        if (pattern == null) {
            return call.warn("cannot read " + MessageText.quote(text) + " without a pattern.");
        }
        call.readsDate(pattern, text);
        DatePatternCache dates = call.filter().dates();
        Optional<Instant> time =
                dates.read(call.name(), text, pattern, zone, call).map(exact -> exact.truncatedTo(ChronoUnit.MILLIS));
        if (time.isEmpty()) {
            return FunctionResults.NOTHING;
        }
        if (time.get().equals(Instant.ofEpochMilli(-1))) {
            call.hint(FunctionCodes.DATE_MINUS_ONE, "gave nothing for " + MessageText.quote(text) + ".");
            return FunctionResults.NOTHING;
        }
        return FunctionResults.optional(dates.write(call.name(), time.get(), outPattern, outZone, call));
    }

    private static Sequence<?> parseDateTime(FunctionCall call) throws XPathException {
        String text = call.string(0);
        String pattern = call.optional(1);
        String zone = call.optional(2);
        if (pattern != null) {
            call.readsDate(pattern, text);
        }
        Optional<Instant> time = pattern == null
                ? StandardTime.read(text).map(ZonedDateTime::toInstant)
                : call.filter().dates().read(call.name(), text, pattern, zone, call);
        if (time.isEmpty() && pattern == null) {
            call.report(FunctionCodes.DATE_UNREADABLE.warning(
                    call.name() + " cannot read " + MessageText.quote(text) + " as an ISO 8601 time with an offset."));
        }
        return time.isEmpty() ? FunctionResults.NOTHING : dateTime(time.get());
    }

    private static Sequence<?> toUnixTime(FunctionCall call) throws XPathException {
        Optional<Instant> time = instant(call);
        try {
            return time.isEmpty()
                    ? FunctionResults.NOTHING
                    : Int64Value.makeIntegerValue(time.get().toEpochMilli());
        } catch (ArithmeticException e) {
            return call.error("cannot count the milliseconds to " + time.get() + ".");
        }
    }

    private static Sequence<?> write(FunctionCall call, Instant time, int patternIndex) throws XPathException {
        return FunctionResults.optional(call.filter()
                .dates()
                .write(call.name(), time, call.optional(patternIndex), call.optional(patternIndex + 1), call));
    }

    private static Optional<Instant> instant(FunctionCall call) throws XPathException {
        if (!(call.optionalItem(0).orElse(null) instanceof DateTimeValue value)) {
            call.error("has no time to work on.");
            call.hint(FunctionCodes.EMPTY_VALUE, "was given the empty sequence.");
            return Optional.empty();
        }
        return Optional.of(value.toZonedDateTime().toInstant());
    }

    private static Optional<Instant> millis(String text) {
        try {
            return Optional.of(Instant.ofEpochMilli(Long.parseLong(text)));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Saxon's own conversion from java.time keeps only microseconds. */
    private static Sequence<?> dateTime(Instant time) {
        OffsetDateTime utc = time.atOffset(ZoneOffset.UTC);
        return new DateTimeValue(
                utc.getYear(),
                (byte) utc.getMonthValue(),
                (byte) utc.getDayOfMonth(),
                (byte) utc.getHour(),
                (byte) utc.getMinute(),
                (byte) utc.getSecond(),
                utc.getNano(),
                0);
    }
}
