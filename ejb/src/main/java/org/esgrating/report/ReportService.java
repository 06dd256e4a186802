package org.esgrating.report;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.esgrating.advice.Wishes;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Reports on trial scores. It stores nothing. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ReportService {

    private static final int LONGEST_NAME = 500;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /** Scores the request and gives the PDF, which says that it is not a rating. */
    public byte[] trial(String methodology, ScoreRequest request, @Nullable String name, Language language) {
        return trial(methodology, request, name, Wishes.PRACTICAL, language);
    }

    /** The same, with the advice that the user has asked for. */
    public byte[] trial(
            String methodology, ScoreRequest request, @Nullable String name, Wishes wishes, Language language) {
        ScorecardService service = catalog.scorecard(methodology);
        Faults faults = new Faults();
        String subject = name == null || name.isBlank() ? null : name.strip();
        if (subject != null) {
            UserText.check("name", subject, LONGEST_NAME).ifPresent(faults::add);
        }
        ScoreResult result = faults.checkWith(() -> service.score(request, true));
        return Pdf.of(
                new Report(
                        subject,
                        service.edition(result.asOf()),
                        request.submission(),
                        result,
                        null,
                        clock.today(),
                        wishes),
                language);
    }
}
