package org.esgrating.ws.scoring;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.ws.scoring.v1.XmlGrade;
import org.esgrating.ws.scoring.v1.XmlMethodology;
import org.esgrating.ws.scoring.v1.XmlProfile;
import org.esgrating.ws.scoring.v1.XmlRange;
import org.esgrating.ws.scoring.v1.XmlRuling;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** What a methodology is, with every text in both languages. */
final class MethodologyXml {

    private MethodologyXml() {}

    static XmlMethodology about(About about) {
        XmlMethodology xml = new XmlMethodology();
        xml.setId(about.id());
        xml.setKind(Xml.constant(about.kind()));
        xml.setEdition(about.edition());
        xml.setEditionHash(about.hash());
        xml.setName(Xml.both(about.name()));
        xml.setPublisher(Xml.both(about.publisher()));
        xml.setSource(Xml.both(about.source()));
        xml.setDisclaimer(Xml.both(about.disclaimer()));
        xml.setCaveat(Xml.both(about.caveat()));
        about.profiles().forEach(profile -> xml.getProfile().add(profile(profile)));
        about.grades().forEach(grade -> xml.getGrade().add(grade(grade)));
        about.rulings().forEach(ruling -> xml.getRuling().add(ruling(ruling)));
        return xml;
    }

    static @Nullable XmlRange range(@Nullable Interval interval) {
        if (interval == null) {
            return null;
        }
        XmlRange xml = new XmlRange();
        xml.setMin(Xml.shown(interval.low()));
        xml.setMinIncluded(interval.lowIncluded());
        xml.setMax(Xml.shown(interval.high()));
        xml.setMaxIncluded(interval.highIncluded());
        return xml;
    }

    private static XmlProfile profile(Profile profile) {
        XmlProfile xml = new XmlProfile();
        xml.setId(profile.id());
        xml.setLabel(Xml.both(profile.label()));
        xml.setHelp(Xml.both(profile.help()));
        xml.getEntity().addAll(profile.entities());
        return xml;
    }

    private static XmlGrade grade(Grade grade) {
        XmlGrade xml = new XmlGrade();
        xml.setId(grade.id());
        xml.setLabel(Xml.both(grade.label()));
        xml.setScores(range(grade.scores()));
        xml.setOrdered(grade.ordered());
        return xml;
    }

    private static XmlRuling ruling(Ruling ruling) {
        XmlRuling xml = new XmlRuling();
        xml.setId(ruling.id());
        xml.setText(Xml.both(ruling.text()));
        xml.setDecision(Xml.both(ruling.decision()));
        xml.setAssumed(ruling.assumed());
        ruling.alternatives().forEach(reading -> xml.getAlternative().add(Xml.both(reading)));
        return xml;
    }
}
