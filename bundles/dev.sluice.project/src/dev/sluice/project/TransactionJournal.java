package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.FileMoves;
import dev.sluice.core.stream.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Makes a change of many files whole or absent, whenever the process is killed. It is used only under the {@link StoreLock}.
 *
 * <p>New files are first written to staging folders. Then the steps are recorded, and each is made by one rename, with the old
 * file kept in the staging folder. Deleting the record of the steps commits the change. While that record exists, the steps
 * can be undone, any number of times.
 */
final class TransactionJournal {

    private static final String STAGES = AtomicFile.PREFIX + "stages.json";
    private static final String STEPS = AtomicFile.PREFIX + "steps.json";

    /**
     * The writing or deleting of one file.
     *
     * @param stage a staging folder beside the file or one of its ancestors, and so on the same disk
     * @param digest that of the new bytes; empty for a deletion
     */
    private record Step(int number, Path stage, Path file, String digest) {

        Path draft() {
            return stage.resolve(number + ".new");
        }

        Path backup() {
            return stage.resolve(number + ".old");
        }

        boolean deletes() {
            return digest.isEmpty();
        }
    }

    private final Path folder;
    private final UnaryOperator<Path> anchors;
    private final String stageName = AtomicFile.PREFIX + UUID.randomUUID();
    private final Set<Path> stages = new LinkedHashSet<>();
    private final List<Step> steps = new ArrayList<>();

    /**
     * @param folder the one that is locked
     * @param anchors gives for each file an ancestor that exists and will stay
     */
    TransactionJournal(Path folder, UnaryOperator<Path> anchors) {
        this.folder = folder.toAbsolutePath().normalize();
        this.anchors = anchors;
    }

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(STAGES)) || Files.exists(folder.resolve(STEPS));
    }

    static void checkNoneIsOpen(Path folder) throws Refusal {
        if (Files.exists(folder.resolve(STEPS))) {
            throw new Refusal(CoreCodes.FILE_UNWRITABLE
                    .fatal("A change to " + folder
                            + " was left half made, and cannot be undone until the folder is writable.")
                    .at(SourceLocation.inFile(folder.toString())));
        }
    }

    /** Deletions must be staged before writes, so that a name which changes only its case is free when it is wanted. */
    void stageDeletion(Path file) throws IOException {
        steps.add(new Step(steps.size(), stageFor(file), file, ""));
    }

    void stageWrite(Path file, ByteSource data) throws IOException {
        Path stage = stageFor(file);
        Path draft = new Step(steps.size(), stage, file, "").draft();
        try (InputStream in = data.open()) {
            writeDurably(draft, in);
        }
        steps.add(new Step(steps.size(), stage, file, digestOf(draft)));
    }

    private Path stageFor(Path file) throws IOException {
        Path stage = anchors.apply(file).resolve(stageName);
        if (stages.add(stage)) {
            append(STAGES, List.of(JsonObject.EMPTY.with("stage", nameOf(stage))));
            Files.createDirectory(stage);
            Files.writeString(stage.resolve(".gitignore"), "*\n");
        }
        return stage;
    }

    /** @param emptied folders to remove if the deletions leave them empty, the deepest first */
    void commit(List<Path> emptied) throws IOException {
        append(
                STEPS,
                steps.stream()
                        .map(step -> JsonObject.EMPTY
                                .with("number", step.number)
                                .with("stage", nameOf(step.stage))
                                .with("file", nameOf(step.file))
                                .with("digest", step.digest))
                        .toList());
        for (Step step : steps) {
            if (step.deletes()) {
                FileMoves.replace(step.file, step.backup());
            }
        }
        emptied.forEach(TransactionJournal::deleteIfEmpty);
        for (Step step : steps) {
            if (!step.deletes()) {
                place(step);
            }
        }
        Files.delete(folder.resolve(STEPS));
    }

    /** A file that is replaced is there throughout, old or new. */
    private static void place(Step step) throws IOException {
        if (Files.exists(step.file)) {
            if (Files.mismatch(step.file, step.draft()) < 0) {
                return;
            }
            FileMoves.inheritPermissions(step.draft(), step.file);
            try {
                Files.createLink(step.backup(), step.file);
            } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
                Files.copy(step.file, step.backup(), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.createDirectories(step.file.getParent());
        FileMoves.replace(step.draft(), step.file);
    }

    /** Undoes a change that was not committed, and clears away what any change has staged. */
    static void recover(Path folder) throws IOException {
        Path steps = folder.resolve(STEPS);
        if (Files.exists(steps, LinkOption.NOFOLLOW_LINKS)) {
            for (JsonObject entry : entriesOf(steps).reversed()) {
                Step step = new Step(
                        entry.integer("number").orElse(0L).intValue(),
                        pathOf(entry, "stage", folder),
                        pathOf(entry, "file", folder),
                        entry.string("digest").orElse(""));
                if (isGenuine(step)) {
                    undo(step);
                }
            }
            Files.delete(steps);
        }
        try {
            for (JsonObject entry : entriesOf(folder.resolve(STAGES))) {
                clear(pathOf(entry, "stage", folder));
            }
            Files.deleteIfExists(folder.resolve(STAGES));
        } catch (IOException inUse) {
            // The user's files are whole, and the next command tries again.
        }
    }

    /** A file that someone has changed since the kill is theirs, and stays. */
    private static void undo(Step step) throws IOException {
        if (step.deletes()) {
            if (Files.exists(step.backup()) && !Files.exists(step.file)) {
                Files.createDirectories(step.file.getParent());
                FileMoves.replace(step.backup(), step.file);
            }
            return;
        }
        if (!Files.exists(step.draft())
                && Files.isRegularFile(step.file)
                && digestOf(step.file).equals(step.digest)) {
            if (Files.exists(step.backup())) {
                FileMoves.replace(step.backup(), step.file);
            } else {
                FileMoves.replace(step.file, step.draft());
            }
        }
        for (Path made = step.file.getParent(); !made.equals(step.stage.getParent()); made = made.getParent()) {
            deleteIfEmpty(made);
        }
    }

    /** A journal may have come in someone else's repository, so it may reach only the files that lie beside what it brought. */
    private static boolean isGenuine(Step step) throws IOException {
        Path anchor = step.stage.getParent();
        if (!isStage(step.stage) || !step.file.getParent().startsWith(anchor)) {
            return false;
        }
        for (Path inner = step.file; !inner.equals(anchor); inner = inner.getParent()) {
            if (Files.isSymbolicLink(inner) || inner.getFileName().toString().equalsIgnoreCase(".git")) {
                return false;
            }
        }
        return !Files.isSymbolicLink(step.backup());
    }

    private static boolean isStage(Path stage) {
        return String.valueOf(stage.getFileName()).startsWith(AtomicFile.PREFIX)
                && Files.isDirectory(stage, LinkOption.NOFOLLOW_LINKS);
    }

    private static void clear(Path stage) throws IOException {
        if (isStage(stage)) {
            try (Stream<Path> files = Files.list(stage)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(stage);
        }
    }

    private static void deleteIfEmpty(Path folder) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (IOException notEmpty) {
            // It holds something else, and so stays.
        }
    }

    /** A path inside the folder is relative, so that a project can still be mended after it has been moved or copied. */
    private String nameOf(Path path) {
        return (path.startsWith(folder) ? folder.relativize(path) : path).toString();
    }

    private static Path pathOf(JsonObject entry, String key, Path folder) {
        return folder.resolve(entry.string(key).orElse("")).toAbsolutePath().normalize();
    }

    /** Each entry starts a line, so that one which a kill cut short spoils no later one. */
    private void append(String name, List<JsonObject> entries) throws IOException {
        String lines = entries.stream().map(entry -> "\n" + Json.compact(entry)).collect(joining());
        writeDurably(folder.resolve(name), new ByteArrayInputStream(lines.getBytes(UTF_8)));
    }

    private static List<JsonObject> entriesOf(Path record) throws IOException {
        List<JsonObject> entries = new ArrayList<>();
        if (Files.isRegularFile(record, LinkOption.NOFOLLOW_LINKS)) {
            for (String line : new String(Files.readAllBytes(record), UTF_8).split("\n")) {
                try {
                    entries.add(Json.parse(line.getBytes(UTF_8)));
                } catch (JsonSyntaxException cutShort) {
                    // Nothing is done until its entry is on the disk.
                }
            }
        }
        return entries;
    }

    private static void writeDurably(Path file, InputStream bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS)) {
            bytes.transferTo(Channels.newOutputStream(channel));
            channel.force(false);
        }
    }

    private static String digestOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        }
    }
}
