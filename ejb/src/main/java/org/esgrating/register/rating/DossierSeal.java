package org.esgrating.register.rating;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.esgrating.scoring.question.Value;
import org.esgrating.view.Doc;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** What a dossier held beside its answers when it was proposed. It is part of the action's evidence, and so of its hash. */
@Doc("The dossier as it was proposed.")
public record DossierSeal(long id, @Doc("By question.") Map<String, Provenance> provenance, List<SealedFile> files) {

    /** Where one answer came from. */
    @SchemaName("AnswerProvenance")
    public record Provenance(
            AnswerState state,
            String setBy,
            boolean byRespondent,
            Instant setAt,
            @Nullable String source,
            @Nullable LocalDate dataDate,

            @Doc("What the other side, staff or the respondent, had answered before.") @OmitNull @Nullable
            Value replaced) {}

    public record SealedFile(
            long id, @Nullable String question, @Nullable String document, String name, long size, String sha256) {}

    public Map<AnswerState, Long> countByState() {
        return provenance.values().stream()
                .collect(Collectors.groupingBy(Provenance::state, TreeMap::new, Collectors.counting()));
    }

    /** The accounts that set any of the answers. */
    public Set<String> authors() {
        return provenance.values().stream()
                .filter(each -> !each.byRespondent())
                .map(Provenance::setBy)
                .collect(Collectors.toSet());
    }
}
