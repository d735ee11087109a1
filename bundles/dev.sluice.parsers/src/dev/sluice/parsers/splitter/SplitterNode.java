package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** The elements of a splitter's configuration. They are immutable; {@link SplitterRun} holds all that changes. */
sealed interface SplitterNode {
    Site site();

    /** An element's start tag, for messages: {@code <regex> at line 7}. */
    record Site(String tag, SourceLocation place) {
        @Override
        public String toString() {
            return "the <" + tag + "> on line " + place.position().line() + " of the splitter";
        }
    }

    /** The root or a group: it holds text for its expressions. */
    record Provider(Site site, List<Expression> expressions, boolean anyOrder, boolean reverse, boolean ignoreErrors)
            implements SplitterNode {}

    /**
     * A {@code split}, {@code regex} or {@code all}: it consumes text.
     *
     * @param advance the capture up to whose end text is consumed, or 0 for the whole match
     * @param onlyMatch empty for no limit
     */
    record Expression(
            Site site,
            MatchFinder finder,
            int minMatch,
            int maxMatch,
            Set<Long> onlyMatch,
            int advance,
            List<Action> actions)
            implements SplitterNode {}

    /** It uses a match. */
    sealed interface Action extends SplitterNode {
        /** The captures that it takes from the match, in ascending order. */
        int[] captures();
    }

    record Group(Provider provider, ValueReference value, int[] captures) implements Action {
        @Override
        public Site site() {
            return provider.site();
        }
    }

    record Data(
            Site site,
            @Nullable ValueReference name,
            @Nullable ValueReference value,
            int[] captures,
            List<Action> actions)
            implements Action {}

    /** @param remoteCaptures those that are read from elsewhere, and so are kept in numbered slots */
    record Var(Site site, String id, int[] captures, int[] remoteCaptures) implements Action {}
}
