package org.esgrating.ws.scoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.TierEntry;
import org.esgrating.request.Bodies;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.ws.scoring.v1.XmlJuror;
import org.esgrating.ws.scoring.v1.XmlParticipant;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankSource;
import org.esgrating.ws.scoring.v1.XmlSourceResult;

/** Reads a cohort from its elements. */
public final class CohortXml {
    private CohortXml() {}

    public static ForbesRequest forbes(XmlRankRequest xml, Faults faults) {
        refuseIf(xml.getBase() != null, "base", faults);
        refuseIf(!xml.getSource().isEmpty(), "source", faults);
        refuseIf(!xml.getResult().isEmpty(), "result", faults);
        refuseIf(!xml.getAlias().isEmpty(), "alias", faults);
        List<Participant> participants = new ArrayList<>();
        for (XmlParticipant each : xml.getParticipant()) {
            String path = "participants[" + participants.size() + "].answers.";
            Submission submission = AnswersXml.read(each.getAnswer(), path, faults);
            participants.add(
                    new Participant(each.getKey(), each.getName(), each.getIndustry(), each.getProfile(), submission));
        }
        List<Juror> jury = new ArrayList<>();
        for (XmlJuror each : xml.getJuror()) {
            Map<String, String> votes = new LinkedHashMap<>();
            String path = "jury[" + jury.size() + "].votes.";
            each.getVote().forEach(vote -> putOnce(votes, vote.getKey(), vote.getChoice(), path, faults));
            jury.add(new Juror(each.getName(), each.getConflict(), votes));
        }
        return new ForbesRequest(participants, jury);
    }

    public static InfragreenRequest infragreen(XmlRankRequest xml, Faults faults) {
        refuseIf(!xml.getParticipant().isEmpty(), "participant", faults);
        refuseIf(!xml.getJuror().isEmpty(), "juror", faults);
        Map<String, String> aliases = new LinkedHashMap<>();
        xml.getAlias().forEach(alias -> putOnce(aliases, alias.getFrom(), alias.getTo(), "aliases.", faults));
        return new InfragreenRequest(
                xml.getBase(),
                xml.getSource().stream().map(CohortXml::source).toList(),
                xml.getResult().stream().map(CohortXml::result).toList(),
                aliases);
    }

    private static SourceEntry source(XmlRankSource xml) {
        List<TierEntry> tiers = xml.getTier().stream()
                .map(tier -> new TierEntry(tier.getName(), tier.getFrom(), tier.getTo()))
                .toList();
        return new SourceEntry(
                xml.getId(),
                xml.getName(),
                xml.getGroup(),
                xml.getType(),
                xml.getMin(),
                xml.getMax(),
                xml.getSize(),
                xml.isLowerIsBetter(),
                tiers.isEmpty() ? null : tiers);
    }

    private static ResultEntry result(XmlSourceResult xml) {
        return new ResultEntry(
                xml.getKey(),
                xml.getName(),
                xml.getIndustry(),
                xml.getSource(),
                xml.getValue(),
                xml.getTier(),
                xml.getPlace(),
                xml.getPoints());
    }

    private static void putOnce(Map<String, String> map, String key, String value, String path, Faults faults) {
        if (map.put(key, value) != null) {
            faults.add(Bodies.repeated(path + key));
        }
    }

    private static void refuseIf(boolean given, String element, Faults faults) {
        if (given) {
            faults.add(new Fault(
                    element,
                    Codes.UNKNOWN_FIELD,
                    Text.of(
                            "Элемент %s относится к другой методологии. Для forbes допускаются participant и juror, для infragreen — base, source, result и alias.",
                            "The element %s belongs to another methodology. forbes takes participant and juror; infragreen takes base, source, result and alias.",
                            element)));
        }
    }
}
