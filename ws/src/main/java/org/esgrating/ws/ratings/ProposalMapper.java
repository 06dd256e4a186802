package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.proposal.AnswerChange;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.register.rating.Outcome;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.worklist.Review;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.ws.common.v1.XmlAnswer;
import org.esgrating.ws.common.v1.XmlValue;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlAnswerChange;
import org.esgrating.ws.ratings.v1.XmlAssessment;
import org.esgrating.ws.ratings.v1.XmlConsequence;
import org.esgrating.ws.ratings.v1.XmlDecision;
import org.esgrating.ws.ratings.v1.XmlGetEvidenceResponse;
import org.esgrating.ws.ratings.v1.XmlGradeLimit;
import org.esgrating.ws.ratings.v1.XmlOutcome;
import org.esgrating.ws.ratings.v1.XmlProposal;
import org.esgrating.ws.ratings.v1.XmlProposalDetails;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.ratings.v1.XmlReview;
import org.esgrating.ws.ratings.v1.XmlReviewDue;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of what a reader never sees: proposals, decisions, assessments and reviews. */
@Mapper(config = XmlMapping.class, imports = XmlValue.class)
interface ProposalMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    ProposalMapper XML = new ProposalMapperImpl();

    @Mapping(target = "entity", source = "proposal.subject.id")
    @Mapping(target = "entityName", source = "proposal.subject.name")
    @Mapping(target = "action", expression = "java(proposal.verb().id())")
    @Mapping(target = "date", source = "proposal.entry.date")
    @Mapping(target = "outcome", source = "proposal.entry.outcome")
    @Mapping(target = "replaces", source = "proposal.entry.correction.replaces")
    @Mapping(target = "correctionReason", source = "proposal.entry.correction.reason")
    @interface ProposalElements {}

    @ProposalElements
    XmlProposal proposal(Proposal proposal);

    default XmlProposalDetails details(ProposalDetails details, Language language) {
        return details(
                details.proposal(),
                details,
                new StoredAnswers(details.proposal().methodology()),
                language);
    }

    @ProposalElements
    @Mapping(target = "decision", source = "proposal.entry.outcome.decision")
    @Mapping(target = "gradeLimit", source = "proposal.entry.outcome.limit")
    @Mapping(target = "assessment", source = "proposal.entry.outcome.assessment")
    @Mapping(target = "change", source = "details.changes")
    @Mapping(target = "consequence", source = "details.consequences")
    @Mapping(target = "recordedAction", source = "details.recorded")
    XmlProposalDetails details(
            Proposal proposal, ProposalDetails details, @Context StoredAnswers stored, @Context Language language);

    @RatingMapper.ActionElements
    @Mapping(target = "entityName", source = "subject.name")
    @Mapping(target = "decision", source = "entry.outcome.decision")
    @Mapping(target = "gradeLimit", source = "entry.outcome.limit")
    @Mapping(target = "assessment", source = "basis")
    XmlGetEvidenceResponse evidence(Evidence evidence, @Context StoredAnswers stored, @Context Language language);

    /** Only a request has the element {@code incident}, since a released client does not know it. */
    @Mapping(target = "action", source = "verb")
    @Mapping(target = "deviation", source = "deviation.description")
    @Mapping(target = "deviationReason", source = "deviation.reason")
    @Mapping(target = "answer", source = "submission")
    @Mapping(target = "incident", ignore = true)
    XmlDecision decision(Decision decision, @Context StoredAnswers stored);

    @Mapping(target = ".", source = "figures")
    @Mapping(target = "answer", source = "submission")
    XmlAssessment assessment(Assessment assessment, @Context StoredAnswers stored);

    @Mapping(target = "before", expression = "java(stored.value(new XmlValue(), change.id(), change.before()))")
    @Mapping(target = "after", expression = "java(stored.value(new XmlValue(), change.id(), change.after()))")
    XmlAnswerChange change(AnswerChange change, @Context StoredAnswers stored, @Context Language language);

    @Mapping(target = "replaces", source = "correction.replaces")
    XmlConsequence consequence(Entry entry);

    XmlGradeLimit limit(String id, Text message, @Context Language language);

    XmlReview review(Review review);

    @Mapping(target = "quarter", source = "quarters")
    XmlReviewDue due(ReviewDue due);

    default @Nullable XmlGradeLimit limit(@Nullable GradeLimit limit, @Context Language language) {
        return limit == null ? null : limit(limit.id(), limit.label(), language);
    }

    default List<XmlAnswer> answers(@Nullable Submission sent, @Context StoredAnswers stored) {
        return stored.answers(sent);
    }

    default @Nullable XmlOutcome outcome(@Nullable Outcome outcome) {
        return RatingMapper.XML.outcome(outcome);
    }

    default @Nullable XmlRatingState state(@Nullable RatingState state) {
        return RatingMapper.XML.state(state);
    }

    default List<XmlAction> actions(List<PublishedAction> actions, @Context Language language) {
        return RatingMapper.XML.actions(actions, language);
    }
}
