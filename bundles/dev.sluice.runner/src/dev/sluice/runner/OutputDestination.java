package dev.sluice.runner;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.pipeline.JoinedOutputs;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.project.ProtectedFiles;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where the user has said that a run's outputs go. No file is replaced until the commit. */
interface OutputDestination extends OutputDestinations, Closeable {
    int BUFFER = 65_536;

    /** Writes out whatever has been held back. */
    void finish() throws IOException;

    /** Puts the finished files in the place of any earlier ones. */
    void commit() throws IOException, Refusal;

    /** @param inputs what no output may replace */
    static OutputDestination of(
            Optional<Path> file, Optional<Path> folder, ProtectedFiles inputs, CommandConsole console)
            throws IOException, Refusal {
        if (folder.isPresent()) {
            return new Separate(Files.createDirectories(folder.get()), inputs);
        }
        if (file.isEmpty()) {

            return new Joined(console.out(), () -> {}, () -> {});
        }
        inputs.check(file.get());
        if (AtomicFile.isDevice(file.get())) {
            OutputStream device = Files.newOutputStream(file.get());
            return new Joined(device, () -> {}, device);
        }
        AtomicFile atomic = draftFor(file.get());
        return new Joined(atomic.stream(), atomic::commit, atomic);
    }

    /** Ctrl+C and a timeout end the process without closing it. */
    private static AtomicFile draftFor(Path file) throws IOException {
        AtomicFile atomic = new AtomicFile(file);
        atomic.draft().toFile().deleteOnExit();
        return atomic;
    }

    final class Joined implements OutputDestination {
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
        public void finish() throws IOException {
            outputs.finish();
        }

        @Override
        public void commit() throws IOException {
            onCommit.flush();
        }

        @Override
        public void close() throws IOException {
            try (onClose) {
                outputs.close();
            }
        }
    }

    final class Separate implements OutputDestination {
        private final Path folder;
        private final ProtectedFiles inputs;
        private final List<AtomicFile> drafts = new ArrayList<>();
        private final Map<Path, AtomicFile> finished = new LinkedHashMap<>();

        private Separate(Path folder, ProtectedFiles inputs) {
            this.folder = folder;
            this.inputs = inputs;
        }

        /** The id is the content's, so only its plainest characters reach the name. */
        @Override
        public OutputStream open(String appender, boolean file) throws IOException {
            Path target = folder.resolve(
                    String.format(Locale.ROOT, "%03d-%s.out", drafts.size() + 1, appender.replaceAll("[^\\w-]", "_")));
            AtomicFile draft = draftFor(target);
            drafts.add(draft);
            return new BufferedOutputStream(draft.stream()) {
                @Override
                public void close() throws IOException {
                    flush();
                    draft.finish();
                    finished.put(target, draft);
                }
            };
        }

        @Override
        public void finish() {
            // Each file was finished when its appender closed it.
        }

        @Override
        public void commit() throws IOException, Refusal {
            for (Path target : finished.keySet()) {
                inputs.check(target);
            }
            for (AtomicFile draft : finished.values()) {
                draft.commit();
            }
        }

        @Override
        public void close() throws IOException {
            for (AtomicFile draft : drafts) {
                draft.close();
            }
        }
    }
}
