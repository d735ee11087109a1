package dev.sluice.language;

import dev.sluice.content.Document;
import dev.sluice.core.xml.SampleField;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What samples show of the stylesheets that translate them. Each default is the answer when nothing is known. */
public interface SampleFacts {
    SampleFacts NONE = new SampleFacts() {};

    /**
     * The XML that a stylesheet is given.
     *
     * @param sample the fields of all the records that have been seen
     * @param record the fields of the record that is being stepped
     * @param whole whether all of the sample has been seen
     */
    record Input(SampleField sample, SampleField record, boolean whole) {}

    default Optional<Input> inputOf(Document stylesheet) {
        return Optional.empty();
    }

    /** The first texts that were read as dates under a pattern, by the instruction whose start tag ends on a line. */
    default List<String> datesAt(Document stylesheet, int line, String pattern) {
        return List.of();
    }

    /** When the stream was created, which supplies whatever a date leaves out. */
    default Instant created() {
        return Instant.EPOCH;
    }

    /** The names of the reference maps that have been loaded. */
    default List<String> maps() {
        return List.of();
    }

    /** The headers of the part that is being stepped. */
    default Map<String, String> headers() {
        return Map.of();
    }
}
