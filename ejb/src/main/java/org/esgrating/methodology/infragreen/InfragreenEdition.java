package org.esgrating.methodology.infragreen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.definition.AboutReader;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;

/** One definition of INFRAGREEN's indicator: its weights and its bases of sources. */
public final class InfragreenEdition {
    private final About about;
    private final Weights weights;
    private final Map<String, List<BaseSource>> bases = new LinkedHashMap<>();
    private final Questionnaire questionnaire;

    InfragreenEdition(String definition) {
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
                        "rulings",
                        "formula",
                        "fields",
                        "bases");
        about = AboutReader.read(document, About.Kind.RANKING, Yaml.hash(definition));
        YamlNode formula =
                document.get("formula").only("group-weights", "type-weights", "coverage", "least-citations", "clause");
        weights = new Weights(
                byNumber(formula.get("group-weights")),
                byNumber(formula.get("type-weights")),
                formula.get("coverage").positive(),
                formula.get("least-citations").whole(),
                formula.get("clause").clause());
        document.get("bases")
                .map()
                .forEach((id, base) -> bases.put(
                        id, base.list().stream().map(InfragreenEdition::source).toList()));
        questionnaire = FieldGuide.read(
                document, bases.values().stream().flatMap(List::stream).toList());
    }

    public About about() {
        return about;
    }

    public List<String> baseIds() {
        return List.copyOf(bases.keySet());
    }

    /** The sources of the last base that the definition lists. */
    public List<BaseSource> latestBase() {
        return List.copyOf(bases.values()).get(bases.size() - 1);
    }

    /** The fields of a request. Its profile is the empty string. */
    public Questionnaire questionnaire() {
        return questionnaire;
    }

    /**
     * Joins the results into companies, and scores and ranks them.
     *
     * @throws Refusal with every fault of the request
     */
    public InfragreenRanking rank(InfragreenRequest request, boolean withTrace) {
        CohortFaults.limit("results", request.results().size(), Infragreen.MOST_RESULTS);
        CohortFaults.limit("sources", request.sources().size(), Infragreen.MOST_SOURCES);
        CohortFaults.limit("aliases", request.aliases().size(), Infragreen.MOST_ALIASES);
        CohortFaults faults = new CohortFaults();
        Sources sources = new Sources(base(request, faults), request.sources(), faults);
        if (request.results().isEmpty()) {
            faults.add(new Fault(
                    "results",
                    Codes.REQUIRED,
                    new Text(
                            "Список results пуст; нужен хотя бы один результат.",
                            "The list results is empty; at least one result is needed.")));
        }
        ListingReader reader = new ListingReader(sources, faults);
        List<Listing> listings = IntStream.range(0, request.results().size())
                .mapToObj(i -> reader.read(i, request.results().get(i)))
                .toList();
        Companies companies = new Companies(listings, new Aliases(request.aliases(), faults));
        faults.refuseIfAny();

        List<Warning> warnings = new ArrayList<>(sources.warnings());
        List<NearMatch> near = companies.nearMatches();
        if (near.size() > Infragreen.MOST_SUGGESTIONS) {
            warnings.add(new Warning(
                    "suggestions",
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Похожих пар названий: %s; показаны первые %s.",
                            "Pairs of similar names: %s; the first %s are shown.",
                            near.size(),
                            Infragreen.MOST_SUGGESTIONS)));
        }
        return new InfragreenRanking(
                about,
                new Indicator(weights, sources.all(), listings).rank(companies.all(), withTrace),
                near.stream().limit(Infragreen.MOST_SUGGESTIONS).toList(),
                List.copyOf(warnings));
    }

    private List<BaseSource> base(InfragreenRequest request, CohortFaults faults) {
        String id = Fields.trimmed(request.base());
        String known = String.join(", ", bases.keySet());
        if (id.isEmpty() && request.sources().isEmpty()) {
            faults.add(new Fault(
                    "sources",
                    Codes.REQUIRED,
                    Text.of(
                            "Нет источников: укажите base (%s), sources или и то и другое.",
                            "There are no sources: give a base (%s), sources, or both.", known)));
        } else if (!id.isEmpty() && !bases.containsKey(id)) {
            faults.add(new Fault(
                    "base",
                    Codes.UNKNOWN_OPTION,
                    Text.of(
                            "Нет базы %s. Допускаются: %s.",
                            "There is no base %s. Allowed: %s.", Text.quoted(id), known)));
        }
        return bases.getOrDefault(id, List.of());
    }

    private static List<Rational> byNumber(YamlNode weights) {
        return IntStream.rangeClosed(1, weights.map().size())
                .mapToObj(number -> weights.get(String.valueOf(number)).positive())
                .toList();
    }

    private static BaseSource source(YamlNode entry) {
        entry.only("id", "group", "type", "label", "publisher");
        return new BaseSource(
                entry.get("id").id(),
                entry.get("label").text(),
                entry.get("publisher").text(),
                entry.get("group").whole(),
                entry.get("type").whole());
    }
}
