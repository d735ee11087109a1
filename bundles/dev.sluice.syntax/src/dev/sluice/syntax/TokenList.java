package dev.sluice.syntax;

import static java.util.Comparator.comparingInt;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The tokens of a text, in order and never overlapping. */
public record TokenList(List<Token> all) {
    public static final TokenList NONE = new TokenList(List.of());

    /** The tokens that touch a range, clipped to it. */
    public List<Token> within(Range range) {
        int found =
                Collections.binarySearch(all, new Token(Token.Kind.VALUE, 0, range.start()), comparingInt(Token::end));
        List<Token> inside = new ArrayList<>();
        for (int i = Math.abs(found + 1); i < all.size() && all.get(i).start() < range.end(); i++) {
            Token token = all.get(i);
            inside.add(new Token(
                    token.kind(), Math.max(token.start(), range.start()), Math.min(token.end(), range.end())));
        }
        return inside;
    }
}
