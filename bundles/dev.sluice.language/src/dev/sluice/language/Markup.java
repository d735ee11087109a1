package dev.sluice.language;

import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tokens and start tags of some XML, however broken. A tag that is not closed ends at the next {@code <}, and so
 * does a value, so that one slip does not recolour the rest of the text.
 */
public final class Markup {
    /** @param attributes the range of each value, inside its quotes */
    public record StartTag(Range whole, Range name, Map<String, Range> attributes) {}

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final List<StartTag> startTags = new ArrayList<>();
    private final List<Range> markup = new ArrayList<>();
    private final boolean xslt;
    private int at;

    private Markup(String text, boolean xslt) {
        this.text = text;
        this.xslt = xslt;
        while (at < text.length()) {
            int start = at;
            switch (text.charAt(at)) {
                case '<' -> {
                    scanMarkup();
                    markup.add(new Range(start, at));
                }
                case '&' -> scanReference();
                default -> at++;
            }
        }
    }

    public static Markup ofXml(String text) {
        return new Markup(text, false);
    }

    /** With the XPath in attributes and value templates told apart. */
    public static Markup ofXslt(String text) {
        return new Markup(text, true);
    }

    /** Empty for a type whose body is not XML. */
    public static Optional<Function<String, Markup>> scannerFor(DocumentType type) {
        if (type.equals(DocumentType.XSLT)) {
            return Optional.of(Markup::ofXslt);
        }
        return type.equals(DocumentType.TEXT_CONVERTER) || type.equals(DocumentType.XML_SCHEMA)
                ? Optional.of(Markup::ofXml)
                : Optional.empty();
    }

    public Tokens tokens() {
        return new Tokens(Collections.unmodifiableList(tokens));
    }

    /** Whether the offset is between tags, where an element could be put. */
    public boolean isInContent(int offset) {
        return markup.stream()
                .noneMatch(range -> range.start() < offset
                        && (offset < range.end() || offset == range.end() && text.charAt(offset - 1) != '>'));
    }

    /**
     * What to underline for a fault that a parser places just past a start tag: the attribute's value if one is named,
     * and else the element's name. A fault elsewhere gets the character before its position, or its whole line.
     */
    public Range rangeOf(Position position, String attribute) {
        Range line = lineRange(Math.max(position.line(), 1));
        int offset = Math.min(line.start() + position.column() - 1, line.end());
        Optional<StartTag> tag = startTags.stream()
                .filter(start -> position.column() > 0 && start.whole.end() == offset)
                .findFirst()
                .or(() -> startTags.stream()
                        .filter(start -> start.whole.end() > line.start() && start.whole.end() <= line.end())
                        .filter(start ->
                                attribute.isEmpty() ? position.column() == 0 : start.attributes.containsKey(attribute))
                        .findFirst());
        if (tag.isPresent()) {
            return Optional.ofNullable(tag.get().attributes.get(attribute))
                    .filter(value -> value.length() > 0)
                    .orElse(tag.get().name);
        }
        if (position.column() > 0 && line.length() > 0) {
            int start = Math.max(offset - 1, line.start());
            return new Range(start, start + 1);
        }
        String content = text.substring(line.start(), line.end());
        return new Range(line.end() - content.stripLeading().length(), line.end());
    }

    private Range lineRange(int number) {
        Matcher lineEnd = Pattern.compile("\r\n?|\n").matcher(text);
        int start = 0;
        for (int line = 1; lineEnd.find(); line++) {
            if (line == number) {
                return new Range(start, lineEnd.start());
            }
            start = lineEnd.end();
        }
        return new Range(start, text.length());
    }

    private void scanMarkup() {
        if (text.startsWith("<!--", at)) {
            emit(Token.Kind.COMMENT, past("-->", at + 4));
        } else if (text.startsWith("<![CDATA[", at)) {
            emit(Token.Kind.DECLARATION, at + "<![CDATA[".length());
            int end = text.indexOf("]]>", at);
            at = end < 0 ? text.length() : end;
            emit(Token.Kind.DECLARATION, past("]]>", at));
        } else if (text.startsWith("<?", at) || text.startsWith("<!", at)) {
            emit(Token.Kind.DECLARATION, Math.min(past(">", at), before('<', at + 1)));
        } else {
            scanTag();
        }
    }

    private void scanTag() {
        int start = at;
        boolean closing = text.startsWith("</", at);
        emit(Token.Kind.PUNCTUATION, at + (closing ? 2 : 1));
        Range name = new Range(at, nameEnd());
        boolean instruction = xslt && text.startsWith("xsl:", at);
        emit(instruction ? Token.Kind.INSTRUCTION : Token.Kind.ELEMENT, name.end());
        Map<String, Range> attributes = new HashMap<>();
        String attribute = "";
        while (at < text.length() && text.charAt(at) != '<') {
            char c = text.charAt(at);
            if (c == '>' || text.startsWith("/>", at)) {
                emit(Token.Kind.PUNCTUATION, at + (c == '>' ? 1 : 2));
                break;
            } else if (c == '"' || c == '\'') {
                attributes.put(attribute, scanValue(c, instruction, attribute));
            } else if (nameEnd() > at) {
                attribute = text.substring(at, nameEnd());
                emit(Token.Kind.ATTRIBUTE, nameEnd());
            } else if (c == '=') {
                emit(Token.Kind.PUNCTUATION, at + 1);
            } else {
                at++;
            }
        }
        if (!closing) {
            startTags.add(new StartTag(new Range(start, at), name, attributes));
        }
    }

    private Range scanValue(char quote, boolean ofInstruction, String attribute) {
        int start = at + 1;
        int end = start;
        while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '<') {
            end++;
        }
        if (xslt) {
            for (Token token : XPathTokens.inValue(text, new Range(start, end), ofInstruction, attribute)) {
                emit(Token.Kind.VALUE, token.start());
                emit(token.kind(), token.end());
            }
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

    private int nameEnd() {
        int end = at;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || ":_-.".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private int past(String terminator, int from) {
        int found = text.indexOf(terminator, from);
        return found < 0 ? text.length() : found + terminator.length();
    }

    private int before(char c, int from) {
        int found = text.indexOf(c, from);
        return found < 0 ? text.length() : found;
    }

    private void emit(Token.Kind kind, int end) {
        if (end > at) {
            tokens.add(new Token(kind, at, end));
            at = end;
        }
    }
}
