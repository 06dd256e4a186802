package org.esgrating.register.edition;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.authoring.Compatibility;
import org.esgrating.authoring.DefinitionCheck;
import org.esgrating.authoring.EditionForm;
import org.esgrating.authoring.WorkedCase;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.scorecard.Edition;
import org.jspecify.annotations.Nullable;

/** Says what a proposed edition changes, and tries a definition before it is proposed. It stores nothing. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class EditionChangesService {

    @Inject
    EditionRows rows;

    @Inject
    KnownEditions known;

    @Inject
    Catalog catalog;

    @Inject
    Caller caller;

    /** A definition that has passed every check, and what it would change if it took effect today. */
    public record Checked(Edition edition, EditionChanges changes) {}

    /** Against the edition that is in force just before it. */
    public EditionChanges changes(long proposalId) {
        WholeRegister.require(caller);
        EditionProposal proposal = rows.get(proposalId);
        String definition = rows.definition(proposalId);
        Footprint.DEFINITION_CHARACTER.claim(definition.length());
        DefinitionCheck check = known.check();
        ScorecardMethod method = known.methodOf(proposal.methodology(), definition);
        Edition edition = method.read(DefinitionText.of(definition));
        Edition before = known.released(proposal.methodology()).isEmpty() ? null : method.builtIn();
        for (EditionProposal earlier : rows.approved(proposal.methodology())) {
            if (earlier.id() == proposalId || earlier.effectiveFrom().isAfter(proposal.effectiveFrom())) {
                break;
            }
            before = check.edition(earlier.methodology() + "/" + earlier.name()).orElse(before);
        }
        boolean first = before == null || before.about().hash().equals(proposal.hash());
        return changes(check, method, edition, first ? null : before);
    }

    /**
     * Checks a definition as a proposal would be, but for its name and date.
     *
     * @param methodology null to take the id that the definition gives
     * @throws Refusal with every fault
     */
    public Checked check(@Nullable String methodology, @Nullable String definition) {
        WholeRegister.require(caller);
        if (definition == null || definition.isBlank()) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(Fault.required("definition")));
        }
        DefinitionCheck.Checked checked = known.check(methodology, definition);
        String id = checked.method().id();
        Refusal.ifAny(Compatibility.faults(checked.edition(), known.released(id)));
        DefinitionCheck check = known.check();
        return new Checked(
                checked.edition(),
                changes(
                        check,
                        checked.method(),
                        checked.edition(),
                        check.edition(id).orElse(null)));
    }

    /** The parameters and weights of a built-in or approved edition. */
    public EditionForm form(String methodology, String name) {
        WholeRegister.require(caller);
        List<Edition> released =
                known.released(catalog.scorecard(methodology).method().id());
        return released.stream()
                .filter(each -> each.about().edition().equals(name))
                .findFirst()
                .map(EditionForm::of)
                .orElseThrow(() -> EditionFaults.noEdition(
                        methodology,
                        name,
                        released.stream().map(each -> each.about().edition()).toList()));
    }

    private static EditionChanges changes(
            DefinitionCheck check, ScorecardMethod method, Edition edition, @Nullable Edition previous) {
        Optional<Edition> before = Optional.ofNullable(previous).or(() -> check.origin(edition));
        return new EditionChanges(
                edition.about().name(),
                previous == null,
                before.map(each -> each.about().id() + "/" + each.about().edition())
                        .orElse(null),
                before.map(each -> check.changes(each, method, edition)).orElse(List.of()),
                Yaml.parse(edition.definition()).each("cases", entry -> new WorkedCase(entry).name()));
    }
}
