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

    /** Why a loader's streams are not all that the user meant them to be at a time, as a sentence. */
    Optional<String> defectOf(LoaderSetting loader, Instant time);

    /** Loads a stream, or gives the very same result as before. */
    LoadedStream load(LoaderSetting loader, ReferenceStream stream);

    /** Likewise for the current part's context data; empty if there is none to speak of. */
    Optional<LoadedStream> loadContext(LoaderSetting loader);
}
