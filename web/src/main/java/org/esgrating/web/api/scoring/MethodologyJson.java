package org.esgrating.web.api.scoring;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.web.api.reply.JsonOut;

/** Writes what a methodology is, with every text in both languages. */
public final class MethodologyJson {

    private MethodologyJson() {}

    public static void about(JsonOut out, About about) {
        out.put("id", about.id())
                .constant("kind", about.kind())
                .put("edition", about.edition())
                .put("editionHash", about.hash())
                .both("name", about.name())
                .both("publisher", about.publisher())
                .both("source", about.source())
                .both("disclaimer", about.disclaimer())
                .both("caveat", about.caveat())
                .objects("profiles", about.profiles(), MethodologyJson::profile);
        gradesAndRulings(out, about);
    }

    static void gradesAndRulings(JsonOut out, About about) {
        out.objects("grades", about.grades(), MethodologyJson::grade)
                .objects("rulings", about.rulings(), MethodologyJson::ruling);
    }

    public static void interval(JsonOut out, Interval interval) {
        out.put("min", interval.low())
                .put("minIncluded", interval.lowIncluded())
                .put("max", interval.high())
                .put("maxIncluded", interval.highIncluded());
    }

    private static void profile(JsonOut out, Profile profile) {
        out.put("id", profile.id())
                .both("label", profile.label())
                .both("help", profile.help())
                .strings("entities", profile.entities());
    }

    private static void grade(JsonOut out, Grade grade) {
        out.put("id", grade.id())
                .both("label", grade.label())
                .object("scores", grade.scores(), MethodologyJson::interval)
                .put("ordered", grade.ordered());
    }

    private static void ruling(JsonOut out, Ruling ruling) {
        out.put("id", ruling.id())
                .both("text", ruling.text())
                .both("decision", ruling.decision())
                .put("assumed", ruling.assumed())
                .objects("alternatives", ruling.alternatives(), JsonOut::languages);
    }
}
