package org.esgrating.ws.scoring;

import java.math.BigDecimal;
import java.util.Iterator;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.Level;
import org.esgrating.scoring.rule.Match;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.Trace;
import org.esgrating.ws.common.v1.XmlGradeStep;
import org.esgrating.ws.common.v1.XmlLevel;
import org.esgrating.ws.common.v1.XmlMatch;
import org.esgrating.ws.common.v1.XmlTrace;
import org.esgrating.ws.common.v1.XmlTraceInput;
import org.esgrating.ws.common.v1.XmlTraceStep;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** A calculation step by step, in one language. */
public record TraceXml(Language language) {

    XmlTrace trace(Trace trace, @Nullable Score score) {
        XmlTrace xml = new XmlTrace();
        TraceStep root = trace.score();
        if (root != null && score != null) {
            xml.setScore(root(root, score.shown()));
        }
        trace.grading().forEach(step -> xml.getGrading().add(gradeStep(step)));
        return xml;
    }

    /** The tree of steps, whose contributions add up to the score exactly as it is shown. */
    public XmlTraceStep root(TraceStep root, BigDecimal shownScore) {
        XmlTraceStep xml = step(root, shownScore);
        xml.setValue(shownScore);
        return xml;
    }

    public XmlGradeStep gradeStep(GradeStep step) {
        XmlGradeStep xml = new XmlGradeStep();
        xml.setId(step.id());
        xml.setLabel(step.label().in(language));
        xml.setClause(step.clause().in(language));
        step.inputs().forEach(used -> xml.getInput().add(input(used)));
        xml.setExplanation(step.explanation().in(language));
        Grade from = step.from();
        xml.setFromGrade(from == null ? null : from.id());
        xml.setToGrade(step.to().id());
        xml.getRuling().addAll(step.rulings());
        return xml;
    }

    private XmlTraceStep step(TraceStep step, BigDecimal contribution) {
        XmlTraceStep xml = new XmlTraceStep();
        xml.setId(step.id());
        xml.setKind(step.kind());
        xml.setLabel(step.label().in(language));
        xml.setClause(step.clause().in(language));
        step.inputs().forEach(used -> xml.getInput().add(input(used)));
        step.matches().forEach(match -> xml.getMatch().add(match(match)));
        Level level = step.level();
        if (level != null) {
            xml.setLevel(new XmlLevel());
            xml.getLevel().setId(level.id());
            xml.getLevel().setLabel(level.label().in(language));
        }
        Rational value = step.value();
        xml.setValue(Xml.shown(value));
        xml.setExactValue(value == null ? null : value.toString());
        xml.setWeight(step.weight().shown());
        xml.setContribution(contribution);
        xml.getRuling().addAll(step.rulings());
        Iterator<BigDecimal> shares = step.shownContributions(contribution).iterator();
        step.steps().forEach(part -> xml.getStep().add(step(part, shares.next())));
        return xml;
    }

    private XmlTraceInput input(TraceInput used) {
        XmlTraceInput xml = new XmlTraceInput();
        xml.setId(used.input().id());
        xml.setLabel(used.input().label().in(language));
        xml.setState(Xml.constant(used.state()));
        xml.setValue(AnswersXml.write(used.input(), used.value()));
        xml.setText(used.describe().in(language));
        xml.setUnit(Xml.in(used.input().unit(), language));
        xml.setReason(used.reason());
        xml.setBorrowedFrom(used.borrowedFrom());
        return xml;
    }

    private XmlMatch match(Match match) {
        XmlMatch xml = new XmlMatch();
        xml.setKind(Xml.constant(match.kind()));
        xml.setText(match.text().in(language));
        xml.getQuestion().addAll(match.questions());
        xml.setMet(match.met());
        xml.setValue(Xml.shown(match.value()));
        return xml;
    }
}
