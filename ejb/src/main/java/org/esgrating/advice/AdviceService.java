package org.esgrating.advice;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.time.BusinessClock;

/** Advice for the scorecards. It stores nothing. Each method refuses with every fault of its request. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class AdviceService {

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    public Advice advise(String methodology, AdviceRequest request) {
        StrangerLimit.countRequest();
        return adviser(methodology, request).advice();
    }

    /** Only what is still open: cheap enough for a form that updates as one types. */
    public Range range(String methodology, ScoreRequest request) {
        return adviser(methodology, AdviceRequest.of(request, null)).range();
    }

    /** Scores both, and attributes the change to factors. A fault's id starts with its side: {@code before.population}. */
    public Comparison compare(String methodology, ScoreRequest before, ScoreRequest after) {
        List<ScoreResult> results = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (String side : List.of("before", "after")) {
            try {
                results.add(catalog.scorecard(methodology).score(side.equals("before") ? before : after, true));
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.INVALID) {
                    throw refusal;
                }
                refusal.faults()
                        .forEach(
                                fault -> faults.add(new Fault(side + "." + fault.id(), fault.code(), fault.message())));
            }
        }
        Refusal.ifAny(faults);
        return Comparison.of(results.get(0), results.get(1));
    }

    private Adviser adviser(String methodology, AdviceRequest request) {
        LocalDate given = request.request().asOf();
        LocalDate asOf = given == null ? clock.today() : given;
        return new Adviser(catalog.scorecard(methodology).edition(asOf), request, asOf);
    }
}
