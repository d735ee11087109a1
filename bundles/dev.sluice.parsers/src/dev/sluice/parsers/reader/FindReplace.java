package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.JavaEscapes;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParserCodes;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * The settings of Stroom's {@code FindReplaceFilter}.
 *
 * @param find empty to pass the text through
 * @param maxReplacements negative for no limit
 * @param written where these settings are
 */
public record FindReplace(
        String find,
        String replacement,
        boolean regex,
        boolean dotAll,
        boolean escapeFind,
        boolean escapeReplacement,
        int maxReplacements,
        int bufferSize,
        boolean showCount,
        SourceLocation written)
        implements TextFilter {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    @Override
    public Reader filter(Reader upstream, ParseContext reading, DiagnosticLog log) {
        if (find.isEmpty()) {
            return upstream;
        }
        Optional<String> pattern = escapeFind ? JavaEscapes.unescape(find) : Optional.of(find);
        Optional<String> text = escapeReplacement ? JavaEscapes.unescape(replacement) : Optional.of(replacement);
        String fault = "A \\u escape lacks its four hexadecimal digits.";
        if (pattern.isPresent() && text.isPresent()) {
            try {
                Pattern compiled =
                        Pattern.compile(pattern.get(), (regex ? 0 : Pattern.LITERAL) | (dotAll ? Pattern.DOTALL : 0));
                return new ReplacingReader(
                        this,
                        compiled,
                        regex ? text.get() : Matcher.quoteReplacement(text.get()),
                        upstream,
                        reading,
                        log);
            } catch (PatternSyntaxException e) {
                fault = "The pattern " + MessageText.quote(pattern.get()) + " is bad: "
                        + MessageText.sentence(e.getDescription());
            }
        }
        log.report(ParserCodes.FIND_FAILED.error(fault + " Nothing is replaced."));
        return upstream;
    }

    @Override
    public List<Diagnostic> hints() {
        if (!regex || !escapeFind) {
            return List.of();
        }
        // The escapes left out here mean the same to Java and to a regular expression.
        return ESCAPE.matcher(find)
                .results()
                .map(MatchResult::group)
                .filter(escape -> "ntrfu\\'\"0".indexOf(escape.charAt(1)) < 0)
                .limit(1)
                .map(escape -> ParserCodes.FIND_BACKSLASH_LOST.hint(
                        "The " + escape + " of the pattern loses its backslash before the pattern is compiled."))
                .toList();
    }
}
