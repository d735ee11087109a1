package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A {@code sluice run} to try: its files and its flags. */
final class RunSetup {
    static final String ONE_RECORD = "<log><r/></log>";
    static final String TWO_RECORDS = "<log><r>1</r><r>2</r></log>";
    static final String NOW = "2025-01-31T09:30:00.000Z";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<String> flags = new ArrayList<>();

    static RunSetup xml(String input) {
        return new RunSetup().flags("--parser", "xml").input(input);
    }

    static RunSetup json(String input) {
        return new RunSetup().flags("--parser", "json").input(input);
    }

    static RunSetup split(String expressions, String input) {
        return split("", expressions, input);
    }

    static RunSetup split(String rootAttributes, String expressions, String input) {
        return new RunSetup()
                .flags("--parser", "ds")
                .given("--converter", splitter(rootAttributes, expressions))
                .input(input);
    }

    /** Evaluates an expression once. */
    static RunSetup xpath(String expression) {
        return xml(ONE_RECORD).select(expression);
    }

    /**
     * Runs a pipeline of the given elements, each as its type and then its settings, such as {@code
     * SplitFilter;splitCount=1}. The value of a document's property is its body. A writer gets an appender.
     */
    static RunSetup through(String input, String... elements) {
        List<Document> documents = new ArrayList<>();
        PipelineChain chain = new PipelineChain();
        for (int i = 0; i < elements.length; i++) {
            String[] words = elements[i].split(";(?=\\w+=)");
            ElementType type = ElementCatalogue.named(words[0]).orElseThrow();
            chain.then(type == ElementType.SOURCE ? type.name() : "element" + i, type.name());
            for (String setting : List.of(words).subList(1, words.length)) {
                String[] nameAndValue = setting.split("=", 2);
                chain.set(
                        nameAndValue[0],
                        type.property(nameAndValue[0])
                                .orElseThrow()
                                .parse(nameAndValue[1])
                                .orElseGet(() -> {
                                    DocumentType kind = nameAndValue[0].equals("xslt")
                                            ? DocumentType.XSLT
                                            : DocumentType.TEXT_CONVERTER;
                                    documents.add(Document.of(
                                                    DocumentRef.derived(kind, "Code " + documents.size(), setting),
                                                    JsonObject.EMPTY)
                                            .withText(nameAndValue[1]));
                                    return new PropertyValue.Entity(
                                            documents.getLast().ref());
                                }));
            }
            if (type.role() == ElementRole.WRITER && i == elements.length - 1) {
                chain.then("appender", "StreamAppender").set("streamType", new PropertyValue.Str("Events"));
            }
        }
        documents.add(chain.toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Main", "")));
        return new RunSetup().content(documents).flags("--pipeline", "Main").input(input);
    }

    static String splitter(String rootAttributes, String expressions) {
        return "<dataSplitter xmlns='data-splitter:3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xsi:schemaLocation='data-splitter:3 file://data-splitter-v3.0.xsd' version=\"3.0\" "
                + rootAttributes + ">\n" + expressions + "</dataSplitter>";
    }

    /** The declarations start on line 2. */
    static String stylesheet(String declarations) {
        return "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:stroom='stroom'"
                + " xmlns:xs='http://www.w3.org/2001/XMLSchema' exclude-result-prefixes='#all'>\n" + declarations
                + "</xsl:stylesheet>";
    }

    /** Gives each record an {@code e} element with this content. */
    static String forEach(String content) {
        return stylesheet("<xsl:template match='/*/*'><e>" + content
                + "</e></xsl:template>\n"
                + "<xsl:template match='/'><o><xsl:apply-templates select='*/*'/></o></xsl:template>");
    }

    RunSetup each(String content) {
        return given("--xslt", forEach(content));
    }

    RunSetup select(String expression) {
        return each("<xsl:value-of select=\"" + XmlEscaper.attribute(expression) + "\"/>");
    }

    /** Gives each batch this result. */
    RunSetup result(String content) {
        return given("--xslt", stylesheet("<xsl:template match='/'>" + content + "</xsl:template>"));
    }

    RunSetup input(String text) {
        return given("--input", text);
    }

    RunSetup reference(String entries) {
        return reference(entries, "2020-01-01T00:00:00.000Z");
    }

    RunSetup reference(String entries, String time) {
        String name = "maps" + files.size();
        return file(name, "<referenceData xmlns='reference-data:2'>" + entries + "</referenceData>")
                .flags("--reference", name + "@" + time);
    }

    static String entry(String map, String key, String value) {
        return "<reference><map>" + map + "</map><key>" + key + "</key><value>" + value + "</value></reference>\n";
    }

    static String range(String map, long from, long to, String value) {
        return "<reference><map>" + map + "</map><range><from>" + from + "</from><to>" + to + "</to></range><value>"
                + value + "</value></reference>\n";
    }

    RunSetup content(List<Document> documents) {
        new PackWriter(documents, PackFormat.V2).files().forEach((path, bytes) -> file("pack/" + path, bytes));
        return flags.contains("pack") ? this : flags("--content", "pack");
    }

    /** Names a new file with a flag. */
    RunSetup given(String flag, String text) {
        return given(flag, text.getBytes(UTF_8));
    }

    RunSetup given(String flag, byte[] bytes) {
        String name = flag.substring(2) + files.size();
        return file(name, bytes).flags(flag, name);
    }

    RunSetup file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    RunSetup file(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    /** Changes the text of the files whose names end so. */
    RunSetup editing(String ending, UnaryOperator<String> edit) {
        files.replaceAll((name, bytes) ->
                name.endsWith(ending) ? edit.apply(new String(bytes, UTF_8)).getBytes(UTF_8) : bytes);
        return this;
    }

    RunSetup flags(String... more) {
        flags.addAll(List.of(more));
        return this;
    }

    /** @param parent gets a new folder for the files */
    CommandResult runIn(Path parent) {
        return commandIn(parent, "run");
    }

    CommandResult commandIn(Path parent, String... command) {
        return CommandResult.of(writeIn(parent), arguments(command));
    }

    /** What the runner would run. */
    RunRequest requestIn(Path parent) throws Refusal, IOException {
        return requestOf(writeIn(parent), List.of(arguments()));
    }

    static RunRequest requestOf(Path folder, List<String> flags) throws Refusal, IOException {
        CommandConsole console = new CommandConsole(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                folder,
                folder,
                new UserHome(folder.resolve("home")),
                false,
                false);
        RunCommand command = (RunCommand) Main.commandLine(console)
                .parseArgs(Stream.concat(Stream.of("run"), flags.stream()).toArray(String[]::new))
                .subcommand()
                .commandSpec()
                .userObject();
        try (InputSpool spool = new InputSpool(console)) {
            return command.flags.request(console, spool, DiagnosticLog.DISCARD);
        }
    }

    String[] arguments(String... command) {
        return Stream.of(List.of(command), List.of("--log-format", "json", "--now", NOW), flags)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    Path writeIn(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "trial");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return flags
                + files.values().stream().map(bytes -> new String(bytes, UTF_8)).collect(joining("\n"));
    }
}
