package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.daysAgo;
import static org.esgrating.it.rating.Register.call;
import static org.esgrating.it.rating.Register.fields;
import static org.esgrating.it.rating.Register.ok;
import static org.esgrating.it.rating.Register.within;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A bank's calls over SOAP. */
class SoapBanksIT {

    private final Desk desk = new Desk();

    @ParameterizedTest
    @EnumSource(Soap.class)
    void aBankFindsARatingByInnWithBasicOrAKey(Soap version) {
        String inn = ratedCity(10);
        for (Http signedIn : List.of(
                desk.reader.to(Register.ADDRESS), Http.to(Register.ADDRESS).bearer(desk.reader.newKey()))) {
            SoapReply found = version.call(signedIn, Register.request("lookUp", fields("inn", inn)))
                    .ok();
            assertThat(found.texts("rating/grade")).containsExactly("ESG-II");
            assertThat(found.text("rating/validUntil"))
                    .isEqualTo(daysAgo(10).plusYears(1).toString());
            assertThat(found.text("rating/disclaimer")).contains("Независимый расчёт", "наши допущения");
        }
        assertThat(ok(desk.reader, "lookUp", "inn", inn, "asOf", daysAgo(11)).all("rating"))
                .isEmpty();
        assertThat(call(desk.reader, "lookUp", fields("inn", EntitiesIT.inventedInn()))
                        .clientFault("not-found"))
                .containsExactly("inn not-found");
        assertThat(call(desk.reader, "lookUp", fields("inn", inn, "lei", "1")).clientFault("invalid"))
                .hasSize(1);
    }

    @Test
    void aPortfolioKeepsItsRowsAndSumsExactly() {
        String rated = ratedCity(10);
        SoapReply portfolio = call(
                        desk.reader,
                        "assessPortfolio",
                        fields("methodology", "nkr")
                                + within("position", fields("key", "a", "inn", rated, "exposure", "0.1"))
                                + within("position", fields("inn", rated, "exposure", "0.2"))
                                + within("position", fields("inn", ratedCity(400), "exposure", 4))
                                + within("position", fields("inn", EntitiesIT.inventedInn(), "exposure", 8))
                                + within("position", fields("ogrn", "007"))
                                + fields("withQualifications", true))
                .ok();

        assertThat(portfolio.texts("position/rating/standing"))
                .containsExactly("rated", "rated", "expired", "unknown", "invalid");
        assertThat(portfolio.texts("position/rating/state/grade")).containsExactly("ESG-II", "ESG-II");
        assertThat(portfolio.all("position/rating/qualifications/coverage")).hasSize(2);
        assertThat(portfolio.texts("position/key")).containsExactly("a");
        assertThat(portfolio.texts("position/ogrn")).containsExactly("007");
        assertThat(portfolio.texts("position/error/id")).containsExactly("ogrn");
        assertThat(Stream.of("breakdown/rated", "breakdown/expired", "breakdown/unknown", "total")
                        .map(part -> portfolio.text(part + "/exposure")))
                .containsExactly("0.3", "4", "8", "12.3");
        assertThat(portfolio.text("withoutExposure")).isEqualTo("1");
    }

    @Test
    void aHundredThousandPositionsGoInOneCallAndOneMoreIsRefused() {
        String position = within("position", fields("inn", ratedCity(10), "exposure", "0.01"));
        String request = fields("methodology", "nkr") + position.repeat(100_000);
        String envelope = Soap.V11.envelope(Register.request("assessPortfolio", request));

        String reply = desk.reader
                .to(Register.ADDRESS)
                .post("text/xml", envelope)
                .expect(200)
                .text();
        assertThat(Pattern.compile("standing>rated<").matcher(reply).results().count())
                .isEqualTo(100_000);
        assertThat(reply.substring(0, 5000)).containsPattern("exposure>1000(\\.00)?<");
        assertThat(call(desk.reader, "assessPortfolio", request + position).clientFault("too-large"))
                .hasSize(1);
    }

    @Test
    void theStatisticsAreThoseOfRest() {
        ratedCity(10);
        JsonObject distribution = Desk.as(desk.reader, "statistics/nkr/distribution?kind=city")
                .get()
                .expect(200)
                .json();
        assertThat(ok(desk.reader, "getDistribution", "methodology", "nkr", "kind", "city")
                        .texts("grade/count"))
                .isEqualTo(counts(distribution, "grades"));
        JsonObject transitions = Desk.as(desk.reader, "statistics/nkr/transitions?from=" + daysAgo(5))
                .get()
                .expect(200)
                .json();
        assertThat(ok(desk.reader, "getTransitions", "methodology", "nkr", "from", daysAgo(5))
                        .texts("row/count"))
                .isNotEmpty()
                .isEqualTo(counts(transitions, "rows"));
        assertThat(call(desk.reader, "getDistribution", fields("methodology", "nkr", "kind", "town"))
                        .clientFault("invalid"))
                .containsExactly("kind unknown-option");
    }

    private static List<String> counts(JsonObject json, String list) {
        return Desk.objects(json, list).stream()
                .map(each -> each.get("count").toString())
                .toList();
    }

    private String ratedCity(int days) {
        String inn = EntitiesIT.inventedInn();
        desk.act(
                Register.entity(desk.analyst, "kind", "city", "name", "Вымышленный город " + inn, "inn", inn),
                daysAgo(days),
                Desk.NKR_II);
        return inn;
    }
}
