package dev.sluice.application.session;

import dev.sluice.pipeline.RunRequest;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;

/**
 * The user's consent, by a save or an explicit run, that one version of the text may send its requests.
 *
 * @param digest that of the run's request, without a network
 */
record SendApproval(GrantedNetwork network, String digest) {

    boolean covers(RunRequest request) throws IOException {
        return digest.equals(request.digest());
    }
}
