package dev.sluice.language.snippet;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.syntax.MarkupScanner;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The snippets of one kind of document. */
public record SnippetCatalogue(List<Snippet> all) {
    private static final Pattern TRAILING_WORD = Pattern.compile("(?<![\\p{L}\\d_:.$@&<-])[\\p{L}\\d]*\\z");

    /** The kinds of document that have snippets of their own. */
    public enum Audience {
        XSLT("XSLT", XsltSnippets.ALL),
        SPLITTER("Data Splitter", ConverterSnippets.SPLITTER),
        WRAPPER("Fragment wrapper", ConverterSnippets.FRAGMENT);

        private final String words;
        private final List<Snippet> builtIn;

        Audience(String words, List<Snippet> builtIn) {
            this.words = words;
            this.builtIn = builtIn;
        }

        /**
         * The kinds that a document counts as. A converter whose type is not set counts as both a splitter and a
         * wrapper.
         */
        public static List<Audience> of(Document document) {
            if (!document.type().equals(DocumentType.TEXT_CONVERTER)) {
                return document.type().equals(DocumentType.XSLT)
                                || document.type().equals(DocumentType.XML_SCHEMA)
                        ? List.of(XSLT)
                        : List.of();
            }
            return switch (document.field("converterType").orElse("")) {
                case "DATA_SPLITTER" -> List.of(SPLITTER);
                case "XML_FRAGMENT" -> List.of(WRAPPER);
                default -> List.of(SPLITTER, WRAPPER);
            };
        }

        public String words() {
            return words;
        }

        public List<Snippet> builtIn() {
            return builtIn;
        }
    }

    /** @param own a team's snippets, which come first and so win */
    public static SnippetCatalogue of(Document document, Function<Audience, List<Snippet>> own) {
        return new SnippetCatalogue(Audience.of(document).stream()
                .flatMap(audience -> Stream.concat(own.apply(audience).stream(), audience.builtIn.stream()))
                .toList());
    }

    /** The word that ends at the caret, which may be empty; or nothing if the caret is where no snippet belongs. */
    public static Optional<String> wordBefore(String text, int caret) {
        Matcher word = TRAILING_WORD.matcher(text).region(text.lastIndexOf('\n', caret - 1) + 1, caret);
        return word.find() && MarkupScanner.tagsIn(text).stream().noneMatch(tag -> tag.surrounds(caret))
                ? Optional.of(word.group())
                : Optional.empty();
    }

    public Optional<Snippet> triggeredBy(String word) {
        return all.stream().filter(snippet -> snippet.trigger().equals(word)).findFirst();
    }

    /**
     * The snippets whose trigger contains the typed letters in order, or whose description contains the typed text; the
     * closest first.
     */
    public List<Snippet> matching(String typed) {
        String lower = typed.toLowerCase(Locale.ROOT);
        Pattern scattered = Pattern.compile(lower.chars()
                .mapToObj(c -> Pattern.quote(Character.toString(c)))
                .collect(joining(".*")));
        List<Predicate<Snippet>> ranks = List.of(
                snippet -> snippet.trigger().startsWith(lower),
                snippet -> snippet.trigger().contains(lower),
                snippet -> scattered.matcher(snippet.trigger()).find(),
                snippet -> snippet.description().toLowerCase(Locale.ROOT).contains(lower));
        return ranks.stream()
                .flatMap(rank -> all.stream().filter(rank).sorted(comparing(Snippet::trigger)))
                .distinct()
                .toList();
    }
}
