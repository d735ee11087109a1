package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.core.stream.PartHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The parts of a zip of downloaded streams.
 *
 * @param parts in order of first appearance; their data is read from the zip when it is needed
 */
public record StreamZip(List<Part> parts, List<Diagnostic> hints) {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    private enum Kind {
        DATA("dat"),
        HEADERS("meta", "hdr", "header", "met"),
        CONTEXT("ctx", "context"),
        MANIFEST("mf", "manifest");

        private final List<String> extensions;

        Kind(String... extensions) {
            this.extensions = List.of(extensions);
        }

        static Optional<Kind> listedFor(String entry) {
            String name = entry.toLowerCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(kind -> kind.extensions.stream().anyMatch(ending -> name.endsWith("." + ending)))
                    .findFirst();
        }
    }

    /** Whether the data starts as a zip does. What cannot be read is left for its reader to report. */
    public static boolean isZip(ByteSource data) {
        try (InputStream in = data.open()) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }

    public static StreamZip read(Path file) throws Refusal {
        ZipKeepAlive.closeNow();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Map<String, Map<Kind, ZipEntry>> groups = group(
                    file,
                    zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(ZipEntry.class::cast)
                            .toList());
            List<Part> parts = new ArrayList<>();
            List<Diagnostic> hints = new ArrayList<>();
            Map<String, PartHeaders> manifests = new HashMap<>();
            for (Map.Entry<String, Map<Kind, ZipEntry>> named : groups.entrySet()) {
                Map<Kind, ZipEntry> group = named.getValue();
                PartHeaders manifest = headers(zip, group.get(Kind.MANIFEST));
                PartHeaders headers = headers(zip, group.get(Kind.HEADERS));
                // An upload's manifest joins its headers, but the server's own was never among those of its run.
                if (StoreLocation.in(manifest).isPresent()) {
                    manifests.put(streamOf(named.getKey()), manifest);
                } else if (group.containsKey(Kind.HEADERS)) {
                    headers = manifest.overlaidBy(headers);
                } else if (group.containsKey(Kind.MANIFEST)) {
                    hints.add(ContentCodes.ZIP_MANIFEST_UNUSED.hint(
                            "The manifest of " + named.getKey() + " is not used."));
                }
                if (!group.keySet().equals(Set.of(Kind.MANIFEST))) {
                    ByteSource data = group.containsKey(Kind.DATA)
                            ? ZipData.of(file, group.get(Kind.DATA))
                            : ByteSource.of(file + "!/" + named.getKey(), new byte[0]);
                    parts.add(new Part(
                            data,
                            headers,
                            group.containsKey(Kind.CONTEXT) ? ZipData.of(file, group.get(Kind.CONTEXT)) : null,
                            Optional.of(manifests.getOrDefault(streamOf(named.getKey()), PartHeaders.NONE))));
                }
            }
            long streams = groups.values().stream()
                    .filter(group -> group.containsKey(Kind.MANIFEST))
                    .count();
            if (streams > 1) {
                hints.add(ContentCodes.ZIP_STREAMS_JOINED.hint(
                        "The zip holds " + streams + " streams" + idsIn(manifests.values()) + ", which run as one."));
            }
            return new StreamZip(
                    parts,
                    hints.stream()
                            .map(hint -> hint.at(SourceLocation.inFile(file.toString())))
                            .toList());
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }

    /** The parts of one stream are named {@code 001_1}, {@code 001_2} and so on. */
    private static String streamOf(String baseName) {
        return baseName.replaceFirst("_\\d+$", "");
    }

    private static String idsIn(Collection<PartHeaders> manifests) {
        List<String> ids = manifests.stream()
                .flatMap(manifest -> StoreLocation.in(manifest).stream())
                .map(StoreLocation::id)
                .sorted()
                .map(String::valueOf)
                .toList();
        return ids.isEmpty() ? "" : ", each with the id " + MessageText.choices(ids, 10);
    }

    private static Map<String, Map<Kind, ZipEntry>> group(Path file, List<ZipEntry> entries) throws Refusal {
        Set<String> baseNames = entries.stream()
                .map(ZipEntry::getName)
                .filter(name -> Kind.listedFor(name).isPresent())
                .map(StreamZip::withoutExtension)
                .collect(toSet());
        Map<String, Map<Kind, ZipEntry>> groups = new LinkedHashMap<>();
        for (ZipEntry entry : entries) {
            String name = entry.getName();
            if (name.endsWith(".")) {
                throw refusal(file, "the name " + MessageText.quote(name) + " ends in a dot");
            }
            String base = baseNames.contains(withoutExtension(name)) ? withoutExtension(name) : name;
            ZipEntry twin = groups.computeIfAbsent(base, _ -> new EnumMap<>(Kind.class))
                    .put(Kind.listedFor(name).orElse(Kind.DATA), entry);
            if (twin != null) {
                throw refusal(file, twin.getName() + " and " + name + " are files of one kind for one part");
            }
        }
        return groups;
    }

    private static String withoutExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
    }

    private static PartHeaders headers(ZipFile zip, @Nullable ZipEntry entry) throws IOException {
        return entry == null
                ? PartHeaders.NONE
                : PartHeaders.parse(
                        new String(ZipEntryReader.read(zip, entry, SizeLimits.ZIPPED_HEADERS_MEGABYTES), UTF_8));
    }

    private static Refusal refusal(Path file, String reason) {
        return new Refusal(ContentCodes.ZIP_REFUSED
                .fatal("Stroom would reject this zip: " + reason + ".")
                .at(SourceLocation.inFile(file.toString())));
    }
}
