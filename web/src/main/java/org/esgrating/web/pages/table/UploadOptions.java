package org.esgrating.web.pages.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What is to be done with a table.
 *
 * @param kind a methodology's id, {@code portfolio} or {@code entities}
 * @param choice one of the kind's {@link Kind#choices}
 * @param asOf fixed at the upload, so that a download on the next day is of the same date
 * @param joined the suggested matches of names that the user has accepted
 * @param skipRegistered whether an import passes over the entities that the register has
 */
public record UploadOptions(
        String kind,
        @Nullable String choice,
        LocalDate asOf,
        ReadOptions reading,
        List<NearMatch> joined,
        boolean skipRegistered) {
    UploadOptions assigning(Assignment assignment) {
        return new UploadOptions(kind, choice, asOf, reading.with(assignment), joined, skipRegistered);
    }

    /** @throws Refusal if one name is joined to two companies */
    UploadOptions joining(List<NearMatch> matches) {
        Set<String> names = new HashSet<>();
        for (NearMatch match : matches) {
            if (!names.add(match.name())) {
                Text message = Text.of(
                        "Название %s отмечено в двух парах; выберите одну.",
                        "The name %s is ticked in two pairs; choose one.", Text.quoted(match.name()));
                throw new Refusal(Refusal.Kind.INVALID, "match", Codes.DUPLICATE, message);
            }
        }
        return new UploadOptions(kind, choice, asOf, reading, matches, skipRegistered);
    }

    /** A ranking's reading. Its choice is a profile under Forbes, and a base under INFRAGREEN. */
    CohortOptions cohort() {
        Map<String, String> aliases = new LinkedHashMap<>();
        joined.forEach(match -> aliases.put(match.name(), match.nearKey()));
        return new CohortOptions(choice, choice, reading, aliases);
    }
}
