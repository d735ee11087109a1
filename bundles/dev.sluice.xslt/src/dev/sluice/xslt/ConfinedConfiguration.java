package dev.sluice.xslt;

import dev.sluice.core.xml.XercesParsers;
import dev.sluice.xslt.saxon.NodeNames;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import net.sf.saxon.Configuration;
import net.sf.saxon.PreparedStylesheet;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.functions.SystemFunction;
import net.sf.saxon.functions.TransformFn;
import net.sf.saxon.functions.registry.VendorFunctionSetHE;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.lib.StandardLogger;
import net.sf.saxon.ma.map.MapItem;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.regex.RegularExpression;
import net.sf.saxon.style.StylesheetPackage;
import net.sf.saxon.trans.DynamicLoader;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.StringValue;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.XMLReader;

/** Saxon's defaults, as Stroom has them, but with no way to files, the network or the environment except through a sandbox. */
@NonNullByDefault({})
final class ConfinedConfiguration extends Configuration implements NodeNames.Holder {
    private final NodeNames names = new NodeNames(getNamePool());

    private final IntegratedFunctionLibrary functions;

    ConfinedConfiguration(ResourceSandbox sandbox, IntegratedFunctionLibrary functions) {
        this.functions = functions;
        setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        setDefaultLanguage(Locale.US.getLanguage());
        setDefaultCountry(Locale.US.getCountry());
        setURIResolver(sandbox);
        setUnparsedTextURIResolver(sandbox);
        setCollectionFinder(sandbox);
        setDynamicLoader(new OwnClasses());
        // What Saxon would print, such as the output of fn:trace, must not mix with the log.
        setLogger(new StandardLogger(new PrintStream(OutputStream.nullOutputStream())));
        getXPath31FunctionSet().getFunctionDetails("transform", 1).implementationClass = ConfinedTransform.class;
        VendorFunctionSetHE.getInstance().getFunctionDetails("doc", 2).implementationClass = RefusedDoc.class;
        VendorFunctionSetHE.getInstance().getFunctionDetails("dynamic-error-info", 1).implementationClass =
                CaughtError.class;
    }

    @Override
    public IntegratedFunctionLibrary getIntegratedFunctionLibrary() {
        return functions;
    }

    @Override
    public RegularExpression compileRegularExpression(
            CharSequence regex, String flags, String language, List<String> warnings) throws XPathException {
        return new WatchedRegex(super.compileRegularExpression(regex, flags, language, warnings));
    }

    @Override
    public XPathParser newExpressionParser(String language, boolean updating, int version) throws XPathException {
        return switch (language) {
            case "XP" -> WatchingParsers.forExpressions(version);
            case "PATTERN" -> WatchingParsers.forPatterns();
            default -> super.newExpressionParser(language, updating, version);
        };
    }

    /** This is the one way to reach a stylesheet that {@code transform()} compiles, between its compilation and its run. */
    @Override
    public StylesheetPackage makeStylesheetPackage() {
        return CurrentEvaluation.is(CurrentEvaluation.Purpose.COMPILING)
                ? super.makeStylesheetPackage()
                : new StylesheetPackage(this) {
                    @Override
                    public void updatePreparedStylesheet(PreparedStylesheet stylesheet) throws XPathException {
                        super.updatePreparedStylesheet(stylesheet);
                        CancellationCheck.addTo(this);
                    }
                };
    }

    @Override
    public @NonNull NodeNames names() {
        return names;
    }

    @Override
    public XMLReader getSourceParser() {
        return XercesParsers.parserWithDoctype();
    }

    @Override
    public synchronized XMLReader getStyleParser() {
        return XercesParsers.parserWithDoctype();
    }

    @Override
    public synchronized void reuseSourceParser(XMLReader parser) {
        // Parsers are not pooled, as one that comes back may have had its entity resolver changed.
    }

    @Override
    public synchronized void reuseStyleParser(XMLReader parser) {
        // Nor are the parsers of stylesheets pooled.
    }

    /** {@code fn:transform}, less the options that would give it a configuration or a file of its own. Saxon makes it by reflection, so it must be public. */
    public static final class ConfinedTransform extends TransformFn {
        @Override
        @SuppressWarnings("rawtypes")
        public Sequence<?> call(XPathContext context, Sequence[] arguments) throws XPathException {
            MapItem options = (MapItem) arguments[0].head();
            for (String option : List.of("vendor-options", "source-location", "package-location")) {
                if (options.get(StringValue.makeStringValue(option)) != null) {
                    throw new XPathException("Sluice does not allow the " + option + " of transform()");
                }
            }
            return CurrentEvaluation.of(CurrentEvaluation.Purpose.TRANSFORMING, CurrentEvaluation.cancellation())
                    .call(() -> super.call(context, new Sequence<?>[] {options}));
        }
    }

    /** {@code saxon:doc} asks no resolver. */
    public static final class RefusedDoc extends SystemFunction {
        @Override
        @SuppressWarnings("rawtypes")
        public Sequence<?> call(XPathContext context, Sequence[] arguments) throws XPathException {
            throw new XPathException("Sluice does not allow saxon:doc. Use doc()");
        }
    }

    /** A collation or an output method can name any Java class, which Saxon would load and make. */
    private static final class OwnClasses extends DynamicLoader {

        @Override
        public Class<?> getClass(String name, Logger trace, ClassLoader loader) throws XPathException {
            if (!name.startsWith("net.sf.saxon.")) {
                throw new XPathException("Sluice does not let a stylesheet load the Java class " + name);
            }
            return super.getClass(name, trace, Configuration.class.getClassLoader());
        }
    }
}
