package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.json.JsonToXml;
import dev.sluice.parsers.reader.InvalidCharacters;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.parsers.xml.ConverterCompiler;
import dev.sluice.parsers.xml.XmlParser;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;

/** Declares the parsers, whose work is in the parsers bundle. */
final class ParserElements {
    static final DocumentChoice CONVERTER = new DocumentChoice(
            DocumentType.TEXT_CONVERTER,
            ElementProperty.document(
                    "textConverter", DocumentType.TEXT_CONVERTER, "The Data Splitter or fragment wrapper."),
            ElementProperty.text(
                    "namePattern",
                    "The name of a converter to try first, in which ${feed} and ${pipeline} are filled in."),
            ElementProperty.flag(
                    "suppressDocumentNotFoundWarnings", false, "Say nothing when namePattern finds none."));

    private static final ElementProperty<String> TYPE = ElementProperty.text(
            "type",
            "XML, JSON, Data Splitter or XML Fragment. Unset, it runs the converter if there is one, and else parses"
                    + " XML.");
    private static final ElementProperty<Boolean> FIX_INVALID = ElementProperty.flag(
            "fixInvalidChars", false, "Silently remove the characters that XML 1.0 does not allow.");
    private static final ElementProperty<Boolean> ADD_ROOT =
            ElementProperty.flag("addRootObject", true, "Wrap all the values in one map, which makes each a record.");
    private static final ElementProperty<Integer> TRUNCATE = ElementProperty.number(
            "stringTruncateLength", JsonToXml.DEFAULTS.truncateLength(), "Cut strings to this length, with a warning.");
    private static final ElementProperty<Integer> MAX_STRING = ElementProperty.number(
            "maxStringLength", JsonToXml.DEFAULTS.maxStringLength(), "A longer string is a fault.");
    private static final ElementProperty<Integer> MAX_DEPTH =
            ElementProperty.number("maxDepth", JsonToXml.DEFAULTS.maxDepth(), "Deeper nesting is a fault.");
    private static final List<Map.Entry<ElementProperty<Boolean>, JsonReadFeature>> LENIENCIES = List.of(
            leniency("allowComments", "/* */ and // comments", JsonReadFeature.ALLOW_JAVA_COMMENTS),
            leniency("allowYamlComments", "# comments", JsonReadFeature.ALLOW_YAML_COMMENTS),
            leniency("allowUnquotedFieldNames", "keys without quotes", JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES),
            leniency("allowSingleQuotes", "strings in single quotes", JsonReadFeature.ALLOW_SINGLE_QUOTES),
            leniency(
                    "allowUnquotedControlChars",
                    "control characters in strings",
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS),
            leniency("allowTrailingComma", "a comma after the last member", JsonReadFeature.ALLOW_TRAILING_COMMA),
            leniency(
                    "allowBackslashEscapingAnyCharacter",
                    "a backslash before any character",
                    JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER),
            leniency(
                    "allowNumericLeadingZeros", "numbers such as 007", JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS),
            leniency("allowNonNumericNumbers", "NaN and Infinity", JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS),
            leniency("allowMissingValues", "gaps in an array, as nulls", JsonReadFeature.ALLOW_MISSING_VALUES));

    static final List<ElementType> TYPES = List.of(
            parser(
                    "DSParser",
                    "Runs a Data Splitter, which turns text into records:2 XML.",
                    stage -> stage.converter(false),
                    CONVERTER.properties()),
            parser("XMLParser", "Parses an XML document. A DOCTYPE is refused.", _ -> new XmlParser(), List.of()),
            parser(
                    "XMLFragmentParser",
                    "Parses XML that has no root, inside a wrapper.",
                    ParserElements::fragment,
                    CONVERTER.properties()),
            parser(
                    "JSONParser",
                    "Parses any number of JSON values into map, array, string, number, boolean and null elements.",
                    stage -> json(stage.wiring),
                    Stream.<ElementProperty<?>>concat(
                                    Stream.of(ADD_ROOT, TRUNCATE, MAX_STRING, MAX_DEPTH),
                                    LENIENCIES.stream().map(Map.Entry::getKey))
                            .toList()),
            new ElementType(
                    "CombinedParser",
                    ElementRole.PARSER,
                    "Any of the other parsers, by its type. Given bytes, it also removes a byte-order mark.",
                    Stream.concat(Stream.of(TYPE, FIX_INVALID), CONVERTER.properties().stream())
                            .toList(),
                    CombinedStage::new));

    @FunctionalInterface
    private interface Loading {
        Parser load(ParserStage stage) throws Refusal;
    }

    private ParserElements() {}

    private static Map.Entry<ElementProperty<Boolean>, JsonReadFeature> leniency(
            String name, String what, JsonReadFeature feature) {
        return Map.entry(ElementProperty.flag(name, false, "Accept " + what + "."), feature);
    }

    private static ElementType parser(String name, String help, Loading loading, List<ElementProperty<?>> properties) {
        return new ElementType(name, ElementRole.PARSER, help, properties, wiring -> new ParserStage(wiring, loading));
    }

    private static Parser json(StageWiring wiring) {
        Set<JsonReadFeature> allowed = LENIENCIES.stream()
                .filter(leniency -> wiring.get(leniency.getKey()))
                .map(Map.Entry::getValue)
                .collect(toSet());
        return new JsonToXml(
                wiring.get(ADD_ROOT), allowed, wiring.get(TRUNCATE), wiring.get(MAX_STRING), wiring.get(MAX_DEPTH));
    }

    private static Parser fragment(ParserStage stage) throws Refusal {
        Parser parser = stage.converter(true);
        Document converter = stage.code().orElseThrow();
        if (!ConverterCompiler.isFragmentWrapper(converter)) {
            throw new Refusal(ParserCodes.CONVERTER_INVALID
                    .fatal("An XMLFragmentParser needs a converter of the type XML_FRAGMENT, which " + converter
                            + " is not.")
                    .at(converter.place()));
        }
        return parser;
    }

    private static Parser combined(ParserStage stage) throws Refusal {
        StageWiring wiring = stage.wiring;
        String type = wiring.get(TYPE);
        if (type.isBlank()
                && wiring.get(CONVERTER.document()).isEmpty()
                && !wiring.get(CONVERTER.pattern()).isBlank()) {
            wiring.log()
                    .report(PipelineCodes.COMBINED_SETTING_IGNORED.hint(
                            "namePattern is ignored, and the input is parsed as XML."));
        }
        return switch (type.isBlank() ? "" : type.toLowerCase(Locale.ROOT)) {
            case "" -> wiring.get(CONVERTER.document()).isPresent() ? stage.converter(true) : new XmlParser();
            case "xml", "none" -> new XmlParser();
            case "json" -> JsonToXml.DEFAULTS;
            case "data splitter", "xml fragment" -> stage.converter(true);
            default ->
                throw new Refusal(PipelineCodes.SETTING_INVALID.fatal("type is " + MessageText.quote(type)
                        + ", but must be XML, JSON, Data Splitter or XML Fragment."));
        };
    }

    private static class ParserStage implements Stage.OfText {
        final StageWiring wiring;
        private final Loading loading;
        private Optional<Document> converter = Optional.empty();
        private Parser parser = new XmlParser();

        ParserStage(StageWiring wiring, Loading loading) {
            this.wiring = wiring;
            this.loading = loading;
        }

        @Override
        public void start() throws Refusal {
            parser = loading.load(this);
            parser.hints().forEach(wiring.log()::report);
            if (parser instanceof JsonToXml) {
                wiring.run().state().positions().markCoarse();
            }
        }

        Parser converter(boolean firstRecordAtStart) throws Refusal {
            converter = CONVERTER.choose(wiring);
            Document found = converter.orElseThrow(
                    () -> new Refusal(PipelineCodes.SETTING_INVALID.fatal("The parser has no text converter.")));
            return wiring.compiled()
                    .converter(
                            found,
                            firstRecordAtStart,
                            wiring.run().documents(),
                            wiring.run().state().cancellation());
        }

        @Override
        public Optional<Document> code() {
            return converter;
        }

        @Override
        public void parse(ParserInput input) throws IOException {
            parse(input, true);
        }

        final void parse(ParserInput input, boolean buffered) throws IOException {
            parser.parse(input.forParser(buffered), input.reading());
        }
    }

    private static final class CombinedStage extends ParserStage {
        CombinedStage(StageWiring wiring) {
            super(wiring, ParserElements::combined);
        }

        @Override
        public boolean reportsTotals() {
            return wiring.get(FIX_INVALID);
        }

        @Override
        public void parse(ParserInput input) throws IOException {
            ParseContext reading = input.reading();
            if (input instanceof ParserInput.Bytes bytes) {
                ParserInput unmarked = bytes.withoutMark(reading);
                parse(
                        wiring.get(FIX_INVALID)
                                ? new ParserInput.Characters(
                                        new InvalidCharacters(true, true, false)
                                                .filter(unmarked.text(), reading, reading),
                                        reading)
                                : unmarked,
                        true);
                return;
            }
            if (wiring.get(FIX_INVALID)) {
                reading.report(PipelineCodes.COMBINED_SETTING_IGNORED.hint(
                        "fixInvalidChars is ignored, because a reader comes before the parser."));
            }
            parse(input, false);
        }
    }
}
