package dev.sluice.xslt;

import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;

/** One of Saxon's messages. This is the one place that reads their text, which alone tells many of Saxon's faults apart. */
record SaxonMessage(String text) {
    private static final Pattern SUMMARY =
            Pattern.compile("Reported \\d+ errors? in .*|Errors were reported during .*");
    private static final Pattern REPEATED_MODULE =
            Pattern.compile("Stylesheet module (.*) is included or imported more than once.*");
    private static final Pattern WRONG_ITEM_COUNT = Pattern.compile(
            "(?s)(?:An empty sequence|A sequence of more than one item) is not allowed as the \\w+ argument of"
                    + " (?:\\S+[:}])?([\\w-]+)\\(\\).*");
    private static final Pattern UNKNOWN_STROOM_FUNCTION = Pattern.compile(
            "(?s)Cannot find a \\d+-argument function named Q\\{" + StroomFunction.NAMESPACE + "}([\\w-]+)\\(\\).*");
    private static final Pattern TOO_MANY_ARGUMENTS =
            Pattern.compile("Function " + StroomFunction.NAMESPACE + ":([\\w-]+) must have no more than .*");

    /** Matches a name in any of the forms that Saxon writes, and captures its local part. */
    private static final String NAME = "(?:Q?\\{[^}]*}|[^\\s:']+:)?([^\\s'(]+)";

    private static final List<CauseForm> CAUSES = List.of(
            new CauseForm(CompileCause.Kind.UNDECLARED_PREFIX, "Namespace prefix '([^']+)' has not been declared"),
            new CauseForm(CompileCause.Kind.UNDECLARED_NAME, "Variable " + NAME + " has not been declared"),
            new CauseForm(CompileCause.Kind.UNDECLARED_NAME, "Parameter " + NAME + " is not declared"),
            new CauseForm(CompileCause.Kind.UNDECLARED_NAME, "Cannot find a template named " + NAME),
            new CauseForm(CompileCause.Kind.UNDECLARED_NAME, "Key '" + NAME + "' has not been defined"),
            new CauseForm(CompileCause.Kind.UNDECLARED_NAME, "Unknown attribute set " + NAME),
            new CauseForm(CompileCause.Kind.UNKNOWN_ATTRIBUTE, "Attribute @(\\S+) is not allowed"),
            new CauseForm(CompileCause.Kind.UNKNOWN_FUNCTION, "Cannot find a \\d+-argument function named " + NAME));

    /**
     * The phrases in which Saxon names a line, each with the empty name of its module. A message may also hold a stylesheet's own
     * text or its data, in which a line is just a number.
     */
    private static final Pattern LINE = Pattern.compile("(?=\\d)(?<=line )"
            + "(?<=(?:\\bxsl:(?:message|assert) at|\\bwas output at|\" on|\\(see|\\bInternal error.{1,200} at|\\bVariable reference.{1,200} at) line )"
            + "(?<line>\\d{1,9})(?<module> (?:of|in) (?:module )?(?:null|\\*unknown\\*|)(?=[).,:\\s]|$))?");

    /** @param pattern finds such a message, and captures the name at fault */
    private record CauseForm(CompileCause.Kind kind, Pattern pattern) {
        CauseForm(CompileCause.Kind kind, String regex) {
            this(kind, Pattern.compile(regex));
        }

        Stream<CompileCause> in(String text) {
            return pattern.matcher(text).results().map(found -> new CompileCause(kind, found.group(1)));
        }
    }

    static SaxonMessage of(Throwable fault) {
        return new SaxonMessage(String.valueOf(fault.getMessage()));
    }

    /** Whether it only says that other errors have been reported. */
    boolean isSummary() {
        return SUMMARY.matcher(text).matches();
    }

    /** Whether it says that a stylesheet imports or includes itself, as Saxon also says of a repeated {@code href}. */
    boolean isImportCycle() {
        return text.startsWith("A stylesheet cannot");
    }

    /** The {@code href} that it warns is imported or included twice. */
    Optional<String> repeatedModule() {
        return captureOf(REPEATED_MODULE);
    }

    /** The local name of the function that it says was given no item, or several, where it needs one. */
    Optional<String> functionGivenWrongCount() {
        return captureOf(WRONG_ITEM_COUNT);
    }

    CompileCause cause(Optional<StroomVersion> version) {
        return versionMismatch(version).isPresent()
                ? new CompileCause(
                        CompileCause.Kind.FUNCTION_OF_ANOTHER_VERSION,
                        captureOf(UNKNOWN_STROOM_FUNCTION)
                                .or(() -> captureOf(TOO_MANY_ARGUMENTS))
                                .orElseThrow())
                : CAUSES.stream().flatMap(form -> form.in(text)).findFirst().orElse(CompileCause.OTHER);
    }

    /** A sentence for the user, with the usual prefixes in place of namespaces. */
    String inOwnWords(Optional<StroomVersion> version) {
        return versionMismatch(version)
                .orElseGet(() ->
                        MessageText.sentence(text.replaceFirst("\\.? External function calls have been disabled", "")
                                .replace("Q{" + NamespaceConstant.FN + "}", "")
                                .replace("Q{" + StroomFunction.NAMESPACE + "}", "stroom:")));
    }

    /** The text as Stroom has it, without the shift that {@link ShiftedLines} describes. */
    String withTrueLines() {
        return LINE.matcher(text)
                .replaceAll(mention -> ShiftedLines.lineOf(Integer.parseInt(mention.group("line"))) + "${module}");
    }

    /** @param words gives what is to stand for a shifted line and its module */
    SaxonMessage withLines(IntFunction<String> words) {
        return new SaxonMessage(LINE.matcher(text)
                .replaceAll(mention -> Matcher.quoteReplacement(words.apply(Integer.parseInt(mention.group("line"))))));
    }

    /** To Saxon, a call that is meant for another version of Stroom has just a wrong name or too many arguments. */
    private Optional<String> versionMismatch(Optional<StroomVersion> version) {
        return captureOf(UNKNOWN_STROOM_FUNCTION)
                .flatMap(FunctionCatalogue::named)
                .flatMap(function -> function.absenceIn(version))
                .or(() -> captureOf(TOO_MANY_ARGUMENTS)
                        .flatMap(FunctionCatalogue::named)
                        .flatMap(function -> function.fewerArgumentsIn(version)));
    }

    private Optional<String> captureOf(Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
