package org.esgrating.register.dossier;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.question.Submission;

/**
 * Changes to a dossier, by question. What is not named stays as it is; a blank answer or an empty text removes.
 *
 * @param dataDates as YYYY-MM-DD
 * @param notes for staff alone, and no part of the evidence
 * @param confirm the answers that were carried over and still hold; from an analyst, also the respondent's to accept
 */
public record DossierEdit(
        Submission submission,
        Map<String, String> sources,
        Map<String, String> dataDates,
        Map<String, String> notes,
        List<String> confirm) {

    public static DossierEdit of(Submission submission) {
        return new DossierEdit(submission, Map.of(), Map.of(), Map.of(), List.of());
    }

    public static DossierEdit confirming(List<String> questions) {
        return new DossierEdit(Submission.of(Map.of()), Map.of(), Map.of(), Map.of(), questions);
    }

    /** The ids that it names, each once. */
    public List<String> questions() {
        return Stream.of(
                        submission.answers().keySet(),
                        submission.reasons().keySet(),
                        submission.borrowed().keySet(),
                        sources.keySet(),
                        dataDates.keySet(),
                        notes.keySet(),
                        confirm)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }
}
