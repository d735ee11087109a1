package dev.sluice.parsers.splitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code name} or {@code value} of an action: one part, or several joined by {@code +}. */
record ValueReference(String text, List<ValueReference.Term> terms) {
    private static final Pattern TERM = Pattern.compile(
            "(?<literal>'(?:[^']++|'')++')|\\$(?:(?<id>[a-z][a-zA-Z0-9]*)\\$)?(?<capture>\\d*)(?:\\[(?<sign>[+-]?)(?<slot>\\d+)])?");

    sealed interface Term {}

    record Literal(TextSlice value) implements Term {}

    record Capture(int number) implements Term {}

    /** The value that an earlier sibling, of the action or of one of its ancestors, has just stored. */
    record Local(String id, int capture) implements Term {}

    /** One of a variable's numbered slots: this one, or this far from the reader's own match index. */
    record Remote(String id, int capture, int slot, boolean relative) implements Term {}

    /**
     * @param localIds the variables that are local to the referring action
     * @param ignoredIndexes is told of each index that has no effect
     */
    static Optional<ValueReference> parse(String text, Set<String> localIds, Consumer<String> ignoredIndexes) {
        if (!text.startsWith("$") && !text.startsWith("'")) {
            boolean breaksLine = text.lastIndexOf('\n') > 0 || text.lastIndexOf('\r') > 0;
            return breaksLine
                    ? Optional.empty()
                    : Optional.of(new ValueReference(text, List.of(new Literal(TextSlice.of(text)))));
        }
        List<Term> terms = new ArrayList<>();
        Matcher term = TERM.matcher(text);
        try {
            while (term.lookingAt()) {
                terms.add(term(term, localIds, ignoredIndexes));
                if (term.end() == text.length()) {
                    return Optional.of(new ValueReference(text, List.copyOf(terms)));
                }
                if (text.charAt(term.end()) != '+') {
                    break;
                }
                term.region(term.end() + 1, text.length());
            }
        } catch (NumberFormatException tooBig) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    private static Term term(Matcher term, Set<String> localIds, Consumer<String> ignoredIndexes) {
        String literal = term.group("literal");
        if (literal != null) {
            // Stroom pairs apostrophes from the very first, so the outer quotes take part.
            return new Literal(TextSlice.of(literal.replaceAll("'('?)", "$1")));
        }
        String id = term.group("id");
        String slot = term.group("slot");
        int capture = term.group("capture").isEmpty() ? 0 : Integer.parseInt(term.group("capture"));
        if (id != null && !localIds.contains(id)) {
            return slot == null
                    ? new Remote(id, capture, 0, true)
                    : new Remote(
                            id,
                            capture,
                            Integer.parseInt(term.group("sign") + slot),
                            !term.group("sign").isEmpty());
        }
        if (slot != null) {
            ignoredIndexes.accept(term.group());
        }
        return id == null ? new Capture(capture) : new Local(id, capture);
    }

    IntStream captures() {
        return terms.stream().filter(Capture.class::isInstance).mapToInt(term -> ((Capture) term).number());
    }

    boolean isJust(int capture) {
        return terms.size() == 1 && terms.getFirst() instanceof Capture only && only.number() == capture;
    }
}
