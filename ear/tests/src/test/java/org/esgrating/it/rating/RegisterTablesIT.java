package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Desk.faults;
import static org.esgrating.it.rating.Desk.id;
import static org.esgrating.it.rating.Desk.objects;

import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RegisterTablesIT {
    private static final String CSV = "text/csv";
    private static Desk desk;

    @BeforeAll
    static void signUp() {
        desk = new Desk();
    }

    @Test
    void importedEntitiesAreFoundByAPortfolio() {
        String inn = EntitiesIT.inventedInn();
        String table = "Название;ИНН;Сумма\nВымышленный завод;" + inn + ";1 500,5\n";

        as(desk.reader, "entities/import").post(CSV, table).expect(403);
        assertThat(faults(as(desk.analyst, "entities/import").post(CSV, table + "Вымышленный банк;123;1\n"), 422))
                .containsExactly("entities[1].inn:invalid-identifier");
        as(desk.analyst, "entities/import?dryRun=true").post(CSV, table).expect(200);
        Reply imported = as(desk.analyst, "entities/import").post(CSV, table).expect(201);
        Reply portfolio =
                as(desk.reader, "portfolio?methodology=nkr").post(CSV, table).expect(200);

        OpenApi.fetch().assertFits("post", "/entities/import", imported);
        OpenApi.fetch().assertFits("post", "/portfolio", portfolio);
        long entity = id(objects(imported.json(), "entities").get(0));
        assertThat(id(objects(portfolio.json(), "positions").get(0).getJsonObject("entity")))
                .isEqualTo(entity);
        assertThat(as(desk.reader, "portfolio?methodology=nkr&format=csv")
                        .post(CSV, table)
                        .expect(200)
                        .text())
                .contains(";1500,5;" + entity + ";Вымышленный завод;unrated;");
        Http.to("/api/v1/portfolio").post(CSV, table).expect(401);
    }

    @Test
    void aHistoryIsDownloadedWithoutItsSignaturesByAReader() {
        long entity = desk.region();
        String grade = desk.act(entity, Desk.daysAgo(3), Desk.NKR_II).getString("grade");
        String history = "entities/" + entity + "/ratings/nkr/history";

        assertThat(as(desk.reader, history + "?format=csv&lang=en")
                        .get()
                        .expect(200)
                        .text())
                .contains(";nkr;" + Desk.daysAgo(3) + ";assigned;active;" + grade + ";", "independent calculation")
                .doesNotContain(desk.analyst.name());
        assertThat(as(desk.member, history)
                        .header("Accept", CSV)
                        .get()
                        .expect(200)
                        .text())
                .contains(desk.analyst.name() + ";" + desk.member.name());
        assertThat(as(desk.reader, history + "?format=xlsx").get().expect(200).header("Content-Disposition"))
                .endsWith("history-" + entity + "-nkr.xlsx\"");
    }

    @Test
    void aRankingIsProposedFromATableAndPublishedAsOne() {
        String table = "key;source;points;colour\n007;1;80;red\n007;2;80;\n007;3;80;\n";
        String year = "rankings/infragreen/2012";
        String propose = year + "/proposals?base=2023&reason=Invented";

        as(desk.member, propose).post(CSV, table).expect(403);
        String proposal = "ranking-proposals/"
                + id(as(desk.analyst, propose).post(CSV, table).expect(201).json());

        assertThat(objects(as(desk.member, proposal).get().expect(200).json(), "warnings"))
                .extracting(warning -> warning.getString("code"))
                .containsExactly("unknown-column");
        assertThat(as(desk.member, proposal + "?format=csv").get().expect(200).text())
                .contains("colour");
        as(desk.reader, proposal + "?format=csv").get().expect(403);
        as(desk.member, proposal + "/approve").postJson("{}").expect(200);
        assertThat(as(desk.reader, year + "?format=csv").get().expect(200).text())
                .contains("\r\n1;\"=\"\"007\"\"\";")
                .doesNotContain("colour", "warnings");
    }
}
