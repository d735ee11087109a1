package dev.sluice.xslt.trace;

import dev.sluice.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.expr.Component;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.instruct.GlobalVariable;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.lib.NamespaceConstant;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.style.StylesheetPackage;
import net.sf.saxon.trace.LocationKind;
import net.sf.saxon.trace.TraceCodeInjector;
import net.sf.saxon.trans.Mode;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A compiled stylesheet whose expressions have been wrapped for tracing. It holds no state of any run. */
public final class InstrumentedStylesheet {
    private final XsltExecutable executable;
    private final Map<Position, StylesheetElement> sites;
    private final List<TracePoint> points;
    private final List<GlobalVariable> globals = new ArrayList<>();

    /**
     * @param executable compiled after {@link #prepare}, and used by nothing else
     * @param sites by the position that Saxon knows
     */
    public InstrumentedStylesheet(
            XsltExecutable executable, Map<Position, StylesheetElement> sites, boolean followValues)
            throws XPathException {
        this.executable = executable;
        this.sites = sites;
        TraceInstrumenter instrumenter = new TraceInstrumenter(this, followValues);
        StylesheetPackage all = executable.getUnderlyingCompiledStylesheet().getTopLevelPackage();
        for (Component component : all.getComponentIndex().values()) {
            if (component.getActor() instanceof Mode mode) {
                mode.processRules(instrumenter::weave);
            } else {
                instrumenter.weave(component.getActor());
            }
            if (component.getActor() instanceof GlobalVariable global) {
                globals.add(global);
            }
        }
        globals.sort(Comparator.comparingInt(GlobalVariable::getLineNumber));
        points = instrumenter.points();
    }

    /** Makes Saxon mark each instruction, and keep it where it was written. */
    public static void prepare(XsltCompiler compiler) {
        compiler.getUnderlyingCompilerInfo().setCodeInjector(new TraceCodeInjector() {
            @Override
            @NonNullByDefault({})
            public Expression inject(
                    Expression expression, StaticContext context, int construct, StructuredQName name) {
                boolean instruction = construct == LocationKind.LITERAL_RESULT_ELEMENT
                        || construct >= 0
                                && construct < 1024
                                && NamespaceConstant.XSLT.equals(StandardNames.getURI(construct));
                return instruction ? super.inject(expression, context, construct, name) : expression;
            }
        });
    }

    public XsltExecutable executable() {
        return executable;
    }

    List<TracePoint> points() {
        return points;
    }

    List<GlobalVariable> globals() {
        return globals;
    }

    Optional<StylesheetElement> siteAt(@Nullable Location location) {
        return switch (location) {
            case null -> Optional.empty();
            case XPathParser.NestedLocation nested -> siteAt(nested.getContainingLocation());
            default ->
                Optional.ofNullable(sites.get(Position.of(location.getLineNumber(), location.getColumnNumber())));
        };
    }
}
