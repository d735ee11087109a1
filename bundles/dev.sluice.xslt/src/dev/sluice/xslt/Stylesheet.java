package dev.sluice.xslt;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EventSink;
import dev.sluice.xslt.function.FunctionEffect;
import dev.sluice.xslt.state.FilterContext;
import dev.sluice.xslt.trace.InstrumentedStylesheet;
import dev.sluice.xslt.trace.TransformationTracer;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.XsltExecutable;
import org.eclipse.jdt.annotation.Nullable;

/** A compiled stylesheet. It holds no state of any run, so any number may share it. */
public final class Stylesheet {
    private final XsltExecutable executable;
    private final StylesheetModules modules;
    private final TrustGrants trust;
    private final StylesheetPitfalls pitfalls;

    /** The instrumented compilations, keyed by whether they trace values. */
    private final Map<Boolean, Optional<InstrumentedStylesheet>> traced = new ConcurrentHashMap<>();

    private volatile @Nullable TemplateIndex templates;

    Stylesheet(XsltExecutable executable, StylesheetModules modules, TrustGrants trust, StylesheetPitfalls pitfalls) {
        this.executable = executable;
        this.modules = modules;
        this.trust = trust;
        this.pitfalls = pitfalls;
    }

    /**
     * @param out gets the results, the messages between them, and a mark before each record that says which input record it
     *     comes from
     */
    public BatchTransformation start(
            FilterContext filter, Optional<TransformationTracer> tracer, Cancellation cancellation, EventSink out) {
        return new BatchTransformation(this, filter, tracer, cancellation, out);
    }

    /** The first call compiles it. No lock is held meanwhile, so no call waits for another that cannot be stopped. */
    Optional<InstrumentedStylesheet> instrumentedFor(
            TransformationTracer tracer, Snapshot documents, Cancellation cancellation) {
        boolean followValues = tracer.followsValues();
        if (!traced.containsKey(followValues)) {
            traced.putIfAbsent(
                    followValues,
                    TracedCompiler.compile(
                            executable.getProcessor(), modules.again(documents), followValues, cancellation));
        }
        return traced.get(followValues);
    }

    /** What its {@code xsl:output} declarations set, without Saxon's defaults. */
    public Properties outputSettings() {
        Properties declared = executable
                .getUnderlyingCompiledStylesheet()
                .getPrimarySerializationProperties()
                .getProperties();
        Properties copy = new Properties();
        declared.stringPropertyNames().forEach(key -> copy.setProperty(key, declared.getProperty(key)));
        return copy;
    }

    /** Whether it, or anything that it imports, may make a call with this effect. */
    public boolean has(FunctionEffect effect) {
        return modules.mention("function-lookup")
                || pitfalls.calledFunctions().stream().anyMatch(function -> function.effect() == effect);
    }

    /**
     * Whether a batch's result can depend on which batches have been transformed before. That is so for {@code generate-id},
     * whose result holds the number of its document.
     */
    public boolean dependsOnOrder() {
        return has(FunctionEffect.WRITES_STATE) || has(FunctionEffect.READS_POSITION) || modules.mention("generate-id");
    }

    /** The hint about an {@code xsl:output}, which applies where the stylesheet is a filter's and not a writer's. */
    public Optional<Diagnostic> ignoredOutputSetting() {
        return pitfalls.outputSetting();
    }

    /** The namespace in which the main module looks for input elements whose names have no prefix, and the place that says so. */
    public Map.Entry<String, SourceLocation> defaultNamespace() {
        SourceElement root = modules.roots().getFirst();
        return Map.entry(root.attribute("xpath-default-namespace").orElse(""), modules.placeOf(root));
    }

    /** The names by which it picks a Data Splitter's fields, each with the first place that does. */
    public Map<String, SourceLocation> fieldNames() {
        return Collections.unmodifiableMap(pitfalls.fieldNames());
    }

    XsltExecutable executable() {
        return executable;
    }

    StylesheetModules modules() {
        return modules;
    }

    TrustGrants trust() {
        return trust;
    }

    /** It is made when it is first needed, which a plain run never does. */
    TemplateIndex templates() {
        TemplateIndex index = templates;
        if (index == null) {
            index = new TemplateIndex(modules);
            templates = index;
        }
        return index;
    }

    StylesheetPitfalls pitfalls() {
        return pitfalls;
    }
}
