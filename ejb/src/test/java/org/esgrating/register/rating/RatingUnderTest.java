package org.esgrating.register.rating;

import java.time.LocalDate;

/** One rating and a calendar, in memory or in the database. */
public interface RatingUnderTest {

    void setToday(LocalDate today);

    /** Proposes and approves, and returns the row that was asked for. */
    Entry approve(ActionRequest request);

    void runTimer();

    History history();

    /** The state in the words of {@link Asks#describe}, or "none". */
    String on(LocalDate day);
}
