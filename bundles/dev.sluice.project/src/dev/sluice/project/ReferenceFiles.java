package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.reference.ReferenceStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Works out which streams a reference file holds, and which of them are raw data that is still to be translated. */
final class ReferenceFiles {

    private static final String ROOT = "referenceData";
    private static final String NAMESPACE = "reference-data:2";

    /** Bytes enough for any likely prolog and the root's start tag. */
    private static final int LONGEST_START = 1 << 16;

    private ReferenceFiles() {}

    /** A stream that a pipeline has made takes its parent's time, which its download does not have. */
    static Optional<Instant> timeOf(DownloadedStream stream) {
        return stream.effectiveTime()
                .or(() -> stream.createTime().filter(_ -> !stream.type().equals(Optional.of(LoaderSetting.REFERENCE))));
    }

    /**
     * The streams of a file. If it has several, each keeps its own time, and its own feed if that is not the first's.
     *
     * @param own the user's documents, among which a pipeline with a feed's name translates that feed
     */
    static List<RunRequest.Reference> streamsIn(ReferenceStream file, List<Document> own, Snapshot all) throws Refusal {
        List<DownloadedStream> downloads = downloadsIn(file.data());
        if (downloads.isEmpty()) {
            return List.of(typed(file, Optional.empty(), own, all));
        }
        List<RunRequest.Reference> streams = new ArrayList<>();
        for (DownloadedStream download : downloads) {
            ReferenceStream stream = new ReferenceStream(
                    download.feed()
                            .filter(_ ->
                                    !download.feed().equals(downloads.getFirst().feed()))
                            .orElse(file.feed()),
                    timeOf(download).filter(_ -> downloads.size() > 1).orElse(file.effectiveTime()),
                    download.parts().getFirst().data());
            streams.add(typed(stream, download.type(), own, all));
        }
        return streams;
    }

    /** None unless it is a zip. Each part of a reference feed is a stream of its own, and they come as received. */
    static List<DownloadedStream> downloadsIn(ByteSource file) throws Refusal {
        if (!StreamZip.isZip(file)) {
            return List.of();
        }
        return DownloadedStream.in(Path.of(file.label())).stream()
                .flatMap(download -> download.parts().stream())
                .map(part -> new DownloadedStream(List.of(part)))
                .sorted(Comparator.comparing(stream -> stream.id().orElse(0L)))
                .toList();
    }

    private static RunRequest.Reference typed(
            ReferenceStream stream, Optional<String> told, List<Document> own, Snapshot all) {
        Optional<String> translation = own.stream()
                .filter(document -> document.type().equals(DocumentType.PIPELINE)
                        && document.name().equals(stream.feed()))
                .map(Document::uuid)
                .findFirst();
        boolean raw = told.filter(type -> type.startsWith("Raw ")).isPresent();
        if (translation.isPresent() && (raw || told.isEmpty() && !isReferenceData(stream, all))) {
            return new RunRequest.Reference(stream, RunRequest.Reference.RAW, translation.get());
        }
        // Raw data that is already in the right form needs no pipeline.
        boolean ready = told.isEmpty() || raw && isReferenceData(stream, all);
        return new RunRequest.Reference(stream, ready ? LoaderSetting.REFERENCE : told.get(), null);
    }

    private static boolean isReferenceData(ReferenceStream stream, Snapshot all) {
        var root = new DefaultHandler() {
            boolean matches;

            @Override
            @NonNullByDefault({})
            public void startElement(String uri, String name, String written, Attributes attributes)
                    throws SAXException {
                matches = uri.equals(NAMESPACE) && name.equals(ROOT);
                throw new SAXException("Only the root is wanted");
            }
        };
        try (InputStream in = stream.data().open()) {
            byte[] start = in.readNBytes(LONGEST_START);
            Charset encoding = ByteOrderMark.charsetOf(start)
                    .or(() -> SampleEncodings.fieldOf(stream.feed(), "encoding", all)
                            .flatMap(EncodingDetector::named))
                    .orElse(UTF_8);
            XMLReader parser = XercesParsers.parserWithDoctype();
            parser.setContentHandler(root);
            parser.parse(new InputSource(new StringReader(ByteOrderMark.strip(new String(start, encoding)))));
        } catch (SAXException | IOException ended) {
            // The run reports whatever is wrong with the data.
        }
        return root.matches;
    }
}
