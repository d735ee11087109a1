package dev.sluice.reference;

import dev.sluice.content.LoaderSetting;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where one run's lookups get their data. The pipeline bundle implements it, since loading is itself a run. */
public interface ReferenceSource {
    /** The name by which messages know a loader's feed. */
    String feedOf(LoaderSetting loader);

    /** The streams that a loader chooses from, in the order received. */
    List<ReferenceStream> streamsOf(LoaderSetting loader);

    /** A sentence on what is wrong with a loader's streams at a time, such as a failed translation or a wrong type. */
    Optional<String> defectOf(LoaderSetting loader, Instant time);

    /** Loads a stream, or gives the very same result as before. */
    LoadedStream load(LoaderSetting loader, ReferenceStream stream);

    /** Loads the current part's context data, or gives the same result as before; empty if there is none. */
    Optional<LoadedStream> loadContext(LoaderSetting loader);
}
