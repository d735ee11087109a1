package dev.sluice.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.tape.TextEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.h2.mvstore.MVStore;

class MapWriterTest {
    /** The sorter has so little memory that it spills every few entries. */
    @Property(seed = "1", tries = 60)
    void theStoreAnswersAsAPlainMapWould(@ForAll("keys") List<String> keys, @ForAll boolean override)
            throws IOException {
        Path folder = Files.createTempDirectory("sort");
        Map<String, String> model = new HashMap<>();
        try (MVStore store = MVStore.open(null);
                MapWriter writer = new MapWriter(
                        store, new EntrySorter(new CacheRoot(folder).folder(CacheRoot.Kind.REFERENCE), 1000), false)) {
            writer.use(new MapWriter.Policy(override, false));
            for (int i = 0; i < keys.size(); i++) {
                writer.putKey(
                        "M",
                        keys.get(i),
                        new ReferenceValue(List.of(new TextEvent("value " + i)), false),
                        SourceLocation.inFile("maps"));
                model.merge(keys.get(i), "value " + i, (earlier, later) -> override ? later : earlier);
            }
            ReferenceMaps maps = writer.finish(DiagnosticLog.DISCARD);
            for (String key :
                    Stream.concat(keys.stream(), Stream.of("", "a", "A", "a ")).toList()) {
                assertEquals(
                        Optional.ofNullable(model.get(key)), maps.get("M", key).map(ReferenceValue::text));
            }
        }
        // This fails if a spill has been left behind.
        Files.deleteIfExists(folder.resolve("reference"));
        Files.delete(folder);
    }

    @Provide
    Arbitrary<List<String>> keys() {
        return Arbitraries.strings().withChars("aA é").ofMaxLength(3).list().ofMaxSize(60);
    }
}
