package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.ConflictMarkers;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.xslt.date.StandardTime;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One object of a {@code sluice.json} or {@code sample.json}, read strictly, with each fault named by its key. */
final class SettingsFile {
    private final Path file;
    private final String path;
    private final JsonObject json;
    private final Set<String> asked = new HashSet<>();
    private final List<SettingsFile> nested = new ArrayList<>();

    private SettingsFile(Path file, String path, JsonObject json) {
        this.file = file;
        this.path = path;
        this.json = json;
    }

    static SettingsFile read(Path file, UnsavedFiles edits) throws Refusal {
        byte[] bytes;
        try {
            bytes = edits.read(file);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
        return parse(file, bytes);
    }

    static SettingsFile parse(Path file, byte[] bytes) throws Refusal {
        try {
            return new SettingsFile(file, "", Json.parse(bytes));
        } catch (JsonSyntaxException e) {
            Optional<Position> conflict = ConflictMarkers.in(new String(bytes, UTF_8));
            throw new Refusal(ProjectCodes.PROJECT_INVALID
                    .fatal(file.getFileName() + " "
                            + (conflict.isPresent()
                                    ? ConflictMarkers.CAUSE
                                    : "is not JSON: " + MessageText.sentence(e.getMessage())))
                    .at(SourceLocation.inFile(file.toString()).at(conflict.orElse(e.position()))));
        }
    }

    static JsonObject readOrEmpty(Path file) {
        try {
            return read(file, UnsavedFiles.NONE).json;
        } catch (Refusal reportedByItsOwnCheck) {
            return JsonObject.EMPTY;
        }
    }

    /** Makes keys known that are read elsewhere. */
    void allow(String... keys) {
        asked.addAll(List.of(keys));
    }

    JsonObject json() {
        return json;
    }

    Optional<String> text(String key) throws Refusal {
        return checked(key, json.string(key), "text in quotes");
    }

    Optional<Long> number(String key) throws Refusal {
        return checked(key, json.integer(key), "a whole number");
    }

    Optional<Instant> time(String key) throws Refusal {
        return checked(
                key,
                json.string(key).flatMap(StandardTime::read).map(ZonedDateTime::toInstant),
                "a time such as \"2025-01-31T09:30:00.000Z\"");
    }

    /** A number is read as it is spelled, so 7.10 is not 7.1. */
    Optional<StroomVersion> version(String key) throws Refusal {
        Optional<String> text = json.get(key).orElse(null) instanceof JsonValue.Num(String spelling)
                ? Optional.of(spelling)
                : json.string(key);
        try {
            return checked(key, text, "a version such as \"7.12\"").isPresent()
                    ? Optional.of(StroomVersion.parse(text.get()))
                    : Optional.empty();
        } catch (StroomVersion.FormatException e) {
            throw fault(path + key + " cannot be used: " + e.getMessage() + ".");
        }
    }

    /** A relative path starts at the file's own folder. */
    Optional<Path> path(String key) throws Refusal {
        return checked(key, json.string(key).flatMap(this::resolve), "a path in quotes");
    }

    List<String> texts(String key) throws Refusal {
        return every(
                key,
                item -> item instanceof JsonValue.Str text ? Optional.of(text.value()) : Optional.empty(),
                "a list of texts in quotes");
    }

    List<Path> paths(String key) throws Refusal {
        return every(
                key,
                item -> item instanceof JsonValue.Str text ? resolve(text.value()) : Optional.empty(),
                "a list of paths");
    }

    List<SettingsFile> objects(String key) throws Refusal {
        List<SettingsFile> objects = new ArrayList<>();
        for (JsonObject object : every(
                key,
                item -> Optional.of(item).filter(JsonObject.class::isInstance).map(JsonObject.class::cast),
                "a list of objects")) {
            objects.add(new SettingsFile(file, path + key + "[" + objects.size() + "].", object));
        }
        nested.addAll(objects);
        return objects;
    }

    /** An object whose values are all text, in its order. */
    Map<String, String> table(String key) throws Refusal {
        Map<String, String> table = new LinkedHashMap<>();
        json.object(key)
                .members()
                .keySet()
                .forEach(name -> json.object(key).string(name).ifPresent(value -> table.put(name, value)));
        checked(
                key,
                json.get(key)
                        .filter(value -> value instanceof JsonObject object
                                && object.members().size() == table.size()),
                "an object whose values are text in quotes");
        return table;
    }

    <T> T required(String key, Optional<T> value) throws Refusal {
        return value.orElseThrow(() -> fault(path + key + " is missing."));
    }

    /** Tells of each key that nothing has asked for. */
    List<UnknownKey> unknownKeys() {
        return Stream.concat(
                        json.members().keySet().stream()
                                .filter(key -> !asked.contains(key))
                                .map(key -> UnknownKey.of(file, path, key, asked)),
                        nested.stream().flatMap(inner -> inner.unknownKeys().stream()))
                .toList();
    }

    Refusal fault(String message) {
        return new Refusal(ProjectCodes.PROJECT_INVALID
                .fatal("In " + file.getFileName() + ", " + message)
                .at(SourceLocation.inFile(file.toString())));
    }

    private <T> List<T> every(String key, Function<JsonValue, Optional<T>> reader, String expected) throws Refusal {
        List<T> items = json.array(key).stream()
                .flatMap(item -> reader.apply(item).stream())
                .toList();
        checked(
                key,
                json.get(key)
                        .filter(value -> value instanceof JsonValue.Array array
                                && array.items().size() == items.size()),
                expected);
        return items;
    }

    private <T> Optional<T> checked(String key, Optional<T> value, String expected) throws Refusal {
        asked.add(key);
        if (value.isEmpty() && json.get(key).isPresent()) {
            throw fault(path + key + " must be " + expected + ".");
        }
        return value;
    }

    private Optional<Path> resolve(String name) {
        try {
            return Optional.of(file.resolveSibling(name).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
