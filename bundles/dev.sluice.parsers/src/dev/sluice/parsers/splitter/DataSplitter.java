package dev.sluice.parsers.splitter;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.PartText;
import java.io.IOException;
import java.util.List;

/** A loaded Data Splitter, which turns text into {@code records:2} XML. */
public final class DataSplitter implements Parser {
    static final int DEFAULT_BUFFER_SIZE = 20_000;

    private final SplitterNode.Provider root;
    private final int bufferSize;
    private final List<Diagnostic> hints;

    DataSplitter(SplitterNode.Provider root, int bufferSize, List<Diagnostic> hints) {
        this.root = root;
        this.bufferSize = bufferSize;
        this.hints = hints;
    }

    public static DataSplitter load(Document converter) throws Refusal {
        return new SplitterCompiler(SplitterElement.parse(converter)).compile();
    }

    @Override
    public void parse(PartText text, ParseContext reading) throws IOException {
        new SplitterRun(root, new InputWindow(text, bufferSize, reading), reading).run();
    }

    @Override
    public List<Diagnostic> hints() {
        return hints;
    }
}
