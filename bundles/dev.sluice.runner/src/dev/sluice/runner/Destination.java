package dev.sluice.runner;

import dev.sluice.core.io.AtomicFile;
import dev.sluice.pipeline.JoinedOutputs;
import dev.sluice.pipeline.run.Outputs;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Where the user has said that a run's outputs go. A file is replaced only once the run has ended. */
interface Destination extends Outputs, Closeable {
    int BUFFER = 65_536;

    void commit() throws IOException;

    static Destination of(Optional<Path> file, Optional<Path> folder, Console console) throws IOException {
        if (folder.isPresent()) {
            return new Separate(Files.createDirectories(folder.get()));
        }
        if (file.isEmpty()) {
            return new Joined(console.out(), () -> {}, () -> {});
        }
        if (Files.exists(file.get()) && !Files.isRegularFile(file.get()) && !Files.isDirectory(file.get())) {
            OutputStream device = Files.newOutputStream(file.get());
            return new Joined(device, () -> {}, device);
        }
        AtomicFile atomic = new AtomicFile(file.get());
        return new Joined(atomic.stream(), atomic::commit, atomic);
    }

    final class Joined implements Destination {
        private final JoinedOutputs outputs;
        private final Flushable onCommit;
        private final Closeable onClose;

        private Joined(OutputStream out, Flushable onCommit, Closeable onClose) {
            outputs = new JoinedOutputs(new BufferedOutputStream(out, BUFFER));
            this.onCommit = onCommit;
            this.onClose = onClose;
        }

        @Override
        public OutputStream open(String appender, boolean file) throws IOException {
            return outputs.open(appender, file);
        }

        @Override
        public void commit() throws IOException {
            outputs.finish();
            onCommit.flush();
        }

        @Override
        public void close() throws IOException {
            try (onClose) {
                outputs.close();
            }
        }
    }

    final class Separate implements Destination {
        private final Path folder;
        private final Set<AtomicFile> open = new HashSet<>();
        private int count;

        private Separate(Path folder) {
            this.folder = folder;
        }

        /** The id is the content's, so only its plainest characters reach the name. */
        @Override
        public OutputStream open(String appender, boolean file) throws IOException {
            AtomicFile target = new AtomicFile(folder.resolve(
                    String.format(Locale.ROOT, "%03d-%s.out", ++count, appender.replaceAll("[^\\w-]", "_"))));
            open.add(target);
            return new BufferedOutputStream(target.stream()) {
                @Override
                public void close() throws IOException {
                    flush();
                    target.commit();
                    open.remove(target);
                }
            };
        }

        @Override
        public void commit() {
            // Each file took its place when its appender closed it.
        }

        @Override
        public void close() throws IOException {
            for (AtomicFile unfinished : open) {
                unfinished.close();
            }
        }
    }
}
