package org.esgrating.register.action;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.DossierSeal;

/** The stored form of a dossier in an action's evidence. Rows written in it must stay readable for ever. */
final class DossierSealJson {
    private DossierSealJson() {}

    static JsonObject write(DossierSeal seal) {
        JsonArrayBuilder files = StoredJson.JSON.createArrayBuilder();
        seal.files().forEach(file -> files.add(writeFile(file)));
        return new StoredJson()
                .number("id", BigDecimal.valueOf(seal.id()))
                .map("provenance", seal.provenance(), DossierSealJson::writeProvenance)
                .value("files", files, JsonArrayBuilder::build)
                .build();
    }

    static DossierSeal read(JsonObject json) {
        return new DossierSeal(
                json.getJsonNumber("id").longValueExact(),
                StoredJson.mapIn(json, "provenance", each -> readProvenance(each.asJsonObject())),
                json.getJsonArray("files").getValuesAs(DossierSealJson::readFile));
    }

    private static JsonObject writeProvenance(DossierSeal.Provenance answer) {
        return new StoredJson()
                .text("state", answer.state())
                .text("setBy", answer.setBy())
                .flag("byRespondent", answer.byRespondent())
                .text("setAt", answer.setAt())
                .text("source", answer.source())
                .text("dataDate", answer.dataDate())
                .value("replaced", answer.replaced(), AssessmentJson::writeAnswer)
                .build();
    }

    private static DossierSeal.Provenance readProvenance(JsonObject json) {
        JsonValue replaced = json.get("replaced");
        return new DossierSeal.Provenance(
                Coded.of(AnswerState.values(), json.getString("state")),
                json.getString("setBy"),
                json.getBoolean("byRespondent"),
                Instant.parse(json.getString("setAt")),
                json.getString("source", null),
                StoredJson.textIn(json, "dataDate", LocalDate::parse),
                replaced == null ? null : AssessmentJson.readAnswer(replaced));
    }

    private static JsonObject writeFile(DossierSeal.SealedFile file) {
        return new StoredJson()
                .number("id", BigDecimal.valueOf(file.id()))
                .text("question", file.question())
                .text("document", file.document())
                .text("name", file.name())
                .number("size", BigDecimal.valueOf(file.size()))
                .text("sha256", file.sha256())
                .build();
    }

    private static DossierSeal.SealedFile readFile(JsonObject json) {
        return new DossierSeal.SealedFile(
                json.getJsonNumber("id").longValueExact(),
                json.getString("question", null),
                json.getString("document", null),
                json.getString("name"),
                json.getJsonNumber("size").longValueExact(),
                json.getString("sha256"));
    }
}
