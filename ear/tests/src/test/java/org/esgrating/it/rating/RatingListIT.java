package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;

/** The list of ratings and the filtered feed, over REST and SOAP. */
class RatingListIT {
    private final Desk desk = new Desk();

    @Test
    void bothProtocolsPageThroughTheSameListAndFeed() {
        String industry = UUID.randomUUID().toString();
        long first = rated(industry, 10);
        long second = rated(industry, 2);

        Reply page = Desk.as(desk.reader, "ratings?limit=1&industry=" + industry)
                .get()
                .expect(200);
        assertThat(page.json().getValue("/ratings/0/entity/id")).hasToString(String.valueOf(first));
        assertThat(page.header("Link")).contains("after=" + page.json().getString("next"));
        String scope = Register.within("scope", Register.fields("industry", industry));
        SoapReply rest = Register.call(
                        desk.reader,
                        "findRatings",
                        scope + Register.fields("after", page.json().getString("next")))
                .ok();
        assertThat(rest.text("rating/entity/id")).isEqualTo(String.valueOf(second));
        assertThat(rest.text("rating/grade")).isEqualTo("ESG-II");

        String past = "ratings?format=csv&industry=" + industry + "&asOf=" + Desk.daysAgo(5);
        assertThat(Desk.as(desk.reader, past).get().expect(200).text().lines()).hasSize(2);
        assertThat(Desk.as(desk.reader, "ratings?format=xlsx&industry=" + industry)
                        .get()
                        .expect(200)
                        .text())
                .startsWith("PK");

        assertThat(Register.call(desk.reader, "readFeed", scope).ok().http().text())
                .doesNotContain("Выдумка");
        SoapReply feed = Register.call(desk.reader, "readFeed", scope + Register.fields("withEntities", true))
                .ok();
        assertThat(feed.http().text()).contains("Выдумка 10", "Выдумка 2");
    }

    private long rated(String industry, int daysAgo) {
        String entity =
                "{\"kind\": \"city\", \"name\": \"Выдумка %s\", \"industry\": \"%s\"}".formatted(daysAgo, industry);
        long id = Desk.id(
                Desk.as(desk.analyst, "entities").postJson(entity).expect(201).json());
        desk.act(id, Desk.daysAgo(daysAgo), Desk.NKR_II);
        return id;
    }
}
