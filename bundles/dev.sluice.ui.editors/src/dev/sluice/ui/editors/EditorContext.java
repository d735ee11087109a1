package dev.sluice.ui.editors;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.language.DocumentAnalyser;
import dev.sluice.language.SampleFacts;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.xslt.XsltEngine;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What the editors know beyond their own text. Stepping tells it what the sample shows. It is a service of the workbench, and belongs to the UI thread. */
public final class EditorContext {

    private final ProjectGrants grants;
    private final Map<XsltEngine, DocumentAnalyser> analysers = new ConcurrentHashMap<>();

    private final ChangeListeners listeners = new ChangeListeners();
    private Optional<OpenProject> stepped = Optional.empty();
    private SampleFacts evidence = SampleFacts.NONE;

    EditorContext(OpenProjects projects, ProjectGrants grants) {
        this.grants = grants;
        projects.listeners().add(listeners::fire);
    }

    /** An analyser that reads no files. Any thread may ask. The first call may have to wait for the engine to start. */
    public DocumentAnalyser analyser() {
        return analyserOf(grants.engine());
    }

    /** An analyser for one project, which any thread may ask for. Its compiler may read the folders that are granted to a project, and reaches no host. */
    public DocumentAnalyser analyser(Project project) {
        return analyserOf(grants.engineOf(project.folder()));
    }

    private DocumentAnalyser analyserOf(Engine engine) {
        return analysers.computeIfAbsent(engine.xslt(), DocumentAnalyser::new);
    }

    /** Told when anything may have changed that a check depends on. */
    public ChangeListeners listeners() {
        return listeners;
    }

    public SampleFacts evidenceFor(OpenProject project) {
        return stepped.equals(Optional.of(project)) ? evidence : SampleFacts.NONE;
    }

    /** @param sampleChanged false if only the record has, which no check depends on */
    public void learn(OpenProject project, SampleFacts latest, boolean sampleChanged) {
        stepped = Optional.of(project);
        evidence = latest;
        if (sampleChanged) {
            listeners.fire();
        }
    }
}
