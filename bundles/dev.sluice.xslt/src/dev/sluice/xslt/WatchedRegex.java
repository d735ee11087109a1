package dev.sluice.xslt;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.functions.Count;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.regex.JRegexIterator;
import net.sf.saxon.regex.JavaRegularExpression;
import net.sf.saxon.regex.RegexIterator;
import net.sf.saxon.regex.RegularExpression;
import net.sf.saxon.regex.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.StringValue;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One of Saxon's regular expressions, whose searches can be cancelled. */
@NonNullByDefault({})
record WatchedRegex(RegularExpression regex) implements RegularExpression {

    @Override
    public boolean matches(CharSequence input) {
        return regex.matches(new Subject(input));
    }

    @Override
    public boolean containsMatch(CharSequence input) {
        return regex.containsMatch(new Subject(input));
    }

    @Override
    public SequenceIterator<StringValue> tokenize(CharSequence input) {
        return regex.tokenize(new Subject(input));
    }

    @Override
    public RegexIterator analyze(CharSequence input) {
        return regex instanceof JavaRegularExpression java
                ? new JavaMatches(
                        input.toString(),
                        Pattern.compile(java.getJavaRegularExpression(), java.getFlagBits() & ~Pattern.COMMENTS))
                : regex.analyze(new Subject(input));
    }

    @Override
    public CharSequence replace(CharSequence input, CharSequence replacement) throws XPathException {
        CharSequence replaced = regex.replace(new Subject(input), replacement);
        return replaced instanceof Subject unchanged ? unchanged.text : replaced;
    }

    @Override
    public String getFlags() {
        return regex.getFlags();
    }

    /** Saxon's own class searches a string, which cannot be watched, and keeps its matcher private. */
    private static final class JavaMatches extends JRegexIterator {
        private static final VarHandle MATCHER = matcherField();

        private final String text;
        private final Pattern pattern;

        JavaMatches(String text, Pattern pattern) {
            super(text, pattern);
            this.text = text;
            this.pattern = pattern;
            ((Matcher) MATCHER.get(this)).reset(new Subject(text));
        }

        private static VarHandle matcherField() {
            try {
                return MethodHandles.privateLookupIn(JRegexIterator.class, MethodHandles.lookup())
                        .findVarHandle(JRegexIterator.class, "matcher", Matcher.class);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("This is not the Saxon that Stroom has", e);
            }
        }

        @Override
        public int getLength() throws XPathException {
            return Count.steppingCount(new JavaMatches(text, pattern));
        }
    }

    /** Saxon's engine reads it by code points, and Java's, which the flag {@code ;j} picks, by chars. */
    private static final class Subject extends UnicodeString {

        private final UnicodeString text;
        private short reads;

        Subject(CharSequence input) {
            text = makeUnicodeString(input);
        }

        private UnicodeString watched() {
            if (++reads == 0) {
                CurrentEvaluation.searched(1 << Short.SIZE);
            }
            return text;
        }

        @Override
        public int uCharAt(int index) {
            return watched().uCharAt(index);
        }

        @Override
        public char charAt(int index) {
            return watched().charAt(index);
        }

        @Override
        public boolean isEnd(int index) {
            return watched().isEnd(index);
        }

        @Override
        public int uLength() {
            return watched().uLength();
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public int uIndexOf(int codePoint, int from) {
            return text.uIndexOf(codePoint, from);
        }

        @Override
        public UnicodeString uSubstring(int start, int end) {
            return text.uSubstring(start, end);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
