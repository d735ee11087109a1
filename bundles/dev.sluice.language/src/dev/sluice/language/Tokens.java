package dev.sluice.language;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The tokens of a text, in order and never overlapping. */
public record Tokens(List<Token> all) {
    public static final Tokens NONE = new Tokens(List.of());

    /** Those that touch a range, cut to it. */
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

    /**
     * The stretch of the new text outside which an edit has left every character's kind as it was.
     *
     * @param replaced what the edit took out of the old text
     * @param inserted how much it put in
     */
    public Range changedSince(Tokens old, Range replaced, int inserted) {
        int shift = inserted - replaced.length();
        int shared = Math.min(all.size(), old.all.size());
        int head = 0;
        while (head < shared
                && all.get(head).end() <= replaced.start()
                && all.get(head).equals(old.all.get(head))) {
            head++;
        }
        List<Token> back = all.reversed();
        List<Token> oldBack = old.all.reversed();
        int tail = 0;
        while (tail < shared - head
                && oldBack.get(tail).start() >= replaced.end()
                && back.get(tail).equals(oldBack.get(tail).shiftedBy(shift))) {
            tail++;
        }
        int end = Math.max(
                replaced.start() + inserted,
                Math.max(
                        tail < back.size() ? back.get(tail).end() : 0,
                        tail < oldBack.size() ? oldBack.get(tail).end() + shift : 0));
        return new Range(head == 0 ? 0 : all.get(head - 1).end(), end);
    }
}
