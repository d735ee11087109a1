package dev.sluice.xslt.function;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.core.stream.RawStream;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.xslt.date.StandardTime;
import dev.sluice.xslt.fault.FunctionCodes;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/** The stream's headers and details. Offline, the input is the only stream there is. */
final class StreamFunctions {
    static final String META_NAMESPACE = "stroom-meta";

    private static final String RAW_SIZE = "Raw Size";

    private static final StroomFunction META = reading("meta")
            .takes("key")
            .help("A header of the current part, by its key in any case. Feed, StreamType, CreatedTime,"
                    + " EffectiveTime and Pipeline come from the stream itself.")
            .example("stroom:meta('system')", "Waterworks")
            .body(StreamFunctions::meta);
    private static final StroomFunction SOURCE_ID = reading("source-id")
            .help("The id of the input stream.")
            .example("stroom:source-id()", "1")
            .body(call -> FunctionResults.string(call.state().stream().id()));

    static final List<StroomFunction> ALL = List.of(
            META,
            META.alias("feed-attribute", "The old name of meta."),
            reading("meta-keys")
                    .gives(ValueType.ARRAY)
                    .help("The keys of the current part's headers, in no useful order.")
                    .example("stroom:meta-keys()?*", "System")
                    .body(call -> FunctionResults.array(
                            call.state().attributes().asMap().keySet().stream().collect(toSet()))),
            reading("meta-stream")
                    .gives(ValueType.NODES)
                    .help("The current part's original headers, as string elements under meta-stream. Their key"
                            + " attribute is in the namespace stroom-meta too.")
                    .example("stroom:meta-stream()/*/*[@*:key = 'System']", "Waterworks")
                    .body(call -> entries(
                            "meta-stream",
                            call.state().headersOf(call.state().part()).asMap(),
                            call)),
            reading("meta-stream-for-id")
                    .takes("id")
                    .takes("part", ValueType.INTEGER)
                    .gives(ValueType.NODES)
                    .help("As meta-stream, for a part of any stream. Sluice knows only the input stream.")
                    .example("stroom:meta-stream-for-id('1', 1)/*/*", "Waterworks")
                    .body(StreamFunctions::metaStreamForId),
            reading("manifest")
                    .gives(ValueType.NODES)
                    .help(
                            "The stream's statistics, shaped as in meta-stream. Sluice has only Raw Size, unless the stream was downloaded.")
                    .example("stroom:manifest()/*/*/@*:key", RAW_SIZE)
                    .body(call -> entries("manifest", manifest(call), call)),
            reading("manifest-for-id")
                    .takes("id")
                    .gives(ValueType.NODES)
                    .help("As manifest, for any stream. An unknown one gives an empty root.")
                    .example("count(stroom:manifest-for-id('77')/*/*)", "0")
                    .body(call -> {
                        String id = call.string(0);
                        return idOf(id).isEmpty()
                                ? call.warn(unknownStream(id))
                                : entries("manifest", isInput(id, call) ? manifest(call) : Map.of(), call);
                    }),
            reading("meta-attribute")
                    .takes("key")
                    .help("One value of the manifest, by its key in any case.")
                    .example("number(stroom:meta-attribute('raw size')) > 0", "true")
                    .body(call -> FunctionResults.optional(
                            PartHeaders.of(manifest(call)).get(call.string(0)))),
            reading("feed-name")
                    .help("The name of the stream's feed.")
                    .example("stroom:feed-name()", "MILL-GATES")
                    .body(call -> FunctionResults.string(call.state().stream().feed())),
            reading("pipeline-name")
                    .help("The name of the running pipeline.")
                    .example("stroom:pipeline-name()", "Gate Events")
                    .body(call -> FunctionResults.string(call.state().pipelineName())),
            reading("classification")
                    .help("The feed's classification, in upper case.")
                    .example("stroom:classification()", "UNKNOWN CLASSIFICATION")
                    .body(call -> FunctionResults.string(call.state()
                            .feedField("classification")
                            .orElse("Unknown classification")
                            .trim()
                            .toUpperCase(Locale.ROOT))),
            SOURCE_ID,
            SOURCE_ID.alias("stream-id", "Another name for source-id."),
            reading("part-no")
                    .help("The number of the current part, from 1.")
                    .example("stroom:part-no()", "1")
                    .body(call -> FunctionResults.string(call.state().part())),
            reading("parent-id")
                    .help("The id of the stream from which the input was made. Sluice has none unless it is given"
                            + " --parent-id.")
                    .example("empty(stroom:parent-id())", "true")
                    .body(StreamFunctions::parentId),
            reading("parent-for-id")
                    .takes("id")
                    .help("As parent-id, for any stream. Sluice knows only the input stream.")
                    .example("empty(stroom:parent-for-id('1'))", "true")
                    .body(call -> {
                        String id = call.string(0);
                        return isInput(id, call) ? parentId(call) : call.error(unknownStream(id));
                    }),
            reading("search-id")
                    .help("The id of a batch search. Sluice never has one.")
                    .example("empty(stroom:search-id())", "true")
                    .body(_ -> FunctionResults.NOTHING),
            reading("current-user")
                    .mayTake("kind", ValueType.STRING)
                    .help("The user who is stepping or searching; the kind may be subject or full. In ordinary"
                            + " processing it is an error, as it is in Sluice without --user.")
                    .example("stroom:current-user()", "analyst")
                    .body(StreamFunctions::currentUser));

    private StreamFunctions() {}

    private static StroomFunction.Builder reading(String name) {
        return StroomFunction.named(name).effect(FunctionEffect.READS_STREAM);
    }

    /** Empty for an ordinary header's key. No pipeline made a raw stream, so that key gives the empty sequence. */
    static Optional<Optional<String>> streamValue(String key, RawStream stream) {
        return switch (key.toLowerCase(Locale.ROOT)) {
            case "feed" -> Optional.of(Optional.of(stream.feed()));
            case "streamtype" -> Optional.of(Optional.of(stream.type()));
            case "createdtime" -> Optional.of(Optional.of(StandardTime.format(stream.createTime())));
            case "effectivetime" -> Optional.of(Optional.of(StandardTime.format(stream.effectiveTime())));
            case "pipeline" -> Optional.of(Optional.empty());
            default -> Optional.empty();
        };
    }

    private static Sequence<?> meta(FunctionCall call) throws XPathException {
        String key = call.string(0);
        Optional<String> value = streamValue(key, call.state().stream())
                .orElseGet(() -> call.state().attributes().get(key));
        if (value.isEmpty()) {
            call.filter().noteMissingHeader(key);
        }
        return FunctionResults.optional(value);
    }

    private static Sequence<?> metaStreamForId(FunctionCall call) throws XPathException {
        String id = call.string(0);
        if (!isInput(id, call)) {
            return call.warn(unknownStream(id));
        }
        Map<String, String> headers = idOf(call.string(1))
                .filter(part ->
                        part >= 1 && part <= call.state().stream().parts().size())
                .map(part -> call.state().headersOf(part.intValue()).asMap())
                .orElse(Map.of());
        return entries("meta-stream", headers, call);
    }

    private static Sequence<?> entries(String root, Map<String, String> entries, FunctionCall call)
            throws XPathException {
        XmlResult result = new XmlResult(META_NAMESPACE).start(root);
        // The attribute has the namespace but no prefix, which no XML text could express.
        new TreeMap<>(entries)
                .forEach((key, value) ->
                        result.leaf("string", value, new XmlAttribute(XmlName.of(META_NAMESPACE, "key"), key)));
        return call.document(result.end().events());
    }

    private static Map<String, String> manifest(FunctionCall call) throws XPathException {
        Optional<PartHeaders> downloaded = call.state().stream().parts().stream()
                .findFirst()
                .flatMap(Part::manifest)
                .filter(manifest -> !manifest.equals(PartHeaders.NONE));
        if (downloaded.isPresent()) {
            return downloaded.get().asMap();
        }
        long size = 0;
        for (Part part : call.state().stream().parts()) {
            try {
                size += part.data().size();
            } catch (IOException e) {
                throw new XPathException(
                        FileFaults.unreadable(part.data().label(), e).message());
            }
        }
        return Map.of(RAW_SIZE, Long.toString(size));
    }

    private static Sequence<?> parentId(FunctionCall call) {
        return FunctionResults.optional(
                Optional.ofNullable(call.state().environment().parentId()));
    }

    private static Sequence<?> currentUser(FunctionCall call) {
        String user = call.state().environment().user();
        if (user == null) {
            call.hint(FunctionCodes.USER_ABSENT, "was called.");
            return call.error("has no user, as there is none in ordinary processing.");
        }
        return FunctionResults.string(user);
    }

    private static Optional<Long> idOf(String text) {
        try {
            return Optional.of(Long.valueOf(text));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static boolean isInput(String id, FunctionCall call) {
        return idOf(id).equals(Optional.of(call.state().stream().id()));
    }

    private static String unknownStream(String id) {
        return "knows no stream with the id " + MessageText.quote(id) + ".";
    }
}
