package dev.sluice.core.stream;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A part's {@code key:value} lines. It is immutable; keys match in any case and keep their latest spelling. */
public final class PartHeaders {
    public static final PartHeaders NONE = new PartHeaders(Map.of());

    private final Map<String, Map.Entry<String, String>> byFoldedKey;

    private PartHeaders(Map<String, Map.Entry<String, String>> byFoldedKey) {
        this.byFoldedKey = byFoldedKey;
    }

    public static PartHeaders of(Map<String, String> entries) {
        PartHeaders headers = NONE;
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            headers = headers.with(entry.getKey(), entry.getValue());
        }
        return headers;
    }

    /** Reads the lines of a header file or manifest. */
    public static PartHeaders parse(String text) {
        Map<String, Map.Entry<String, String>> entries = new LinkedHashMap<>();
        for (String line : text.lines().toList()) {
            String[] keyAndValue = line.split(":", 2);
            entries.putAll(NONE.with(keyAndValue[0], keyAndValue.length > 1 ? keyAndValue[1] : "").byFoldedKey);
        }
        return new PartHeaders(entries);
    }

    /** Key and value are trimmed, and a blank key changes nothing. */
    public PartHeaders with(String key, String value) {
        if (key.isBlank()) {
            return this;
        }
        Map<String, Map.Entry<String, String>> entries = new LinkedHashMap<>(byFoldedKey);
        entries.put(fold(key), Map.entry(key.trim(), value.trim()));
        return new PartHeaders(entries);
    }

    public PartHeaders overlaidBy(PartHeaders others) {
        Map<String, Map.Entry<String, String>> entries = new LinkedHashMap<>(byFoldedKey);
        entries.putAll(others.byFoldedKey);
        return new PartHeaders(entries);
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(byFoldedKey.get(fold(key))).map(Map.Entry::getValue);
    }

    /** By key as spelled, in the order first set. */
    public Map<String, String> asMap() {
        Map<String, String> entries = new LinkedHashMap<>();
        byFoldedKey.values().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        return entries;
    }

    private static String fold(String key) {
        return key.trim().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartHeaders headers && byFoldedKey.equals(headers.byFoldedKey);
    }

    @Override
    public int hashCode() {
        return byFoldedKey.hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
