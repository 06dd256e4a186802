package org.esgrating.register.action;

import static java.util.Objects.requireNonNull;
import static org.esgrating.register.action.StoredJson.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** The stored form of answers and their result. Rows written in it must stay readable for ever. */
public final class AssessmentJson {

    private AssessmentJson() {}

    /** The assessment, without its answers if they are just those that were sent. */
    static JsonObject write(Assessment assessment, @Nullable Submission sent) {
        Submission own = assessment.submission().equals(sent) ? null : assessment.submission();
        return new StoredJson()
                .text("edition", assessment.edition())
                .text("editionHash", assessment.editionHash())
                .text("profile", assessment.profile())
                .text("asOf", assessment.asOf())
                .value("submission", own, AssessmentJson::writeSubmission)
                .text("grade", assessment.grade())
                .flag("triggered", assessment.triggered())
                .value(
                        "figures",
                        assessment.figures(),
                        figures -> new StoredJson()
                                .number("score", figures.score())
                                .text("baseGrade", figures.baseGrade())
                                .map("components", figures.components(), JSON::createValue)
                                .build())
                .value("missing", assessment.missing(), StoredJson::strings)
                .build();
    }

    static Assessment read(JsonObject json, @Nullable Submission sent) {
        Submission own = StoredJson.objectIn(json, "submission", AssessmentJson::readSubmission);
        return new Assessment(
                json.getString("edition"),
                json.getString("editionHash"),
                json.getString("profile"),
                LocalDate.parse(json.getString("asOf")),
                requireNonNull(own == null ? sent : own),
                json.getString("grade"),
                json.getBoolean("triggered"),
                StoredJson.objectIn(json, "figures", AssessmentJson::readFigures),
                json.getJsonArray("missing").getValuesAs(StoredJson::string));
    }

    public static JsonObject writeSubmission(Submission submission) {
        return new StoredJson()
                .map("answers", submission.answers(), AssessmentJson::writeAnswer)
                .map("reasons", submission.reasons(), JSON::createValue)
                .map("borrowed", submission.borrowed(), JSON::createValue)
                .build();
    }

    public static Submission readSubmission(JsonObject json) {
        return new Submission(
                StoredJson.mapIn(json, "answers", AssessmentJson::readAnswer),
                StoredJson.mapIn(json, "reasons", StoredJson::string),
                StoredJson.mapIn(json, "borrowed", StoredJson::string));
    }

    private static Assessment.Figures readFigures(JsonObject json) {
        return new Assessment.Figures(
                json.getJsonNumber("score").bigDecimalValue(),
                json.getString("baseGrade"),
                StoredJson.mapIn(json, "components", StoredJson::decimal));
    }

    public static JsonValue writeAnswer(Value answer) {
        if (answer instanceof Value.Flag flag) {
            return flag.yes() ? JsonValue.TRUE : JsonValue.FALSE;
        }
        if (answer instanceof Value.Decimal decimal) {
            return JSON.createValue(decimal.number());
        }
        if (answer instanceof Value.Word word) {
            return JSON.createValue(word.text());
        }
        if (answer instanceof Value.Day day) {
            return JSON.createValue(day.date().toString());
        }
        return answer instanceof Value.Items items ? StoredJson.strings(items.ids()) : JsonValue.NULL;
    }

    public static Value readAnswer(JsonValue json) {
        return switch (json.getValueType()) {
            case TRUE -> Value.YES;
            case FALSE -> Value.NO;
            case NUMBER -> Value.of(StoredJson.decimal(json));
            case STRING -> Value.of(StoredJson.string(json));
            case ARRAY -> new Value.Items(json.asJsonArray().getValuesAs(StoredJson::string));
            case NULL, OBJECT -> Value.BLANK;
        };
    }
}
