package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A top-level type, as its source shows it. The sources are only parsed, since the workbench's bundles are built after this one.
 *
 * @param words every name in its file, those of its imports too
 * @param signatures the names in the signatures that other packages can see, by the name of the member. What comes with the type itself,
 *     such as its supertypes, is under the type's own name.
 */
record SourceType(
        String bundle,
        String packageName,
        String name,
        boolean isPublic,
        Set<String> imports,
        Set<String> words,
        Map<String, Set<String>> signatures) {
    private static final Pattern IMPORTED_TYPE = Pattern.compile("[a-z0-9.]+\\.[A-Z]\\w*");

    static List<SourceType> allIn(String bundle, Path sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> files = Files.walk(sources);
                StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            List<Path> classes = files.filter(
                            file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .toList();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(classes));
            List<SourceType> types = new ArrayList<>();
            task.parse().forEach(unit -> types.add(of(bundle, unit)));
            return types;
        }
    }

    private static SourceType of(String bundle, CompilationUnitTree unit) {
        ClassTree type = (ClassTree) unit.getTypeDecls().getFirst();
        Map<String, Set<String>> signatures = new HashMap<>();
        addSignatures(type, signatures);
        return new SourceType(
                bundle,
                unit.getPackageName().toString(),
                type.getSimpleName().toString(),
                type.getModifiers().getFlags().contains(Modifier.PUBLIC),
                unit.getImports().stream()
                        .flatMap(line -> IMPORTED_TYPE
                                .matcher(line.getQualifiedIdentifier().toString())
                                .results()
                                .limit(1))
                        .map(MatchResult::group)
                        .collect(toSet()),
                wordsIn(Stream.of(unit)),
                signatures);
    }

    private static void addSignatures(ClassTree type, Map<String, Set<String>> signatures) {
        String own = type.getSimpleName().toString();
        BiConsumer<String, Stream<? extends Tree>> add = (member, trees) ->
                signatures.computeIfAbsent(member, _ -> new HashSet<>()).addAll(wordsIn(trees));
        add.accept(own, Stream.concat(Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream()));
        for (Tree member : type.getMembers()) {
            switch (member) {
                case ClassTree nested
                when isShown(nested.getModifiers().getFlags(), type) -> addSignatures(nested, signatures);
                case VariableTree field
                when isShown(field.getModifiers().getFlags(), type) || isComponent(field, type) ->
                    add.accept(field.getName().toString(), Stream.ofNullable(field.getType()));
                case MethodTree method
                when isShown(method.getModifiers().getFlags(), type) ->
                    add.accept(
                            method.getReturnType() == null
                                    ? own
                                    : method.getName().toString(),
                            Stream.of(
                                            Stream.ofNullable(method.getReturnType()),
                                            method.getParameters().stream().map(VariableTree::getType),
                                            method.getThrows().stream())
                                    .flatMap(trees -> trees));
                default -> {}
            }
        }
    }

    private static boolean isShown(Set<Modifier> modifiers, ClassTree owner) {
        return modifiers.contains(Modifier.PUBLIC)
                || modifiers.contains(Modifier.PROTECTED)
                || owner.getKind() == Tree.Kind.INTERFACE && !modifiers.contains(Modifier.PRIVATE);
    }

    private static boolean isComponent(VariableTree field, ClassTree owner) {
        return owner.getKind() == Tree.Kind.RECORD
                && !field.getModifiers().getFlags().contains(Modifier.STATIC);
    }

    private static Set<String> wordsIn(Stream<? extends Tree> trees) {
        Set<String> words = new HashSet<>();
        TreeScanner<Void, Void> scanner = new TreeScanner<>() {
            @Override
            public Void visitIdentifier(IdentifierTree tree, Void unused) {
                words.add(tree.getName().toString());
                return null;
            }

            @Override
            public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
                words.add(tree.getIdentifier().toString());
                return super.visitMemberSelect(tree, unused);
            }

            @Override
            public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
                words.add(tree.getName().toString());
                return super.visitMemberReference(tree, unused);
            }
        };
        trees.forEach(tree -> scanner.scan(tree, null));
        return words;
    }

    String fullName() {
        return packageName + "." + name;
    }

    /** The full name that a simple one has here, if it is a type's. */
    String resolve(String simple) {
        return imports.stream()
                .filter(imported -> imported.endsWith("." + simple))
                .findFirst()
                .orElse(packageName + "." + simple);
    }
}
