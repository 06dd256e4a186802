package org.esgrating.register.action;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Outcome;
import org.esgrating.register.rating.Outlook;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.question.Submission;

/** The stored form of an action, recorded or proposed. Rows written in it must stay readable for ever. */
public final class EntryJson {

    private EntryJson() {}

    /** A whole entry, as a proposal keeps it. */
    public static String write(Entry entry) {
        return new StoredJson()
                .text("date", entry.date())
                .number("ordinal", BigDecimal.valueOf(entry.ordinal()))
                .value(
                        "outcome",
                        entry.outcome(),
                        outcome -> evidence(outcome)
                                .text("type", outcome.type())
                                .value("state", outcome.state(), EntryJson::writeState)
                                .build())
                .value(
                        "correction",
                        entry.correction(),
                        correction -> new StoredJson()
                                .number("replaces", BigDecimal.valueOf(correction.replaces()))
                                .text("reason", correction.reason())
                                .build())
                .build()
                .toString();
    }

    public static Entry read(String text) {
        JsonObject json = StoredJson.parse(text);
        LocalDate date = LocalDate.parse(json.getString("date"));
        return new Entry(
                date,
                json.getInt("ordinal"),
                StoredJson.objectIn(
                        json,
                        "outcome",
                        outcome -> readOutcome(
                                Coded.of(ActionType.values(), outcome.getString("type")),
                                date,
                                readState(outcome.getJsonObject("state")),
                                outcome)),
                StoredJson.objectIn(
                        json,
                        "correction",
                        correction -> new Entry.Correction(
                                correction.getJsonNumber("replaces").longValueExact(),
                                correction.getString("reason", null))));
    }

    /** The part of an outcome that has no columns of its own. */
    static StoredJson evidence(Outcome outcome) {
        Decision decision = outcome.decision();
        Submission sent = decision == null ? null : decision.submission();
        return new StoredJson()
                .value("decision", decision, EntryJson::writeDecision)
                .value("assessment", outcome.assessment(), assessment -> AssessmentJson.write(assessment, sent))
                .text("limit", outcome.limit());
    }

    static Outcome readOutcome(ActionType type, LocalDate date, RatingState state, JsonObject evidence) {
        Decision decision = StoredJson.objectIn(evidence, "decision", json -> readDecision(json, date));
        Submission sent = decision == null ? null : decision.submission();
        return new Outcome(
                type,
                date,
                state,
                decision,
                StoredJson.objectIn(evidence, "assessment", json -> AssessmentJson.read(json, sent)),
                StoredJson.codeIn(evidence, "limit", GradeLimit.values()));
    }

    /** The assessment in the evidence of an action that has one. */
    static Assessment readAssessment(String evidence) {
        JsonObject json = StoredJson.parse(evidence);
        Submission sent =
                StoredJson.objectIn(json.getJsonObject("decision"), "submission", AssessmentJson::readSubmission);
        return AssessmentJson.read(json.getJsonObject("assessment"), sent);
    }

    private static JsonObject writeDecision(Decision decision) {
        return new StoredJson()
                .text("action", decision.verb())
                .text("reason", decision.reason())
                .value(
                        "deviation",
                        decision.deviation(),
                        deviation -> new StoredJson()
                                .text("description", deviation.description())
                                .text("reason", deviation.reason())
                                .build())
                .text("profile", decision.profile())
                .value("submission", decision.submission(), AssessmentJson::writeSubmission)
                .text("outlook", decision.outlook())
                .text("incidentDate", decision.incidentDate())
                .flag("governanceFailure", decision.governanceFailure())
                .text("ground", decision.ground())
                .number("revenueFallPct", decision.revenueFallPct())
                .value("incident", decision.incident(), id -> StoredJson.JSON.createValue(id.longValue()))
                .value("dossier", decision.dossier(), DossierSealJson::write)
                .build();
    }

    private static Decision readDecision(JsonObject json, LocalDate date) {
        JsonNumber fall = json.getJsonNumber("revenueFallPct");
        JsonNumber incident = json.getJsonNumber("incident");
        return new Decision(
                Coded.of(Verb.values(), json.getString("action")),
                date,
                json.getString("reason", null),
                StoredJson.objectIn(
                        json,
                        "deviation",
                        each -> new Deviation(each.getString("description"), each.getString("reason"))),
                json.getString("profile", null),
                StoredJson.objectIn(json, "submission", AssessmentJson::readSubmission),
                StoredJson.codeIn(json, "outlook", Outlook.values()),
                StoredJson.textIn(json, "incidentDate", LocalDate::parse),
                json.containsKey("governanceFailure") ? json.getBoolean("governanceFailure") : null,
                StoredJson.codeIn(json, "ground", Ground.values()),
                fall == null ? null : fall.bigDecimalValue(),
                incident == null ? null : incident.longValueExact(),
                StoredJson.objectIn(json, "dossier", DossierSealJson::read));
    }

    private static JsonObject writeState(RatingState state) {
        return new StoredJson()
                .text("status", state.status())
                .text("grade", state.lastGrade())
                .text("outlook", state.outlook())
                .text("validUntil", state.validUntil())
                .text("ground", state.withdrawalGround())
                .build();
    }

    private static RatingState readState(JsonObject json) {
        return new RatingState(
                Coded.of(Status.values(), json.getString("status")),
                json.getString("grade"),
                StoredJson.codeIn(json, "outlook", Outlook.values()),
                LocalDate.parse(json.getString("validUntil")),
                StoredJson.codeIn(json, "ground", Ground.values()));
    }
}
