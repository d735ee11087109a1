package dev.sluice.stepping.index;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Parses the parts of a sample into their indexes. An index's key leaves out all that follows the parser, so editing XSLT keeps it. */
public final class SampleIndexer {
    private final Engine engine;
    private final RunRequest request;
    private final Pipeline pipeline;
    private final PipelineElement parser;
    private final List<String> keys = new ArrayList<>();

    /** @param parser the pipeline's parser; or its source if it has none, in which case each line is a record */
    public SampleIndexer(Engine engine, RunRequest request, Pipeline pipeline, PipelineElement parser) throws Refusal {
        this.engine = engine;
        this.request = request;
        this.pipeline = pipeline;
        this.parser = parser;
        OpenPipeline open = open(Cancellation.NEVER);
        Digest settings = new Digest()
                .add(open.encoding())
                .add(open.start(front()) + " " + OpenPipeline.recordDepthBelow(parser));
        for (PipelineElement element : front()) {
            settings.add(element.id()).add(element.type().name()).add(new TreeMap<>(element.values()).toString());
            open.codeOf(element)
                    .ifPresent(converter -> settings.add(converter.place().toString())
                            .add(converter.text())
                            .add(converter.field("converterType").orElse("")));
        }
        String common = settings.toHex();
        for (Part part : request.stream().parts()) {
            try {
                keys.add(common + part.data().label() + part.data().version());
            } catch (IOException e) {
                throw new Refusal(FileFaults.unreadable(part.data().label(), e));
            }
        }
    }

    private List<PipelineElement> front() {
        return pipeline.pathTo(parser.id());
    }

    /** Opens the pipeline and discards its messages, since each step starts the same elements again and logs those. */
    private OpenPipeline open(Cancellation cancellation) {
        return engine.open(request, pipeline, LinkObserver.NONE, DiagnosticLog.DISCARD, cancellation);
    }

    /** The cache key of each part's index. */
    public List<String> keys() {
        return keys;
    }

    String parserId() {
        return parser.id();
    }

    String labelOf(int part) {
        return request.stream().part(part).data().label();
    }

    /** @param begun is given each part's index, in order, before it is filled */
    void index(Consumer<PartIndex> begun, Cancellation cancellation) throws IOException {
        OpenPipeline open = open(cancellation);
        if (!open.start(front())) {
            return;
        }
        CacheFolder folder = engine.cache(CacheRoot.Kind.INDEX);
        for (int part = 1; part <= keys.size(); part++) {
            cancellation.check();
            Optional<PartIndex> stored = PartIndex.open(folder, keys.get(part - 1));
            PartIndex index = stored.isPresent() ? stored.get() : PartIndex.create(folder);
            begun.accept(index);
            if (stored.isEmpty()) {
                fill(index, open, part);
                index.publish(folder, keys.get(part - 1));
            }
        }
    }

    private void fill(PartIndex index, OpenPipeline open, int part) throws IOException {
        IndexWriter writer = new IndexWriter(index);
        try {
            String encoding = open.encoding();
            open.startPart(part);
            ByteSource data = request.stream().part(part).data();
            if (EncodingDetector.startsBlank(data, Charset.forName(encoding), writer)) {
                // A real run skips this part too.
            } else if (parser.role() == ElementRole.PARSER) {
                open.parse(parser, encoding, writer, writer::addRawText);
            } else {
                ParseContext reading = new ParseContext(
                        SourceLocation.inFile(data.label()),
                        1,
                        writer,
                        open.run().state().cancellation());
                reading.copyRawTextTo(writer::addRawText);
                try (InputStream bytes = data.open()) {
                    LineRecords.read(
                            new BufferedReader(new ParserInput.Bytes(bytes, encoding, reading).text()), reading);
                }
            }
            writer.finish();
        } catch (WorkCancelled stop) {
            index.flush();
            throw stop;
        } catch (Refusal e) {
            throw new IllegalStateException("The encoding was accepted for the key", e);
        } catch (UncheckedIOException e) {
            throw failure(part, e.getCause());
        } catch (IOException e) {
            throw failure(part, e);
        }
    }

    private DiagnosedException failure(int part, IOException cause) {
        return new DiagnosedException(
                FileFaults.unreadable(labelOf(part), cause).inPart(part), cause);
    }
}
