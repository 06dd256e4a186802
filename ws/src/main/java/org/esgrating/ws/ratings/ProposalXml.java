package org.esgrating.ws.ratings;

import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.Entry;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlConsequence;
import org.esgrating.ws.ratings.v1.XmlProposal;
import org.esgrating.ws.ratings.v1.XmlProposalDetails;
import org.esgrating.ws.soap.Xml;

/** Writes proposals. */
final class ProposalXml {

    private ProposalXml() {}

    static <X extends XmlProposal> X proposal(X xml, Proposal proposal) {
        Entry entry = proposal.entry();
        xml.setId(proposal.id());
        xml.setEntity(proposal.subject().id());
        xml.setEntityName(proposal.subject().name());
        xml.setMethodology(proposal.methodology());
        xml.setAction(proposal.verb().id());
        xml.setDate(Xml.date(entry.date()));
        xml.setStatus(proposal.status().id());
        xml.setStale(proposal.stale());
        xml.setOutcome(RatingMapper.XML.outcome(entry.outcome()));
        Entry.Correction correction = entry.correction();
        if (correction != null) {
            xml.setReplaces(correction.replaces());
            xml.setCorrectionReason(correction.reason());
        }
        xml.getRestates().addAll(proposal.restates());
        xml.setAuthor(proposal.author());
        xml.setProposedAt(Xml.dateTime(proposal.proposedAt()));
        xml.setClosing(Fields.closing(proposal.closing()));
        return xml;
    }

    static XmlProposalDetails details(ProposalDetails details, Language language) {
        Entry entry = details.proposal().entry();
        EvidenceXml evidence = new EvidenceXml(details.proposal().methodology(), language);
        XmlProposalDetails xml = proposal(new XmlProposalDetails(), details.proposal());
        xml.setDecision(evidence.decision(entry.decision()));
        xml.setGradeLimit(evidence.gradeLimit(entry.outcome()));
        xml.setAssessment(evidence.assessment(entry.assessment()));
        xml.setBefore(RatingMapper.XML.state(details.before()));
        xml.setLastAssessment(evidence.assessment(details.lastAssessment()));
        details.changes().forEach(change -> xml.getChange().add(evidence.change(change)));
        details.consequences().forEach(each -> xml.getConsequence().add(consequence(each)));
        xml.getRecordedAction().addAll(RatingMapper.XML.actions(details.recorded(), language));
        return xml;
    }

    private static XmlConsequence consequence(Entry entry) {
        XmlConsequence xml = new XmlConsequence();
        xml.setDate(Xml.date(entry.date()));
        Entry.Correction correction = entry.correction();
        if (correction != null) {
            xml.setReplaces(correction.replaces());
        }
        xml.setOutcome(RatingMapper.XML.outcome(entry.outcome()));
        return xml;
    }
}
