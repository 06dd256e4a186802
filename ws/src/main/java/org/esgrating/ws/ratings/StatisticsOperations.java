package org.esgrating.ws.ratings;

import java.time.LocalDate;
import java.util.Objects;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.StatisticsService;
import org.esgrating.register.statistics.Transitions;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlGetDistributionRequest;
import org.esgrating.ws.ratings.v1.XmlGetDistributionResponse;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsRequest;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsResponse;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** The distribution of grades, and the transition matrix. */
public interface StatisticsOperations extends Ratings {

    @Override
    default XmlGetDistributionResponse getDistribution(XmlGetDistributionRequest request) {
        return SoapCall.answer(call -> {
            LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
            EntityKind kind = Fields.kind(request.getKind(), call.faults());
            call.faults().check();
            Distribution found =
                    SoapCall.bean(StatisticsService.class).distribution(request.getMethodology(), asOf, kind);
            return BankMapper.XML.distribution(found, found.shares());
        });
    }

    @Override
    default XmlGetTransitionsResponse getTransitions(XmlGetTransitionsRequest request) {
        return SoapCall.answer(call -> {
            LocalDate from = Xml.date("from", request.getFrom(), call.faults());
            LocalDate to = Xml.date("to", request.getTo(), call.faults());
            EntityKind kind = Fields.kind(request.getKind(), call.faults());
            call.faults().check();
            Transitions found = SoapCall.bean(StatisticsService.class)
                    .transitions(request.getMethodology(), Objects.requireNonNull(from), to, kind);
            return BankMapper.XML.transitions(found);
        });
    }
}
