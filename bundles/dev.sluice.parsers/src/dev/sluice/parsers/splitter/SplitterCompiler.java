package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.JavaEscapes;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.parsers.splitter.SplitterNode.Action;
import dev.sluice.parsers.splitter.SplitterNode.Expression;
import dev.sluice.parsers.splitter.SplitterNode.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** Turns a valid splitter's tags into nodes, finding the faults that its schema cannot, and the pitfalls in its text. */
final class SplitterCompiler {
    private static final Pattern JAVA_ESCAPE = Pattern.compile("\\\\([tnrbf]|u\\p{XDigit}{4})");

    private final SplitterElement root;
    private final Map<String, SplitterElement> byId = new HashMap<>();
    /** The references of each action, by attribute. */
    private final Map<SplitterElement, Map<String, ValueReference>> references = new IdentityHashMap<>();

    private final List<ValueReference.Term> terms = new ArrayList<>();
    private final List<Diagnostic> hints = new ArrayList<>();

    SplitterCompiler(SplitterElement root) {
        this.root = root;
    }

    DataSplitter compile() throws Refusal {
        collectIds(root);
        // What a variable stores depends on all the references to it, so those are read first.
        collectReferences(root, Set.of());
        Provider provider = provider(root);
        return new DataSplitter(
                provider, number(root, "bufferSize", DataSplitter.DEFAULT_BUFFER_SIZE), List.copyOf(hints));
    }

    private void collectIds(SplitterElement tag) throws Refusal {
        String id = tag.get("id").orElse(null);
        SplitterElement twin = id == null ? null : byId.put(id, tag);
        if (twin != null) {
            throw refusal(tag, "id", "The id " + id + " is already that of " + twin.site() + ".");
        }
        for (SplitterElement child : tag.children()) {
            collectIds(child);
        }
    }

    private void collectReferences(SplitterElement parent, Set<String> inherited) throws Refusal {
        Set<String> localIds = new HashSet<>(inherited);
        for (SplitterElement tag : parent.children()) {
            Map<String, ValueReference> own = new HashMap<>();
            for (String attribute : List.of("name", "value")) {
                String text =
                        tag.get(attribute).orElse(tag.name().equals("group") && attribute.equals("value") ? "$" : "");
                if (!text.isEmpty()) {
                    own.put(attribute, reference(tag, attribute, text, localIds));
                }
            }
            references.put(tag, own);
            collectReferences(tag, localIds);
            if (tag.name().equals("var")) {
                localIds.add(tag.get("id").orElseThrow());
            }
        }
    }

    private ValueReference reference(SplitterElement tag, String attribute, String text, Set<String> localIds)
            throws Refusal {
        ValueReference reference = ValueReference.parse(
                        text,
                        localIds,
                        term -> hint(
                                SplitterCodes.INDEX_IGNORED,
                                tag,
                                attribute,
                                "The index of " + term + " has no effect."))
                .orElseThrow(() -> refusal(
                        tag,
                        attribute,
                        MessageText.quote(text) + " is no reference. Join $1, $id$1 and 'text' with + and no spaces."));
        for (ValueReference.Term term : reference.terms()) {
            if (term instanceof ValueReference.Remote remote
                    && !(byId.containsKey(remote.id())
                            && byId.get(remote.id()).name().equals("var"))) {
                throw refusal(
                        tag,
                        attribute,
                        MessageText.quote(text) + " reads the variable " + remote.id() + ", but no var has that id.");
            }
            terms.add(term);
        }
        return reference;
    }

    private Provider provider(SplitterElement tag) throws Refusal {
        List<Expression> expressions = new ArrayList<>();
        for (SplitterElement child : tag.children()) {
            expressions.add(expression(child, tag == root));
        }
        return new Provider(
                tag.site(),
                List.copyOf(expressions),
                tag.get("matchOrder").equals(Optional.of("any")),
                flag(tag, "reverse"),
                flag(tag, "ignoreErrors"));
    }

    private Expression expression(SplitterElement tag, boolean atRoot) throws Refusal {
        Set<Long> onlyMatch = new HashSet<>();
        for (String item : tag.get("onlyMatch")
                .filter(list -> !list.isEmpty())
                .map(list -> list.split(","))
                .orElse(new String[0])) {
            onlyMatch.add((long) parseNumber(tag, "onlyMatch", item));
        }
        if (atRoot && !onlyMatch.isEmpty()) {
            hint(
                    SplitterCodes.ONLY_MATCH_AT_ROOT,
                    tag,
                    "onlyMatch",
                    "At the root this onlyMatch "
                            + (onlyMatch.contains(1L)
                                    ? "limits nothing."
                                    : "stops the expression from ever matching."));
        }
        MatchFinder finder = switch (tag.name()) {
            case "split" -> split(tag);
            case "regex" -> regex(tag);
            default -> MatchFinder.ALL;
        };
        return new Expression(
                tag.site(),
                finder,
                number(tag, "minMatch", 0),
                number(tag, "maxMatch", 0),
                Set.copyOf(onlyMatch),
                number(tag, "advance", 0),
                actions(tag));
    }

    private MatchFinder split(SplitterElement tag) throws Refusal {
        String delimiter = JavaEscapes.unescape(tag.get("delimiter").orElseThrow())
                .orElseThrow(
                        () -> refusal(tag, "delimiter", "A \\u in the delimiter lacks its four hexadecimal digits."));
        if (delimiter.chars().anyMatch(c -> InputWindow.isDeleted((char) c))) {
            hint(
                    SplitterCodes.CONTROL_CHARACTERS,
                    tag,
                    "delimiter",
                    "The delimiter " + MessageText.quote(delimiter)
                            + " can never match, as its control characters are deleted from the input.");
        }
        for (String marker : List.of("escape", "containerStart", "containerEnd")) {
            tag.get(marker)
                    .filter(JAVA_ESCAPE.asPredicate())
                    .ifPresent(value -> hint(
                            SplitterCodes.MARKER_NOT_UNESCAPED,
                            tag,
                            marker,
                            marker + " is the literal text " + value + "."));
        }
        if (tag.get("containerStart").isPresent() != tag.get("containerEnd").isPresent()) {
            hints.add(SplitterCodes.CONTAINER_ONE_SIDED
                    .hint("This split has only one container marker.")
                    .at(tag.place()));
        }
        return new SplitFinder(
                delimiter,
                tag.get("escape").orElse(null),
                tag.get("containerStart").orElse(null),
                tag.get("containerEnd").orElse(null));
    }

    private MatchFinder regex(SplitterElement tag) throws Refusal {
        int flags = (flag(tag, "caseInsensitive") ? Pattern.CASE_INSENSITIVE : 0)
                | (flag(tag, "dotAll") ? Pattern.DOTALL : 0);
        try {
            return new RegexFinder(Pattern.compile(tag.get("pattern").orElseThrow(), flags), tag.place());
        } catch (PatternSyntaxException e) {
            throw refusal(
                    tag,
                    "pattern",
                    "The pattern " + MessageText.quote(e.getPattern()) + " is bad near character "
                            + Math.max(e.getIndex(), 1) + ": " + MessageText.sentence(e.getDescription()));
        }
    }

    private List<Action> actions(SplitterElement parent) throws Refusal {
        List<Action> actions = new ArrayList<>();
        for (SplitterElement tag : parent.children()) {
            Map<String, ValueReference> own = references.get(tag);
            int[] captures = ascending(own.values().stream().flatMapToInt(ValueReference::captures));
            actions.add(
                    switch (tag.name()) {
                        case "group" -> new SplitterNode.Group(provider(tag), own.get("value"), captures);
                        case "data" ->
                            new SplitterNode.Data(
                                    tag.site(), own.get("name"), own.get("value"), captures, actions(tag));
                        default -> variable(tag);
                    });
        }
        return List.copyOf(actions);
    }

    private Action variable(SplitterElement tag) {
        String id = tag.get("id").orElseThrow();
        IntStream.Builder local = IntStream.builder();
        IntStream.Builder remote = IntStream.builder();
        for (ValueReference.Term term : terms) {
            switch (term) {
                case ValueReference.Local read when read.id().equals(id) -> local.add(read.capture());
                case ValueReference.Remote read when read.id().equals(id) -> remote.add(read.capture());
                default -> {}
            }
        }
        int[] remoteCaptures = ascending(remote.build());
        return new SplitterNode.Var(
                tag.site(),
                id,
                ascending(IntStream.concat(local.build(), IntStream.of(remoteCaptures))),
                remoteCaptures);
    }

    private static int[] ascending(IntStream numbers) {
        return numbers.distinct().sorted().toArray();
    }

    private boolean flag(SplitterElement tag, String attribute) {
        String value = tag.get(attribute).orElse("");
        if (!value.equals("true") && value.trim().matches("true|1")) {
            hint(
                    SplitterCodes.BOOLEAN_IGNORED,
                    tag,
                    attribute,
                    attribute + "=" + MessageText.quote(value) + " leaves the flag off.");
        }
        return value.equals("true");
    }

    private static int number(SplitterElement tag, String attribute, int absent) throws Refusal {
        Optional<String> value = tag.get(attribute);
        return value.isPresent() ? parseNumber(tag, attribute, value.get()) : absent;
    }

    private static int parseNumber(SplitterElement tag, String attribute, String text) throws Refusal {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw refusal(
                    tag,
                    attribute,
                    attribute + " is " + MessageText.quote(text)
                            + ", but must be a whole number below 2,147,483,648, with no spaces.");
        }
    }

    private void hint(DiagnosticCode code, SplitterElement tag, String attribute, String cause) {
        hints.add(code.hint(cause).at(tag.place()).blaming(AttributeFault.badValue(attribute)));
    }

    private static Refusal refusal(SplitterElement tag, String attribute, String message) {
        return new Refusal(SplitterElement.fault(message, tag.place()).blaming(AttributeFault.badValue(attribute)));
    }
}
