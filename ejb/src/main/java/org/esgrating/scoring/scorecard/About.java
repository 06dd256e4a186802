package org.esgrating.scoring.scorecard;

import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.esgrating.view.FixedValues;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * What a user is told about one edition of a methodology, be it a scorecard or a ranking.
 *
 * @param revision rises from 1 when a release of the product corrects a built-in edition, which keeps its name
 * @param hash the SHA-256 of its definition, in hexadecimal
 * @param caveat to be shown with every result
 * @param guidance what to bear in mind when answering, beyond any one question
 */
@SchemaName("Methodology")
@BothLanguages
public record About(
        String id,
        Kind kind,
        String edition,
        int revision,

        @Shown("editionHash") @Doc("The SHA-256 of the definition.")
        String hash,

        Text name,
        Text publisher,
        Text source,
        @Nullable Text caveat,
        List<Profile> profiles,
        @Doc("Best first.") List<Grade> grades,
        List<Ruling> rulings,
        @Doc("What to bear in mind when answering.") List<Text> guidance,
        List<RequestedDocument> documents) {

    /** The first revision of an edition. */
    public About(
            String id,
            Kind kind,
            String edition,
            String hash,
            Text name,
            Text publisher,
            Text source,
            @Nullable Text caveat,
            List<Profile> profiles,
            List<Grade> grades,
            List<Ruling> rulings) {
        this(
                id, kind, edition, 1, hash, name, publisher, source, caveat, profiles, grades, rulings, List.of(),
                List.of());
    }

    /** A scorecard grades one subject; a ranking orders a cohort. */
    @FixedValues
    public enum Kind {
        SCORECARD,
        RANKING
    }

    /** Goes with every result, so that none is taken for the publisher's own. */
    @Shown
    public Text disclaimer() {
        return Text.of(
                "Независимый расчёт по опубликованной методологии. Её издатель, %s, этот результат не присваивал и не подтверждал. Результат носит справочный характер: это не кредитный рейтинг и не основание для финансовых или инвестиционных решений.",
                "An independent calculation under a published methodology. Its publisher, %s, has neither assigned nor confirmed this result. It is for information: not a credit rating, and no basis for financial or investment decisions.",
                publisher);
    }

    /** The disclaimer and the caveat as one text, for a grade that is shown without its calculation. */
    public Text smallPrint() {
        return caveat == null ? disclaimer() : disclaimer().then(Text.same(" ")).then(caveat);
    }

    /** Whether this is the same edition as the other, in a later revision. */
    public boolean revises(About other) {
        return id.equals(other.id) && edition.equals(other.edition) && revision > other.revision;
    }

    public Optional<Profile> profile(String profileId) {
        return profiles.stream().filter(each -> each.id().equals(profileId)).findFirst();
    }

    /** The profiles that can score an entity of this kind. */
    public List<Profile> profilesFor(String entityKind) {
        return profiles.stream()
                .filter(each -> each.entities().contains(entityKind))
                .toList();
    }

    public List<RequestedDocument> documentsFor(String profileId) {
        return documents.stream().filter(each -> each.isAskedOf(profileId)).toList();
    }

    /** The rulings with these ids, in the order of the definition. */
    public List<Ruling> rulings(List<String> ids) {
        return rulings.stream().filter(ruling -> ids.contains(ruling.id())).toList();
    }

    /** The fault of a profile that is missing or is not one of this methodology's. */
    public Fault unknownProfile(String field, @Nullable String given) {
        List<String> ids = profiles.stream().map(Profile::id).toList();
        String allowed = String.join(", ", ids);
        if (given == null || given.isBlank()) {
            return new Fault(
                    field,
                    Codes.REQUIRED,
                    Text.of("Не указан профиль. Допускаются: %s.", "No profile was given. Allowed: %s.", allowed));
        }
        return new Fault(
                field,
                Codes.UNKNOWN_PROFILE,
                Text.of(
                        "В методологии %s нет профиля %s. Допускаются: %s.%s",
                        "The methodology %s has no profile %s. Allowed: %s.%s",
                        id,
                        Text.quoted(given),
                        allowed,
                        Suggestion.didYouMean(given, ids)));
    }
}
