package org.esgrating.register.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.authoring.DefinitionCheck;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionCache;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.register.action.ApprovedEditions;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The methodologies and editions that a new definition may extend, and must fit. */
@ApplicationScoped
public class KnownEditions implements DefinitionCheck.Known {

    // A short definition may extend one that is as long as a built-in one.
    private static final int EXTENDED_LENGTH = 200_000;

    @Inject
    Catalog catalog;

    @Inject
    EditionCache cache;

    @Inject
    ApprovedEditions approved;

    @Inject
    BusinessClock clock;

    /** A check that knows of all that any node has approved. */
    DefinitionCheck check() {
        approved.refresh();
        return new DefinitionCheck(this);
    }

    /** Resolves, compiles and tries a definition as it was sent. */
    DefinitionCheck.Checked check(@Nullable String methodology, String definition) {
        Footprint.DEFINITION_CHARACTER.claim(Math.min(definition.length() + EXTENDED_LENGTH, Yaml.LONGEST));
        return check().check(DefinitionText.of(definition), methodology);
    }

    /** The methodology of a stored proposal, which may not exist yet. */
    ScorecardMethod methodOf(String methodology, String definition) {
        return scorecard(methodology).orElseGet(() -> new ScorecardMethod(DefinitionText.of(definition), builtIn()));
    }

    Edition compile(String methodology, String definition) {
        return methodOf(methodology, definition).compile(definition);
    }

    /** The built-in edition and the approved ones; none for a methodology that is only proposed. */
    List<Edition> released(String methodology) {
        approved.refresh();
        return scorecard(methodology).map(cache::all).orElse(List.of());
    }

    @Override
    public List<ScorecardMethod> builtIn() {
        return catalog.builtInScorecards();
    }

    @Override
    public boolean has(String id) {
        return catalog.find(id).isPresent();
    }

    @Override
    public Optional<ScorecardMethod> scorecard(String id) {
        return catalog.method(id);
    }

    @Override
    public List<Edition> editions(ScorecardMethod method) {
        return Stream.concat(Stream.of(cache.inForce(method, clock.today())), cache.all(method).stream())
                .toList();
    }
}
