package org.esgrating.ws.ratings;

import static java.util.Objects.requireNonNull;

import org.esgrating.register.action.LiveAssessment;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ReleasedEdition;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlAffectedRating;
import org.esgrating.ws.ratings.v1.XmlDefinitionFile;
import org.esgrating.ws.ratings.v1.XmlEditionProposal;
import org.esgrating.ws.ratings.v1.XmlEditionResult;
import org.esgrating.ws.ratings.v1.XmlGetEditionImpactResponse;
import org.esgrating.ws.ratings.v1.XmlReleasedEdition;
import org.esgrating.ws.soap.Xml;

/** Writes editions and their impact. */
final class EditionXml {

    private EditionXml() {}

    static XmlReleasedEdition released(ReleasedEdition edition) {
        XmlReleasedEdition xml = new XmlReleasedEdition();
        xml.setEdition(edition.name());
        xml.setEditionHash(edition.hash());
        xml.setBuiltIn(edition.proposalId() == null);
        xml.setEffectiveFrom(Xml.date(edition.effectiveFrom()));
        xml.setProposal(edition.proposalId());
        xml.setInForce(edition.inForce());
        return xml;
    }

    static XmlDefinitionFile file(String definition) {
        XmlDefinitionFile xml = new XmlDefinitionFile();
        xml.setDefinition(definition);
        return xml;
    }

    static XmlEditionProposal proposal(EditionProposal proposal) {
        XmlEditionProposal xml = new XmlEditionProposal();
        xml.setId(proposal.id());
        xml.setMethodology(proposal.methodology());
        xml.setEdition(proposal.name());
        xml.setEditionHash(proposal.hash());
        xml.setEffectiveFrom(Xml.date(proposal.effectiveFrom()));
        xml.setReason(proposal.reason());
        xml.setAuthor(proposal.author());
        xml.setProposedAt(Xml.dateTime(proposal.proposedAt()));
        xml.setStatus(proposal.status().id());
        xml.setClosing(Fields.closing(proposal.closing()));
        return xml;
    }

    static XmlGetEditionImpactResponse impact(Impact impact, Language language) {
        XmlGetEditionImpactResponse xml = new XmlGetEditionImpactResponse();
        xml.setProposal(proposal(requireNonNull(impact.proposal())));
        xml.setChecked(impact.checked());
        xml.setUnchanged(impact.count(Impact.Effect.UNCHANGED));
        xml.setUp(impact.count(Impact.Effect.UP));
        xml.setDown(impact.count(Impact.Effect.DOWN));
        xml.setChanged(impact.count(Impact.Effect.CHANGED));
        xml.setRefused(impact.count(Impact.Effect.REFUSED));
        impact.affected().forEach(each -> xml.getRating().add(affected(each, language)));
        xml.setNext(impact.next());
        return xml;
    }

    private static XmlAffectedRating affected(Impact.Affected affected, Language language) {
        LiveAssessment rating = affected.rating();
        Assessment after = affected.result();
        XmlAffectedRating xml = new XmlAffectedRating();
        xml.setEntity(rating.subject().id());
        xml.setName(rating.subject().name());
        xml.setAction(rating.actionId());
        xml.setRating(RatingMapper.XML.state(rating.state()));
        xml.setEffect(affected.effect().id());
        xml.setBefore(result(rating.assessment()));
        xml.setAfter(after == null ? null : result(after));
        affected.faults().forEach(fault -> xml.getError().add(Xml.error(fault, language)));
        return xml;
    }

    private static XmlEditionResult result(Assessment assessment) {
        Assessment.Figures figures = assessment.figures();
        XmlEditionResult xml = new XmlEditionResult();
        xml.setEdition(assessment.edition());
        xml.setGrade(assessment.grade());
        xml.setScore(figures == null ? null : figures.score());
        return xml;
    }
}
