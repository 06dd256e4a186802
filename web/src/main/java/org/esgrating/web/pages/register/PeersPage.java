package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.register.overview.PeerComparison;
import org.esgrating.register.overview.PeerService;
import org.esgrating.register.overview.Quartiles;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** A rating's figures against its peers', for staff: {@code /register/peers?id=&methodology=}. */
@Named
@RequestScoped
public class PeersPage {

    @Inject
    PeerService peers;

    @Inject
    RequestParameters parameters;

    private @Nullable PeerComparison comparison;

    public void prepare() {
        comparison = peers.compare(parameters.whole("id"), parameters.text("methodology"));
    }

    public @Nullable PeerComparison getComparison() {
        return comparison;
    }

    public int getFewest() {
        return Quartiles.FEWEST;
    }
}
