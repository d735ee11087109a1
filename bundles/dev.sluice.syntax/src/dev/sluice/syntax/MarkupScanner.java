package dev.sluice.syntax;

import dev.sluice.content.DocumentType;
import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The tokens and tags of some XML, however broken. A tag that is not closed ends at the next {@code <}, and so does a
 * value, so that one slip does not recolour the rest of the text.
 */
public final class MarkupScanner {
    /** Finds the tokens of a language that lives in attribute values. Gaps between them are plain. */
    @FunctionalInterface
    private interface Values {
        List<Token> scan(String text, Range value, boolean ofInstruction, String attribute);
    }

    private static final Values PLAIN = (_, _, _, _) -> List.of();
    /** Used when only the tags are wanted, so that no token is kept. */
    private static final Values UNSEEN = (_, _, _, _) -> List.of();

    private final String text;
    private final Values values;
    private final boolean xslt;
    private final List<Token> tokens = new ArrayList<>();
    private final List<MarkupTag> tags = new ArrayList<>();
    private int at;

    private MarkupScanner(String text, Values values, boolean xslt) {
        this.text = text;
        this.values = values;
        this.xslt = xslt;
        while (at < text.length()) {
            switch (text.charAt(at)) {
                case '<' -> tags.add(scanMarkup());
                case '&' -> scanReference();
                default -> at++;
            }
        }
    }

    public static MarkupScanner ofXml(String text) {
        return new MarkupScanner(text, PLAIN, false);
    }

    /** Scans a stylesheet, including the XPath in its attributes and value templates. */
    static MarkupScanner ofXslt(String text) {
        return new MarkupScanner(text, XPathTokens::inValue, true);
    }

    /** Scans a Data Splitter, including its patterns and references. */
    public static MarkupScanner ofConverter(String text) {
        return new MarkupScanner(
                text, (all, value, _, attribute) -> SplitterTokens.inValue(all, value, attribute), false);
    }

    /** The scanner for a type of document; empty if its body is not XML. */
    public static Optional<Function<String, MarkupScanner>> scannerFor(DocumentType type) {
        return Optional.ofNullable(Map.<DocumentType, Function<String, MarkupScanner>>of(
                        DocumentType.XSLT,
                        MarkupScanner::ofXslt,
                        DocumentType.TEXT_CONVERTER,
                        MarkupScanner::ofConverter,
                        DocumentType.XML_SCHEMA,
                        MarkupScanner::ofXml)
                .get(type));
    }

    public TokenList tokens() {
        return new TokenList(Collections.unmodifiableList(tokens));
    }

    public static List<MarkupTag> tagsIn(String text) {
        return new MarkupScanner(text, UNSEEN, false).tags;
    }

    private MarkupTag scanMarkup() {
        int start = at;
        boolean comment = text.startsWith("<!--", at);
        int end = UnparsedSections.endOf(text, at);
        if (text.startsWith("<![CDATA[", at)) {
            emit(Token.Kind.DECLARATION, at + "<![CDATA[".length());
            at = text.startsWith("]]>", end - "]]>".length()) ? end - "]]>".length() : end;
            emit(Token.Kind.DECLARATION, end);
        } else if (end > at) {
            emit(comment ? Token.Kind.COMMENT : Token.Kind.DECLARATION, end);
        } else if (text.startsWith("<?", at) || text.startsWith("<!", at)) {
            emit(Token.Kind.DECLARATION, Math.min(before('>', at) + 1, before('<', at + 1)));
        } else {
            return scanTag();
        }
        return new MarkupTag(
                comment ? MarkupTag.Kind.COMMENT : MarkupTag.Kind.OTHER,
                new Range(start, at),
                Range.at(start),
                List.of(),
                text.charAt(at - 1) == '>');
    }

    private MarkupTag scanTag() {
        int start = at;
        boolean closing = text.startsWith("</", at);
        emit(Token.Kind.PUNCTUATION, at + (closing ? 2 : 1));
        Range name = new Range(at, nameEnd());
        boolean instruction = xslt && text.startsWith("xsl:", at);
        emit(instruction ? Token.Kind.INSTRUCTION : Token.Kind.ELEMENT, name.end());
        List<MarkupTag.Setting> settings = new ArrayList<>();
        Range attribute = Range.at(at);
        boolean complete = false;
        boolean empty = true;
        while (!complete && at < text.length() && text.charAt(at) != '<') {
            char c = text.charAt(at);
            if (c == '>' || c == '/' && text.startsWith("/>", at)) {
                complete = true;
                empty = c == '/';
                emit(Token.Kind.PUNCTUATION, at + (empty ? 2 : 1));
            } else if (c == '"' || c == '\'') {
                String named = attribute.of(text);
                settings.add(new MarkupTag.Setting(named, attribute, scanValue(c, instruction, named), c));
                attribute = Range.at(at);
            } else if (isNameCharacter(c)) {
                attribute = new Range(at, nameEnd());
                emit(Token.Kind.ATTRIBUTE, attribute.end());
            } else if (c == '=') {
                emit(Token.Kind.PUNCTUATION, at + 1);
            } else {
                at++;
            }
        }
        return new MarkupTag(
                closing ? MarkupTag.Kind.END : empty ? MarkupTag.Kind.EMPTY : MarkupTag.Kind.START,
                new Range(start, at),
                name,
                settings,
                complete);
    }

    private Range scanValue(char quote, boolean ofInstruction, String attribute) {
        int start = at + 1;
        int end = start;
        while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '<') {
            end++;
        }
        for (Token token : values.scan(text, new Range(start, end), ofInstruction, attribute)) {
            emit(Token.Kind.VALUE, token.start());
            emit(token.kind(), token.end());
        }
        emit(Token.Kind.VALUE, end < text.length() && text.charAt(end) == quote ? end + 1 : end);
        return new Range(start, end);
    }

    private void scanReference() {
        int start = at;
        at += text.startsWith("&#", at) ? 2 : 1;
        int end = nameEnd();
        if (text.startsWith(";", end)) {
            at = start;
            emit(Token.Kind.REFERENCE, end + 1);
        }
    }

    public static boolean isNameCharacter(char c) {
        return c >= 'a' && c <= 'z' || Character.isLetterOrDigit(c) || c == ':' || c == '-' || c == '_' || c == '.';
    }

    private int nameEnd() {
        int end = at;
        while (end < text.length() && isNameCharacter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private int before(char c, int from) {
        int found = text.indexOf(c, from);
        return found < 0 ? text.length() : found;
    }

    private void emit(Token.Kind kind, int end) {
        if (end > at) {
            if (values != UNSEEN) {
                tokens.add(new Token(kind, at, end));
            }
            at = end;
        }
    }
}
