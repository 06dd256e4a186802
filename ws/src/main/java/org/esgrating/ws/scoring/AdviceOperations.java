package org.esgrating.ws.scoring;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.advice.Advice;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.AdviceService;
import org.esgrating.advice.Change;
import org.esgrating.advice.Comparison;
import org.esgrating.advice.Preference;
import org.esgrating.advice.WayUp;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.request.Bodies;
import org.esgrating.request.Faults;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.ws.scoring.v1.XmlAdviseRequest;
import org.esgrating.ws.scoring.v1.XmlAdviseResponse;
import org.esgrating.ws.scoring.v1.XmlChangeCost;
import org.esgrating.ws.scoring.v1.XmlCompareRequest;
import org.esgrating.ws.scoring.v1.XmlCompareResponse;
import org.esgrating.ws.scoring.v1.XmlComparedAnswers;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Advice on one questionnaire, and the comparison of two. */
final class AdviceOperations {

    private AdviceOperations() {}

    static XmlAdviseResponse advise(XmlAdviseRequest xml, SoapCall call) {
        Faults faults = call.faults();
        ScoreRequest subject = new ScoreRequest(
                xml.getProfile(), Xml.date("asOf", xml.getAsOf(), faults), AnswersXml.read(xml.getAnswer(), faults));
        Map<String, BigDecimal> costs = new LinkedHashMap<>();
        for (XmlChangeCost cost : xml.getCost()) {
            if (costs.put(cost.getId(), cost.getAmount()) != null) {
                faults.add(Bodies.repeated("costs." + cost.getId()));
            }
        }
        AdviceRequest request = new AdviceRequest(
                subject, xml.getTarget(), xml.getLocked(), costs, preference(xml.getPrefer(), faults));
        Advice advice =
                faults.checkWith(() -> SoapCall.bean(AdviceService.class).advise(xml.getMethodology(), request));
        XmlAdviseResponse response = AdviceMapper.XML.advice(advice, call.language());
        if (xml.getPrefer() != null) {
            addEfforts(advice.wayUp().paths(), response);
        }
        return response;
    }

    /** A client of the released schema would fail on this element, so it has to be asked for. */
    private static void addEfforts(List<WayUp.Path> paths, XmlAdviseResponse response) {
        for (int path = 0; path < paths.size(); path++) {
            List<Change> changes = paths.get(path).changes();
            for (int i = 0; i < changes.size(); i++) {
                response.getPath()
                        .get(path)
                        .getChange()
                        .get(i)
                        .setEffort(changes.get(i).effortId());
            }
        }
    }

    private static Preference preference(@Nullable String id, Faults faults) {
        List<String> known = Stream.of(Preference.values()).map(Preference::id).toList();
        if (id != null && !known.contains(id)) {
            faults.add(LifecycleFaults.unknownOption("prefer", id, known));
        }
        return Preference.PRACTICAL.id().equals(id) ? Preference.PRACTICAL : Preference.FEWEST_CHANGES;
    }

    static XmlCompareResponse compare(XmlCompareRequest xml, SoapCall call) {
        Faults faults = call.faults();
        ScoreRequest before = side("before", xml.getBefore(), faults);
        ScoreRequest after = side("after", xml.getAfter(), faults);
        Comparison comparison =
                faults.checkWith(() -> SoapCall.bean(AdviceService.class).compare(xml.getMethodology(), before, after));
        XmlCompareResponse response = new XmlCompareResponse();
        response.setComparison(AdviceMapper.XML.comparison(comparison, call.language()));
        return response;
    }

    private static ScoreRequest side(String name, XmlComparedAnswers xml, Faults faults) {
        return new ScoreRequest(
                xml.getProfile(),
                Xml.date(name + ".asOf", xml.getAsOf(), faults),
                AnswersXml.read(xml.getAnswer(), name + ".", faults));
    }
}
