package dev.sluice.tools;

import java.io.Closeable;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeModel;
import java.lang.classfile.MethodTransform;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** A bundle's jar, open for changes. Closing it writes them. */
final class BundleJar implements Closeable {
    private static final ClassFile CLASS_FILES = ClassFile.of(ClassFile.ConstantPoolSharingOption.NEW_POOL);
    private static final ClassTransform DROP_CODE =
            ClassTransform.transformingMethods(MethodTransform.dropping(CodeModel.class::isInstance));

    private final FileSystem zip;

    BundleJar(Path file) throws IOException {
        zip = FileSystems.newFileSystem(file);
    }

    /** Replaces all the classes with those of a folder, and says whether any differs in more than its methods' code. */
    boolean replaceClasses(Path folder) throws IOException {
        Set<ByteBuffer> before = new HashSet<>();
        for (Path old : classesIn(zip.getPath("/"))) {
            before.add(declarations(old));
            Files.delete(old);
        }
        Set<ByteBuffer> after = new HashSet<>();
        for (Path compiled : classesIn(folder)) {
            after.add(declarations(compiled));
            update(folder.relativize(compiled), compiled);
        }
        return !after.equals(before);
    }

    /** Copies a file to an entry, or deletes the entry if the file has gone. */
    void update(Path entry, Path file) throws IOException {
        Path target = zip.getPath("/", entry.toString());
        if (Files.isRegularFile(file)) {
            Files.createDirectories(target.getParent());
            Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
        } else {
            Files.deleteIfExists(target);
        }
    }

    /** Replaces the last part of the bundle's version, and returns the new version. */
    String setQualifier(String qualifier) throws IOException {
        Path file = zip.getPath(JarFile.MANIFEST_NAME);
        Manifest manifest;
        try (var in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        String version =
                manifest.getMainAttributes().getValue(Constants.BUNDLE_VERSION).replaceFirst("[^.]+$", qualifier);
        manifest.getMainAttributes().putValue(Constants.BUNDLE_VERSION, version);
        try (var out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
        return version;
    }

    private static List<Path> classesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".class")).toList();
        }
    }

    /** All of a class that the compilation of another can depend on, constants and annotations included. */
    private static ByteBuffer declarations(Path classFile) throws IOException {
        return ByteBuffer.wrap(CLASS_FILES.transformClass(CLASS_FILES.parse(classFile), DROP_CODE));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
