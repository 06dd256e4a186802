package org.esgrating.scoring.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.RequestedDocument;
import org.esgrating.scoring.scorecard.Ruling;

/** Reads the head of a definition, which scorecards and rankings share: names, profiles, scale and rulings. */
public final class AboutReader {

    private static final int MOST_PROFILES = 20;
    private static final int MOST_ALTERNATIVES = 30;
    private static final int MOST_REVISIONS = 9999;

    private AboutReader() {}

    public static About read(YamlNode document, About.Kind kind, String hash) {
        DefinitionFaults faults = new DefinitionFaults();
        About about = read(document, kind, hash, faults);
        faults.refuseIfAny();
        return about;
    }

    /** What has a fault is left blank or left out, so that the rest of the definition can still be checked. */
    static About read(YamlNode document, About.Kind kind, String hash, DefinitionFaults faults) {
        Function<String, Text> text =
                key -> faults.read(() -> document.get(key).text()).orElse(Text.same(""));
        Function<String, String> id =
                key -> faults.read(() -> document.get(key).id()).orElse("");
        List<Profile> profiles = each(document, "profiles", AboutReader::profile, faults);
        About about = new About(
                id.apply("id"),
                kind,
                id.apply("edition"),
                document.find("revision")
                        .flatMap(number -> faults.read(() -> number.whole(1, MOST_REVISIONS)))
                        .orElse(1),
                hash,
                text.apply("name"),
                text.apply("publisher"),
                text.apply("source"),
                document.orNull("caveat", given -> text.apply("caveat")),
                profiles,
                document.find("scale")
                        .flatMap(scale -> faults.read(() -> grades(scale)))
                        .orElse(List.of()),
                each(document, "rulings", AboutReader::ruling, faults),
                faults.read(() -> document.each("guidance", YamlNode::text)).orElse(List.of()),
                faults.read(() -> document.each("documents", entry -> requested(entry, profiles)))
                        .orElse(List.of()));
        if (keys(document, "profiles").size() > MOST_PROFILES
                || about.rulings().stream()
                                .mapToInt(each -> each.alternatives().size())
                                .sum()
                        > MOST_ALTERNATIVES) {
            throw document.wrong(
                    "допускается не более %s {профиля|профилей|профилей} и %s {альтернативы|альтернатив|альтернатив}",
                    "at most %s {profile|profiles} and %s {alternative|alternatives} are allowed",
                    MOST_PROFILES,
                    MOST_ALTERNATIVES);
        }
        return about;
    }

    /** The ids in an optional map, with or without faults. */
    static List<String> keys(YamlNode document, String key) {
        return document.find(key)
                .map(listed -> List.copyOf(listed.map().keySet()))
                .orElse(List.of());
    }

    private static <T> List<T> each(
            YamlNode document, String key, BiFunction<String, YamlNode, T> reader, DefinitionFaults faults) {
        return keys(document, key).stream()
                .flatMap(id ->
                        faults.read(() -> reader.apply(id, document.get(key).get(id))).stream())
                .toList();
    }

    private static Profile profile(String id, YamlNode entry) {
        entry.only("label", "help", "entities");
        return new Profile(
                entry.id(id),
                entry.get("label").text(),
                entry.get("help").text(),
                entry.get("entities").list().stream()
                        .map(kind -> kind.oneOf(List.of("company", "city", "region")))
                        .toList());
    }

    private static RequestedDocument requested(YamlNode entry, List<Profile> profiles) {
        List<String> known = profiles.stream().map(Profile::id).toList();
        entry.only("id", "label", "profiles");
        return new RequestedDocument(
                entry.get("id").id(), entry.get("label").text(), entry.each("profiles", each -> each.oneOf(known)));
    }

    private static Ruling ruling(String id, YamlNode entry) {
        entry.only("text", "decision", "assumed", "alternatives");
        return new Ruling(
                entry.id(id),
                entry.get("text").text(),
                entry.get("decision").text(),
                entry.flag("assumed", false),
                entry.each(
                        "alternatives",
                        each -> each.only("label", "parameters").get("label").text()));
    }

    /** Each grade gives only its lower edge, and reaches up to the edge of the one before: no gap can be written. */
    private static List<Grade> grades(YamlNode scale) {
        List<Grade> grades = new ArrayList<>();
        Interval above = null;
        for (YamlNode entry : scale.list()) {
            String id = entry.only("grade", "label", "score", "ordered")
                    .get("grade")
                    .id();
            Interval edge = entry.orNull("score", YamlNode::interval);
            boolean covered = above != null && above.low() == null;
            if (covered != (edge == null)
                    || grades.stream().anyMatch(grade -> grade.id().equals(id))) {
                throw wrongScale(entry);
            }
            Interval scores = edge == null ? null : below(above == null ? Interval.ANY : above, edge, entry);
            grades.add(new Grade(id, entry.get("label").text(), scores, entry.flag("ordered", true)));
            above = scores == null ? above : scores;
        }
        if (above == null || above.low() != null) {
            throw wrongScale(scale);
        }
        return List.copyOf(grades);
    }

    private static Interval below(Interval above, Interval edge, YamlNode entry) {
        Rational low = edge.low();
        Rational high = above.low();
        if (edge.high() != null || (low != null && high != null && !low.isBelow(high))) {
            throw wrongScale(entry);
        }
        return new Interval(low, edge.lowIncluded(), high, high != null && !above.lowIncluded());
    }

    private static RuntimeException wrongScale(YamlNode entry) {
        return entry.wrong(
                "уровни шкалы идут без повторов от лучшего к худшему с убывающими нижними границами; у последнего из них score: any, за ним — уровни без score",
                "grades go from best to worst, each once, with falling lower edges; the last of them has score: any, and grades with no score follow it");
    }
}
