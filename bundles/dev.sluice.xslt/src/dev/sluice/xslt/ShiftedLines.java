package dev.sluice.xslt;

import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Line numbers as Saxon knows them. Each module's start at a different multiple of a million, which is all that tells the
 * modules apart. Neither a stylesheet nor a user may ever see one.
 */
final class ShiftedLines {
    private static final int STRIDE = 1_000_000;

    /**
     * The phrases in which Saxon names a line, each with the empty name of its module. A message may also hold a stylesheet's own
     * text or its data, in which a line is just a number.
     */
    private static final Pattern MENTION = Pattern.compile("(?=\\d)(?<=line )"
            + "(?<=(?:\\bxsl:(?:message|assert) at|\\bwas output at|\" on|\\(see|\\bInternal error.{1,200} at|\\bVariable reference.{1,200} at) line )"
            + "(?<line>\\d{1,9})(?<module> (?:of|in) (?:module )?(?:null|\\*unknown\\*|)(?=[).,:\\s]|$))?");

    private ShiftedLines() {}

    /** What is added to the lines of a module, by its place in the order of reading. */
    static int shiftOf(int module) {
        return module * STRIDE;
    }

    static int moduleOf(int shifted) {
        return Math.max(shifted, 0) / STRIDE;
    }

    static int lineOf(int shifted) {
        return shifted % STRIDE;
    }

    /** One of Saxon's messages, as Stroom has it. */
    static String restoredIn(String message) {
        return MENTION.matcher(message)
                .replaceAll(mention -> lineOf(Integer.parseInt(mention.group("line"))) + "${module}");
    }

    /** One of Saxon's messages, with each line and its module in other words. */
    static String rewordedIn(String message, IntFunction<String> words) {
        return MENTION.matcher(message)
                .replaceAll(mention -> Matcher.quoteReplacement(words.apply(Integer.parseInt(mention.group("line")))));
    }
}
