package dev.sluice.xslt.call;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.xslt.state.FilterContext;
import javax.xml.transform.TransformerException;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.UnfailingErrorListener;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The transformation in which a function is being called. Lines are those that Saxon knows, not yet a module's own. */
public interface CallerContext extends UnfailingErrorListener {
    FilterContext filter();

    /** The input record that an evaluation is about, or else its batch. */
    @Nullable
    RecordRange recordsAt(XPathContext context);

    SourceLocation placeOf(int line);

    void report(Diagnostic diagnostic, XPathContext context, int line);

    /** Notes that a lookup found its map but not its key. */
    void lookupMissed(XPathContext context, int line);

    /**
     * Finds the context of a running transformation. It is stored as the error listener, since Saxon clears a controller's
     * user data as the transformation starts.
     */
    static @Nullable CallerContext of(XPathContext context) {
        Controller controller = context.getController();
        return controller != null && controller.getErrorListener() instanceof CallerContext caller ? caller : null;
    }

    @Override
    @NonNullByDefault({})
    default void warning(TransformerException warning) {}

    /** Saxon goes on to throw it, and it is reported then. */
    @Override
    @NonNullByDefault({})
    default void error(TransformerException error) {}

    @Override
    @NonNullByDefault({})
    default void fatalError(TransformerException error) {}
}
