package dev.sluice.xslt;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.tape.EventSink;
import dev.sluice.xslt.function.Effect;
import dev.sluice.xslt.function.FilterContext;
import dev.sluice.xslt.trace.Instrumented;
import dev.sluice.xslt.trace.Tracer;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.XsltExecutable;

/** A compiled stylesheet. It holds no state of any run, so any number may share it. */
public final class Stylesheet {
    private final XsltExecutable executable;
    private final Modules modules;
    private final Trust trust;
    private final StylesheetPitfalls pitfalls;

    /** By whether they follow values. */
    private final Map<Boolean, Optional<Instrumented>> traced = new ConcurrentHashMap<>();

    Stylesheet(XsltExecutable executable, Modules modules, Trust trust, StylesheetPitfalls pitfalls) {
        this.executable = executable;
        this.modules = modules;
        this.trust = trust;
        this.pitfalls = pitfalls;
    }

    /** @param out gets the results, the messages between them, and a mark before each record that says whose it is */
    public Transformation start(
            FilterContext filter, Optional<Tracer> tracer, Cancellation cancellation, EventSink out) {
        return new Transformation(this, filter, tracer, cancellation, out);
    }

    /** The first call compiles it. No lock is held meanwhile, so no call waits for another that cannot be stopped. */
    Optional<Instrumented> instrumentedFor(Tracer tracer, Snapshot documents, Cancellation cancellation) {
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
    public boolean has(Effect effect) {
        return modules.mention("function-lookup")
                || pitfalls.calledFunctions().stream().anyMatch(function -> function.effect() == effect);
    }

    /** Whether a batch's result can depend on which batches have been transformed before. An id numbers its document. */
    public boolean dependsOnOrder() {
        return has(Effect.WRITES_STATE) || has(Effect.READS_POSITION) || modules.mention("generate-id");
    }

    /** The hint about an {@code xsl:output}, which applies where the stylesheet is a filter's and not a writer's. */
    public Optional<Diagnostic> ignoredOutputSetting() {
        return pitfalls.outputSetting();
    }

    /** The namespace in which the main module looks for input elements whose names have no prefix, and the place that says so. */
    public Map.Entry<String, Place> defaultNamespace() {
        SourceElement root = modules.roots().getFirst();
        return Map.entry(root.attribute("xpath-default-namespace").orElse(""), modules.placeOf(root));
    }

    /** The names by which it picks a Data Splitter's fields, each with the first place that does. */
    public Map<String, Place> fieldNames() {
        return Collections.unmodifiableMap(pitfalls.fieldNames());
    }

    XsltExecutable executable() {
        return executable;
    }

    Modules modules() {
        return modules;
    }

    Trust trust() {
        return trust;
    }

    StylesheetPitfalls pitfalls() {
        return pitfalls;
    }
}
