package org.esgrating.ws.ratings;

import java.time.LocalDate;
import java.util.Objects;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.StatisticsService;
import org.esgrating.register.statistics.Transitions;
import org.esgrating.ws.ratings.v1.XmlGetDistributionRequest;
import org.esgrating.ws.ratings.v1.XmlGetDistributionResponse;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsRequest;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsResponse;
import org.esgrating.ws.ratings.v1.XmlGradeShare;
import org.esgrating.ws.ratings.v1.XmlTransitionCell;
import org.esgrating.ws.ratings.v1.XmlTransitionRow;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** The distribution of grades, and the transition matrix. */
final class StatisticsOperations {

    private StatisticsOperations() {}

    static XmlGetDistributionResponse getDistribution(XmlGetDistributionRequest request, SoapCall call) {
        LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
        EntityKind kind = Fields.kind(request.getKind(), call.faults());
        call.faults().check();
        Distribution found = SoapCall.bean(StatisticsService.class).distribution(request.getMethodology(), asOf, kind);
        XmlGetDistributionResponse xml = new XmlGetDistributionResponse();
        xml.setMethodology(found.methodology());
        xml.setAsOf(Xml.date(found.asOf()));
        found.grades().forEach((grade, count) -> {
            XmlGradeShare share = new XmlGradeShare();
            share.setGrade(grade);
            share.setCount(count);
            share.setShare(Xml.shown(found.share(count)));
            xml.getGrade().add(share);
        });
        xml.setActive(found.active());
        xml.setSuspended(found.suspended());
        xml.setExpired(found.expired());
        xml.setWithdrawn(found.withdrawn());
        return xml;
    }

    static XmlGetTransitionsResponse getTransitions(XmlGetTransitionsRequest request, SoapCall call) {
        LocalDate from = Xml.date("from", request.getFrom(), call.faults());
        LocalDate to = Xml.date("to", request.getTo(), call.faults());
        EntityKind kind = Fields.kind(request.getKind(), call.faults());
        call.faults().check();
        Transitions found = SoapCall.bean(StatisticsService.class)
                .transitions(request.getMethodology(), Objects.requireNonNull(from), to, kind);
        XmlGetTransitionsResponse xml = new XmlGetTransitionsResponse();
        xml.setMethodology(found.methodology());
        xml.setFrom(Xml.date(found.from()));
        xml.setTo(Xml.date(found.to()));
        found.rows().forEach(each -> xml.getRow().add(row(each)));
        return xml;
    }

    private static XmlTransitionRow row(Transitions.Row row) {
        XmlTransitionRow xml = new XmlTransitionRow();
        xml.setGrade(row.grade());
        xml.setCount(row.total());
        row.grades().forEach((grade, count) -> xml.getTo().add(cell(row, grade, count)));
        xml.setSuspended(cell(row, null, row.suspended()));
        xml.setWithdrawn(cell(row, null, row.withdrawn()));
        xml.getWithdrawn().setShareWithoutWithdrawn(null);
        return xml;
    }

    private static XmlTransitionCell cell(Transitions.Row row, @Nullable String grade, long count) {
        XmlTransitionCell xml = new XmlTransitionCell();
        xml.setGrade(grade);
        xml.setCount(count);
        xml.setShare(Xml.shown(row.share(count)));
        xml.setShareWithoutWithdrawn(Xml.shown(row.shareWithoutWithdrawn(count)));
        return xml;
    }
}
