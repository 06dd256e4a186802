package org.esgrating.ws.scoring;

import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.ws.scoring.v1.XmlCheck;
import org.esgrating.ws.scoring.v1.XmlCondition;
import org.esgrating.ws.scoring.v1.XmlGetQuestionnaireResponse;
import org.esgrating.ws.scoring.v1.XmlGroup;
import org.esgrating.ws.scoring.v1.XmlQuestion;
import org.esgrating.ws.scoring.v1.XmlSection;
import org.esgrating.ws.soap.Xml;

/** All that a client needs to build a form, with every text in both languages. */
record QuestionnaireXml(Questionnaire questionnaire) {

    XmlGetQuestionnaireResponse write(About about) {
        XmlGetQuestionnaireResponse xml = new XmlGetQuestionnaireResponse();
        xml.setMethodology(MethodologyMapper.XML.about(about));
        xml.setProfile(questionnaire.profile());
        questionnaire.sections().forEach(section -> xml.getSection().add(section(section)));
        questionnaire.checks().forEach(check -> xml.getCheck().add(check(check)));
        return xml;
    }

    private XmlSection section(Section section) {
        XmlSection xml = new XmlSection();
        xml.setId(section.id());
        xml.setLabel(Xml.both(section.label()));
        section.groups().forEach(group -> xml.getGroup().add(group(group)));
        return xml;
    }

    private XmlGroup group(Group group) {
        XmlGroup xml = new XmlGroup();
        xml.setId(group.id());
        xml.setLabel(Xml.both(group.label()));
        xml.setClause(Xml.both(group.clause()));
        xml.getRuling().addAll(group.rulings());
        group.questions().forEach(question -> xml.getQuestion().add(question(question)));
        return xml;
    }

    private XmlQuestion question(Question question) {
        XmlQuestion xml = new XmlQuestion();
        xml.setId(question.id());
        xml.setType(question.type().id());
        xml.setLabel(Xml.both(question.label()));
        xml.setHelp(Xml.both(question.help()));
        xml.setUnit(Xml.both(question.unit()));
        xml.setAllowed(Xml.both(question.allowed()));
        question.options().forEach(option -> xml.getOption().add(MethodologyMapper.XML.option(option)));
        xml.setRange(MethodologyMapper.XML.range(question.type().isNumeric() ? question.range() : null));
        xml.setStep(Xml.shown(question.step()));
        xml.setPresence(question.presence().id());
        xml.setDefaultValue(AnswersXml.write(question, question.fallback()));
        xml.setNeedsReason(question.needsReason());
        xml.setChangeable(question.changeable());
        xml.setBorrowable(question.borrowable());
        questionnaire.ignoredWhen(question).forEach(when -> xml.getIgnoredWhen().add(condition(when)));
        return xml;
    }

    private static XmlCheck check(Check check) {
        XmlCheck xml = new XmlCheck();
        xml.setId(check.id());
        xml.setCode(check.code());
        xml.setRefuses(check.refuses());
        xml.setMessage(Xml.both(check.message()));
        xml.setWhen(condition(check.when()));
        return xml;
    }

    private static XmlCondition condition(Condition condition) {
        XmlCondition xml = new XmlCondition();
        xml.setText(Xml.both(condition.describe()));
        if (condition instanceof Condition.Test test) {
            xml.setInput(test.input().id());
        }
        if (condition instanceof Condition.OneOf oneOf) {
            xml.setTest("one-of");
            oneOf.values().forEach(value -> xml.getValue().add(AnswersXml.write(oneOf.input(), value)));
        } else if (condition instanceof Condition.Within within) {
            xml.setTest("within");
            xml.setRange(MethodologyMapper.XML.range(within.interval()));
        } else if (condition instanceof Condition.Answered answered) {
            xml.setTest(answered.given() ? "answered" : "unanswered");
        } else if (condition instanceof Condition.All all) {
            xml.setTest("all");
            all.parts().forEach(part -> xml.getPart().add(condition(part)));
        } else if (condition instanceof Condition.Any any) {
            xml.setTest("any");
            any.parts().forEach(part -> xml.getPart().add(condition(part)));
        }
        return xml;
    }
}
