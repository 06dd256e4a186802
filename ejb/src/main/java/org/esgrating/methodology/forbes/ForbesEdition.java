package org.esgrating.methodology.forbes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Ranks;
import org.esgrating.names.NameOrder;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.definition.AboutReader;
import org.esgrating.scoring.definition.ProfileView;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Scale;
import org.jspecify.annotations.Nullable;

/** One definition of the Forbes ranking, compiled for each of its profiles. */
public final class ForbesEdition {
    private final About about;
    private final Scale scale;
    private final Map<String, Form> forms = new HashMap<>();

    ForbesEdition(String definition) {
        YamlNode document = Yaml.parse(definition)
                .only(
                        "id",
                        "edition",
                        "revision",
                        "name",
                        "publisher",
                        "source",
                        "caveat",
                        "guidance",
                        "documents",
                        "profiles",
                        "scale",
                        "scale-clause",
                        "z-score",
                        "parameters",
                        "rulings",
                        "subject",
                        "score");
        about = AboutReader.read(document, About.Kind.RANKING, Yaml.hash(definition));
        scale = new Scale(about.grades(), document.get("scale-clause").clause(), List.of());
        List<String> profiles = about.profiles().stream().map(Profile::id).toList();
        List<String> rulingIds = about.rulings().stream().map(Ruling::id).toList();
        Map<String, List<String>> profilesByQuestion = new HashMap<>();
        for (String profile : profiles) {
            ProfileView view = new ProfileView(
                    profile, profiles, document.get("parameters").map());
            forms.put(profile, new FormReader(document, view, rulingIds).read(profilesByQuestion));
        }
    }

    public About about() {
        return about;
    }

    public Scale scale() {
        return scale;
    }

    /**
     * The questions of a profile.
     *
     * @throws Refusal if there is no such profile
     */
    public Questionnaire questionnaire(@Nullable String profile) {
        Form form = forms.get(profile);
        if (form == null) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(about.unknownProfile("profile", profile)));
        }
        return form.questionnaire();
    }

    /**
     * Scores, grades and ranks a cohort.
     *
     * @throws Refusal with every fault of the request
     */
    public ForbesRanking rank(ForbesRequest request, boolean withTrace) {
        CohortFaults.limit("participants", request.participants().size(), Forbes.MOST_PARTICIPANTS);
        CohortFaults.limit("jury", request.jury().size(), Forbes.MOST_JURORS);
        CohortFaults faults = new CohortFaults();
        CohortReader reader = new CohortReader(about, forms, faults);
        List<Entrant> entrants = reader.read(request.participants());
        Jury jury = new Jury(request.jury(), reader.keys(), faults);
        faults.refuseIfAny();

        Samples samples = new Samples(entrants);
        List<Placing> placings = entrants.stream()
                .map(entrant -> new Placing(entrant, samples, jury.on(entrant.key()), this, withTrace))
                .sorted(Placing.bestFirst().thenComparing(Placing::key, NameOrder.ALPHABETICAL))
                .toList();
        List<Placing> listed = placings.stream().filter(Placing::isListed).toList();
        Map<String, Integer> overall = Ranks.overall(listed, Placing::key, Placing.bestFirst());
        Map<String, Integer> byIndustry =
                Ranks.byIndustry(listed, Placing::key, Placing::industry, Placing.bestFirst());
        return new ForbesRanking(
                about,
                placings.stream()
                        .map(placing -> placing.result(overall.get(placing.key()), byIndustry.get(placing.key())))
                        .toList());
    }
}
