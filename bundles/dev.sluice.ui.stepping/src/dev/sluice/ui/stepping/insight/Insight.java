package dev.sluice.ui.stepping.insight;

import dev.sluice.content.Snapshot;
import dev.sluice.ui.editors.overlay.Overlays;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.stepping.Session;
import dev.sluice.xslt.trace.Site;
import java.util.List;
import java.util.Optional;

/** Keeps all that explains the current step up with it. It belongs to the UI thread. */
public final class Insight {
    private final Session session;
    private final Listeners listeners = new Listeners();
    private final Spotlight spotlight;
    private final Debugging debugging;
    private final Splitting splitting;
    private final Coverage coverage;
    private final Culprits culprits;
    private Optional<Study> study = Optional.empty();

    public Insight(Session session) {
        this.session = session;
        spotlight = new Spotlight(this);
        debugging = new Debugging(this);
        splitting = new Splitting(this);
        coverage = new Coverage(this);
        culprits = new Culprits(session);
        session.progress().add(this::follow);
    }

    /** Told when anything that is shown has changed. */
    public Listeners listeners() {
        return listeners;
    }

    public Spotlight spotlight() {
        return spotlight;
    }

    public Debugging debugging() {
        return debugging;
    }

    public Splitting splitting() {
        return splitting;
    }

    Coverage coverage() {
        return coverage;
    }

    public Culprits culprits() {
        return culprits;
    }

    Session session() {
        return session;
    }

    Optional<Study> study() {
        return study;
    }

    private void follow() {
        // A new plan is adopted a moment before its step is shown.
        boolean changed = session.step().isPresent() != study.isPresent()
                || study.filter(known -> known.step() != session.step().orElseThrow())
                        .isPresent();
        if (changed) {
            study = session.step().flatMap(step -> session.plan().map(plan -> new Study(plan, step, study)));
            spotlight.restart();
            debugging.restart();
            listeners.fire();
        }
        splitting.follow();
        coverage.follow();
        culprits.follow();
    }

    /** Marks an instruction and brings it into sight, but leaves the focus where it is. */
    void point(Overlays.Kind kind, Snapshot documents, Site site) {
        documents
                .find(String.valueOf(site.place().document()))
                .ifPresent(code -> session.editors().ifPresent(editors -> editors.open(code, false)));
        Overlays.get().show(kind, documents, List.of(new Overlays.Remark(site.place(), "")));
    }
}
