package dev.sluice.xslt.function;

import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.state.RecordPositions;
import dev.sluice.xslt.state.RecordPositions.Entry;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/** Where the current record lies in the raw input. */
final class PositionFunctions {
    private static final String RECORD_NO = "record-no";

    static final List<StroomFunction> ALL = List.of(
            position(
                    RECORD_NO,
                    "The number of the record in its part, from 1. Like the others here it needs a SplitFilter, and is"
                            + " dependable only with a splitCount of 1.",
                    "1",
                    Entry::record),
            position(
                    "line-from",
                    "The line on which the record starts.",
                    "1",
                    entry -> entry.from().line()),
            position(
                    "col-from",
                    "The column at which the record starts.",
                    "8",
                    entry -> entry.from().column()),
            position(
                    "line-to",
                    "The line on which the record ends.",
                    "1",
                    entry -> entry.to().line()),
            position(
                    "col-to",
                    "The column at which the record ends.",
                    "16",
                    entry -> entry.to().column()),
            StroomFunction.named("source")
                    .gives(ValueType.NODES)
                    .effect(FunctionEffect.READS_POSITION)
                    .help("A source element, in the namespace stroom-meta, holding id, partNo, recordNo, lineFrom,"
                            + " colFrom, lineTo and colTo.")
                    .example("stroom:source()/*/*:recordNo", "1")
                    .body(PositionFunctions::source));

    private PositionFunctions() {}

    private static StroomFunction position(String name, String help, String example, Function<Entry, Object> field) {
        return StroomFunction.named(name)
                .effect(FunctionEffect.READS_POSITION)
                .help(help)
                .example("stroom:" + name + "()", example)
                .body(call -> FunctionResults.optional(read(call).map(field)));
    }

    private static Sequence<?> source(FunctionCall call) throws XPathException {
        Entry entry = read(call).orElse(null);
        return entry == null
                ? FunctionResults.NOTHING
                : call.document(new XmlResult(StreamFunctions.META_NAMESPACE)
                        .start("source")
                        .leaf("id", call.state().stream().id())
                        .leaf("partNo", entry.part())
                        .leaf("recordNo", entry.record())
                        .leaf("lineFrom", entry.from().line())
                        .leaf("colFrom", entry.from().column())
                        .leaf("lineTo", entry.to().line())
                        .leaf("colTo", entry.to().column())
                        .end()
                        .events());
    }

    private static Optional<Entry> read(FunctionCall call) {
        RecordPositions positions = call.state().positions();
        Optional<Entry> entry = positions.read(call.name());
        if (entry.isEmpty()) {
            call.hint(FunctionCodes.POSITION_UNRELIABLE, "gave nothing.");
        } else if (call.record()
                .filter(actual -> actual.first() != entry.get().record())
                .isPresent()) {
            call.hint(
                    FunctionCodes.POSITION_UNRELIABLE,
                    "gave the position of record " + entry.get().record() + " for "
                            + call.record().get() + ".");
        }
        if (positions.isCoarse() && !call.name().equals(RECORD_NO)) {
            call.hint(FunctionCodes.JSON_LOCATIONS_COARSE, "was called on JSON input.");
        }
        return entry;
    }
}
