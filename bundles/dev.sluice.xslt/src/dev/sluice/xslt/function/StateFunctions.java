package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.xslt.call.StylesheetMessage;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/** The functions that are called for their effects. */
final class StateFunctions {
    static final List<StroomFunction> ALL = List.of(
            StroomFunction.named("put")
                    .takes("key")
                    .takes("value")
                    .gives(ValueType.NONE)
                    .effect(FunctionEffect.WRITES_STATE)
                    .help("Stores a value, for any filter to get until the stream ends. Call it from xsl:value-of,"
                            + " or Saxon may never make the call.")
                    .example("stroom:put('gate', 'north'), stroom:get('gate')", "north")
                    .body(call -> {
                        call.state().put(call.string(0), call.string(1), call.records());
                        return FunctionResults.NOTHING;
                    }),
            StroomFunction.named("get")
                    .takes("key")
                    .effect(FunctionEffect.READS_STREAM)
                    .help("The value that was last put under a key.")
                    .example("empty(stroom:get('never put'))", "true")
                    .body(call -> FunctionResults.optional(call.state().get(call.string(0)))),
            StroomFunction.named("add-meta")
                    .since(StroomVersion.of(7, 11))
                    .takes("key")
                    .takes("value")
                    .gives(ValueType.NONE)
                    .effect(FunctionEffect.WRITES_STATE)
                    .help("Sets a header, for meta and meta-keys to see until the part ends.")
                    .example("stroom:add-meta('Shift', 'night'), stroom:meta('shift')", "night")
                    .body(StateFunctions::addMeta),
            StroomFunction.named("log")
                    .takes("severity")
                    .takes("text")
                    .gives(ValueType.NONE)
                    .help("Logs the text at INFO, WARN, ERROR or FATAL. An ERROR drops the record, and a FATAL drops"
                            + " the rest of the part.")
                    .example("count(stroom:log('INFO', 'The gate is open'))", "0")
                    .body(StateFunctions::log));

    private StateFunctions() {}

    private static Sequence<?> addMeta(FunctionCall call) throws XPathException {
        String key = call.string(0);
        if (StreamFunctions.streamValue(key.trim(), call.state().stream()).isPresent()) {
            call.hint(FunctionCodes.META_KEY_HIDDEN, "set " + key + ", which meta will never give.");
        }
        call.state().addAttribute(key, call.string(1), call.records());
        return FunctionResults.NOTHING;
    }

    private static Sequence<?> log(FunctionCall call) throws XPathException {
        String name = call.string(0);
        String text = call.string(1);
        Optional<Severity> severity = Severity.ofStroomName(name.trim());
        if (severity.isEmpty()) {
            call.hint(
                    FunctionCodes.LOG_TEXT_LOST,
                    "lost the text " + MessageText.quote(text) + " for want of a severity.");
            return call.error("does not know the severity " + MessageText.quote(name)
                    + ". It must be INFO, WARN, ERROR or FATAL.");
        }
        call.report(StylesheetMessage.of(severity.get(), text));
        return FunctionResults.NOTHING;
    }
}
