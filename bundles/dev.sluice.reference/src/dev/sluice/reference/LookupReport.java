package dev.sluice.reference;

import java.util.List;

/**
 * What became of one lookup, for a person to read.
 *
 * @param source the stream that answered, or those that were searched in vain
 * @param result the value, or why there is none
 * @param nearMisses what is there that may have been meant, each as a sentence
 */
public record LookupReport(
        String map, String key, String time, boolean found, String source, String result, List<String> nearMisses) {
    public static LookupReport skipped(String map, String key, String time, String reason) {
        return new LookupReport(map, key, time, false, "", reason, List.of());
    }
}
