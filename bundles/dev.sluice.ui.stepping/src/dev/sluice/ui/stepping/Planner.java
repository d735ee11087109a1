package dev.sluice.ui.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Stepper;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.SampleFolder;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Turns what is in the workbench into plans, and has their indexes built. */
final class Planner {
    private @Nullable Engine engine;
    private @Nullable Stepper stepper;

    /** Takes the project and the edits as they are now, on the UI thread, for a job to plan from. */
    Latest.Work<Plan> planOf(SampleFolder sample) {
        Optional<Project> saved = sample.project().saved();
        List<Diagnostic> faults = sample.project().faults();
        Edits edits = Projects.get().edits();
        return cancellation -> {
            Project project = saved.orElseThrow(() -> new Refusal(faults)).with(edits);
            Engine current = Grants.engine();
            Plan plan = stepperOn(current)
                    .plan(Sample.read(sample.folder(), edits).toRequest(project, current.trust()), cancellation);
            if (plan.index().needsBuilding()) {
                Job.create("Indexing " + sample.name(), (ICoreRunnable)
                                monitor -> plan.index().build(monitor::isCanceled))
                        .schedule();
            }
            return plan;
        };
    }

    private synchronized Stepper stepperOn(Engine current) {
        Stepper kept = stepper;
        if (kept == null || engine != current) {
            Optional.ofNullable(kept).ifPresent(Stepper::close);
            kept = new Stepper(current);
            stepper = kept;
            engine = current;
        }
        return kept;
    }
}
