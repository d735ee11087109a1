package dev.sluice.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All of Sluice's caches under one folder. They hold the text of samples, so they are not kept for ever. The folder may hold
 * other things too, and only files that are named as Sluice names its own are ever counted or deleted. Work in progress
 * keeps its files open, so deleting them does it no harm.
 */
public final class CacheRoot {

    /** A subfolder, and the endings of the files that are kept in it. */
    public enum Kind {
        INDEX("tapes|text|table"),
        REFERENCE("maps"),
        TRANSLATED("xml|log|json");

        private final Pattern keptNames;

        Kind(String suffixes) {
            keptNames = Pattern.compile("\\p{XDigit}{64}\\.(" + suffixes + ")(\\.sum)?");
        }

        boolean keeps(String name) {
            return keptNames.matcher(name).matches();
        }
    }

    /** Matches the names that {@link Files#createTempFile} gives for the prefix {@code sluice}. */
    private static final Pattern TEMPORARY = Pattern.compile("sluice\\d{10,}\\.(tmp|in|out)");

    private final Map<Kind, CacheFolder> folders = new EnumMap<>(Kind.class);

    public CacheRoot(Path root) {
        for (Kind kind : Kind.values()) {
            folders.put(kind, new CacheFolder(root.resolve(kind.name().toLowerCase(Locale.ROOT)), kind));
        }
    }

    public CacheFolder folder(Kind kind) {
        return folders.get(kind);
    }

    /** Deletes what has gone unused for too long, and what killed processes have left here or among the temporary files. */
    public void expire() {
        folders.values().forEach(CacheFolder::expire);
        expireTemporaryFiles();
    }

    /** Expires files on a daemon thread, which is returned so that the caller can wait for it. */
    public Thread expireInBackground() {
        return Thread.ofPlatform().name("Sluice cache expiry").daemon().start(this::expire);
    }

    /** The total size of the caches, in bytes. */
    public long size() {
        return files().mapToLong(ListedFile::size).sum();
    }

    /**
     * @return how many bytes were deleted
     * @throws IOException if a file cannot be deleted; all the others are deleted first
     */
    public long clear() throws IOException {
        long cleared = 0;
        IOException refused = null;
        for (ListedFile file : files().toList()) {
            try {
                cleared += Files.deleteIfExists(file.path()) ? file.size() : 0;
            } catch (IOException e) {
                refused = e;
            }
        }
        expireTemporaryFiles();
        if (refused != null) {
            throw refused;
        }
        return cleared;
    }

    private Stream<ListedFile> files() {
        return folders.values().stream().flatMap(folder -> folder.files().stream());
    }

    private static void expireTemporaryFiles() {
        ListedFile.allIn(Path.of(System.getProperty("java.io.tmpdir")), TEMPORARY.asMatchPredicate())
                .forEach(file -> file.deleteIfUnusedFor(CacheFolder.ABANDONED));
    }
}
