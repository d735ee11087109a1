package dev.sluice.application.session;

import dev.sluice.core.TrustGrants;
import dev.sluice.pipeline.Engine;
import dev.sluice.xslt.network.GrantedNetwork;
import java.nio.file.Path;

/** What the user lets each project's stylesheets reach. Any thread may call it. */
public interface SessionGrants {

    /** An engine that reads the project's granted folders and has no network. It is the same one while the grants are. */
    Engine engineOf(Path project);

    /** The project's engine, with the network of one run. */
    default Engine engineOf(Path project, GrantedNetwork network) {
        Engine offline = engineOf(project);
        return offline.with(new TrustGrants(network, offline.trust().folders()));
    }

    /** The same one until the project's grants change, or its answers are forgotten. */
    GrantedNetwork.Grant networkOf(Path project);

    /** Forgets what servers have answered, so that the next run that may send asks them again. */
    void forgetAnswers(Path project);
}
