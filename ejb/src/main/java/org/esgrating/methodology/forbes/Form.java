package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.question.Questionnaire;

/**
 * One profile's questions and metrics.
 *
 * @param basis the id of the question that its environmental figures are divided by
 */
record Form(Questionnaire questionnaire, Metric score, List<ZScore> zScores, String basis) {}
