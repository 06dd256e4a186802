package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingRolesIT {

    private static final String NONE = String.valueOf(Long.MAX_VALUE);

    private static Desk desk;

    @BeforeAll
    static void accounts() {
        desk = new Desk();
    }

    @ParameterizedTest
    @CsvSource({
        "POST, proposals, analyst",
        "POST, proposals/#/approve, committee",
        "POST, proposals/#/reject, committee",
        "POST, proposals/#/cancel, analyst",
        "GET, proposals, admin analyst committee",
        "GET, proposals/#, admin analyst committee",
        "GET, proposals/#/result, admin analyst committee",
        "GET, actions/#/evidence, admin analyst committee",
        "GET, actions/#/result, admin analyst committee",
        "GET, work-list, admin analyst committee",
        "GET, methodologies/nkr/reviews, admin analyst committee",
        "POST, methodologies/nkr/reviews, committee",
        "GET, integrity, admin committee",
        "POST, expiries, admin",
        "GET, actions, admin analyst committee reader",
        "GET, actions/#, admin analyst committee reader",
        "GET, entities/#/ratings, admin analyst committee reader",
        "GET, entities/#/ratings/nkr, admin analyst committee reader",
        "GET, entities/#/ratings/nkr/history, admin analyst committee reader"
    })
    void eachRouteIsOpenToItsRolesAlone(String method, String route, String roles) {
        String path = route.replace("#", NONE);
        String body = path.equals("proposals")
                ? Desk.proposal(Long.MAX_VALUE, null, Desk.NKR_II)
                : path.endsWith("reviews") ? "{\"conclusion\": \"Invented\"}" : "{}";
        Function<Http, Integer> call = http -> (method.equals("GET") ? http.get() : http.postJson(body)).status();

        assertThat(call.apply(Http.to("/api/v1/" + path))).isEqualTo(401);
        Map.of("admin", User.ADMIN, "analyst", desk.analyst, "committee", desk.member, "reader", desk.reader)
                .forEach((role, user) -> assertThat(call.apply(Desk.as(user, path)))
                        .as(role)
                        .isIn(roles.contains(role) ? List.of(200, 201, 404) : List.of(403)));
    }

    @Test
    void nobodyApprovesTheirOwnProposal() {
        User both = User.with("analyst", "committee");
        long id = Desk.id(Desk.as(both, "proposals")
                .postJson(Desk.proposal(desk.region(), null, Desk.NKR_II))
                .expect(201)
                .json());
        assertThat(Desk.faults(Desk.as(both, "proposals/" + id + "/approve").postJson("{}"), 403))
                .containsExactly("proposal:own-proposal");
        desk.approve(id).expect(200);
    }
}
