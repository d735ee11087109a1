package dev.sluice.tools;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** How Tycho ran the compiler for one bundle: its options, and its class path with OSGi's access rules. */
record CompilerCommand(List<String> options, String classPath) {
    private static final Set<String> OUTPUT_OPTIONS = Set.of("-d", "-s", "-log");

    /** Reads the command from the compiler's XML log, and leaves out its sources and outputs. */
    static CompilerCommand read(Path log) throws IOException {
        List<String> options = new ArrayList<>();
        String classPath = "";
        for (var arguments = arguments(log).iterator(); arguments.hasNext(); ) {
            String argument = arguments.next();
            if (argument.equals("-classpath")) {
                classPath = arguments.next();
            } else if (OUTPUT_OPTIONS.contains(argument)) {
                arguments.next();
            } else if (!argument.endsWith(".java")) {
                options.add(argument);
            }
        }
        return new CompilerCommand(options, classPath);
    }

    private static List<String> arguments(Path log) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<String> arguments = new ArrayList<>();
        try (var in = Files.newInputStream(log)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.next() != XMLStreamConstants.END_ELEMENT
                    || !xml.getLocalName().equals("command_line")) {
                if (xml.isStartElement() && xml.getLocalName().equals("argument")) {
                    arguments.add(xml.getAttributeValue(null, "value"));
                }
            }
            return arguments;
        } catch (XMLStreamException e) {
            throw new IOException("The compiler's log " + log + " is malformed.", e);
        }
    }

    /** The folders and jars on the class path, without their access rules. */
    List<Path> entries() {
        return Stream.of(classPath.replaceAll("\\[[^]]*]", "").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /**
     * Compiles a folder, and prints any problems.
     *
     * @param substitutes what to read in place of entries of the class path
     * @return whether there were no problems
     */
    boolean compile(Path sources, Path output, Map<Path, Path> substitutes) throws IOException {
        String path = classPath;
        for (var substitute : substitutes.entrySet()) {
            path = path.replace(
                    substitute.getKey().toString(), substitute.getValue().toString());
        }
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-classpath", path, "-d", output.toString()));
        // Tycho sorts the files too. Their order decides how lambdas are numbered.
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString)
                    .filter(file -> file.endsWith(".java"))
                    .sorted()
                    .forEach(arguments::add);
        }
        PrintWriter problems = new PrintWriter(System.err);
        return BatchCompiler.compile(arguments.toArray(String[]::new), problems, problems, null);
    }
}
