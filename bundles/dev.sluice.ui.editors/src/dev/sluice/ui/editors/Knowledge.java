package dev.sluice.ui.editors;

import dev.sluice.language.xslt.Analyser;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.project.OpenProject;
import dev.sluice.ui.project.Projects;
import dev.sluice.xslt.XsltEngine;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** What the editors know beyond their own text. Stepping tells it what the sample shows. It belongs to the UI thread. */
public final class Knowledge {
    private static @Nullable Knowledge instance;
    private static final Map<XsltEngine, Analyser> ANALYSERS = new ConcurrentHashMap<>();

    private final Listeners listeners = new Listeners();
    private Optional<OpenProject> stepped = Optional.empty();
    private Evidence evidence = Evidence.NONE;

    private Knowledge() {
        Projects.get().listeners().add(listeners::fire);
    }

    public static Knowledge get() {
        Knowledge current = instance;
        if (current == null) {
            current = new Knowledge();
            instance = current;
        }
        return current;
    }

    /** Any thread may ask. The first call may have to wait for the engine to start. */
    public static Analyser analyser() {
        return analyserOf(Grants.engine());
    }

    /** Likewise. Its compiler may read the folders that are granted to a project, and reaches no host. */
    public static Analyser analyser(Project project) {
        return analyserOf(Grants.engineOf(project.folder()));
    }

    private static Analyser analyserOf(Engine engine) {
        return ANALYSERS.computeIfAbsent(engine.compiled().xslt(), Analyser::new);
    }

    /** Told when anything may have changed that a check depends on. */
    public Listeners listeners() {
        return listeners;
    }

    public Evidence evidenceFor(OpenProject project) {
        return stepped.equals(Optional.of(project)) ? evidence : Evidence.NONE;
    }

    /** @param sampleChanged false if only the record has, which no check depends on */
    public void learn(OpenProject project, Evidence latest, boolean sampleChanged) {
        stepped = Optional.of(project);
        evidence = latest;
        if (sampleChanged) {
            listeners.fire();
        }
    }
}
