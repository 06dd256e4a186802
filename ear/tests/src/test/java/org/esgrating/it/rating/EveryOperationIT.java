package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every protected operation, over both protocols, with no account and with each role. */
class EveryOperationIT {

    // No record has this id, so a role that is let in changes nothing.
    private static final String NONE = String.valueOf(Long.MAX_VALUE);
    private static final Map<String, String> GROUPS =
            Map.of("staff", "admin analyst committee", "all", "admin analyst committee reader");

    /** Who may; the REST route; its query, body or media type; the SOAP operation; its elements. */
    private static final List<Operation> OPERATIONS =
            """
            all             | GET /lookup                                       | ?inn=1 | lookUp | inn=1
            all             | POST /portfolio                                   | {"positions": []} | assessPortfolio |
            all             | GET /statistics/{methodology}/distribution        | | getDistribution | methodology=nkr
            all             | GET /statistics/{methodology}/transitions         | ?from=2020-01-01 | getTransitions | methodology=nkr from=2020-01-01
            all             | GET /entities/{id}/ratings                        | | listRatings | entity=#
            all             | GET /entities/{id}/ratings/{methodology}          | | getRating | entity=# methodology=nkr
            all             | GET /entities/{id}/ratings/{methodology}/history  | | getHistory | entity=# methodology=nkr
            all             | GET /actions                                      | | readFeed |
            all             | GET /ratings                                      | ?limit=1 | findRatings | limit=1
            all             | GET /entities/{id}/ratings/{methodology}/badge    | | |
            all             | GET /entities/{id}/ratings/{methodology}/card     | | |
            all             | GET /actions/{id}                                 | | getAction | id=#
            all             | GET /actions/{id}                                 | | getQualifications | action=#
            all             | GET /entities                                     | | searchEntities |
            all             | GET /entities/{id}                                | | getEntity | id=#
            staff           | GET /entities/{id}/revisions                      | | listEntityRevisions | id=#
            admin analyst   | POST /entities                                    | | createEntity | <r:entity> kind=x name=x </r:entity>
            admin analyst   | PUT /entities/{id}                                | | amendEntity | id=# <r:entity> kind=x name=x </r:entity>
            admin analyst   | POST /entities/import                             | {"entities": [{}]} | importEntities | <r:entity> kind=x name=x </r:entity>
            analyst         | POST /proposals                                   | {"entity": #, "methodology": "nkr", "action": "rate"} | propose | entity=# methodology=nkr <r:decision> action=rate </r:decision>
            staff           | GET /proposals                                    | | listProposals |
            staff           | GET /proposals/{id}                               | | getProposal | id=#
            staff           | GET /proposals/{id}/result                        | | getProposalResult | id=#
            committee       | POST /proposals/{id}/approve                      | | approveProposal | id=#
            committee       | POST /proposals/{id}/reject                       | | rejectProposal | id=#
            analyst         | POST /proposals/{id}/cancel                       | | cancelProposal | id=#
            staff           | GET /actions/{id}/evidence                        | | getEvidence | id=#
            staff           | GET /actions/{id}/result                          | | getActionResult | id=#
            staff           | GET /actions/{id}/report                          | | getActionReport | id=#
            staff           | GET /actions/{id}/advice                          | | |
            all             | GET /actions/{id}/public-report                   | | |
            staff           | GET /comparison                                   | ?before=#&after=# | compareRatings | before=# after=#
            staff           | GET /work-list                                    | | getWorkList |
            staff           | GET /methodologies/{id}/reviews                   | | listReviews | methodology=nkr
            committee       | POST /methodologies/{id}/reviews                  | {"date": "2999-01-01", "conclusion": "x"} | recordReview | methodology=nkr date=2999-01-01 conclusion=x
            admin committee | GET /integrity                                    | | checkIntegrity |
            admin committee | GET /integrity                                    | | checkJournal |
            all             | POST /watchlists                                  | | saveWatchlist | <r:name/>
            all             | GET /watchlists                                   | | listWatchlists |
            all             | GET /watchlists/{id}                              | | |
            all             | PUT /watchlists/{id}                              | | saveWatchlist | id=# name=x
            all             | DELETE /watchlists/{id}                           | | deleteWatchlist | id=#
            all             | GET /watchlists/{id}/portfolio                    | | assessWatchlist | id=#
            all             | GET /watchlists/{id}/changes                      | | readWatchlistChanges | id=#
            all             | POST /webhooks                                    | | addWebhook | url=x
            all             | GET /webhooks                                     | | listWebhooks |
            all             | POST /webhooks/{id}/resume                        | | resumeWebhook | id=#
            all             | DELETE /webhooks/{id}                             | | deleteWebhook | id=#
            all             | GET /events                                       | | readEvents |
            admin           | POST /expiries                                    | | recordExpiries |
            all             | GET /rankings                                     | | listRankings |
            all             | GET /rankings/{methodology}/{year}                | | getRanking | methodology=forbes year=1
            analyst         | POST /rankings/{methodology}/{year}/proposals     | {"participants": []} | proposeRanking | methodology=forbes year=1
            staff           | GET /ranking-proposals                            | | listRankingProposals |
            staff           | GET /ranking-proposals/{id}                       | | getRankingProposal | id=#
            staff           | GET /ranking-proposals/{id}/input                 | | |
            committee       | POST /ranking-proposals/{id}/approve              | | approveRanking | id=#
            committee       | POST /ranking-proposals/{id}/reject               | | rejectRanking | id=#
            analyst         | POST /ranking-proposals/{id}/cancel               | | cancelRanking | id=#
            all             | GET /methodologies/{id}/editions                  | | listEditions | methodology=nkr
            all             | GET /methodologies/{id}/editions/{name}/definition | | getDefinition | methodology=nkr edition=x
            admin analyst   | POST /edition-proposals                           | | proposeEdition | methodology=nkr definition=x effectiveFrom=2999-01-01 reason=x
            staff           | GET /edition-proposals                            | | listEditionProposals |
            staff           | GET /edition-proposals/{id}                       | | getEditionProposal | id=#
            staff           | GET /edition-proposals/{id}/definition            | | getProposedDefinition | id=#
            staff           | GET /edition-proposals/{id}/changes               | | |
            staff           | POST /edition-proposals/check                     | text/yaml | |
            all             | POST /portfolio/preview                           | text/csv | |
            admin analyst   | POST /entities/import/preview                     | text/csv | |
            all             | GET /table-assignments                            | | |
            all             | GET /table-assignments/{name}                     | | |
            all             | PUT /table-assignments/{name}                     | {"x": 1} | |
            all             | DELETE /table-assignments/{name}                  | | |
            staff           | GET /edition-proposals/{id}/impact                | | getEditionImpact | id=#
            committee       | POST /edition-proposals/{id}/approve              | | approveEdition | id=#
            committee       | POST /edition-proposals/{id}/reject               | | rejectEdition | id=#
            admin analyst   | POST /edition-proposals/{id}/cancel               | | cancelEdition | id=#
            admin analyst   | POST /entity-proposals                            | | proposeEntityChange | entity=# type=distinct
            staff           | GET /entity-proposals                             | | listEntityProposals |
            staff           | GET /entity-proposals/{id}                        | | getEntityProposal | id=#
            committee       | POST /entity-proposals/{id}/approve               | | approveEntityProposal | id=#
            committee       | POST /entity-proposals/{id}/reject                | | rejectEntityProposal | id=#
            admin analyst   | POST /entity-proposals/{id}/cancel                | | cancelEntityProposal | id=#
            all             | GET /entities/{id}                                | | getEntityWarnings | id=#
            staff           | GET /work-list                                    | | listPendingDecisions |
            staff           | GET /committee/rules                              | | |
            admin           | PUT /committee/rules                              | {"quorum": 1, "noticeDays": 0} | |
            staff           | GET /conflicts                                    | | |
            committee       | POST /conflicts                                   | | |
            admin           | POST /conflicts/{id}/lift                         | {"reason": "x"} | |
            analyst         | POST /dossiers                                    | | |
            staff           | GET /dossiers                                     | | |
            analyst         | POST /dossiers/import                             | | |
            staff           | GET /dossiers/{id}                                | | |
            analyst         | PATCH /dossiers/{id}                              | | |
            analyst         | DELETE /dossiers/{id}                             | | |
            staff           | GET /dossiers/{id}/questionnaire                  | | |
            staff           | GET /dossiers/{id}/template                       | | |
            analyst         | POST /dossiers/{id}/template                      | | |
            analyst         | POST /dossiers/{id}/files                         | | |
            staff           | GET /dossiers/{id}/files/{fileId}                 | | |
            analyst         | DELETE /dossiers/{id}/files/{fileId}              | | |
            analyst         | POST /dossiers/{id}/invitations                   | | |
            analyst         | DELETE /dossiers/{id}/invitations/{invitationId}  | | |
            respondent      | POST /dossiers/{id}/submit                        | | |
            analyst         | POST /dossiers/{id}/return                        | | |
            analyst         | POST /dossiers/{id}/propose                       | | |
            staff           | GET /actions/{id}/archive                         | | |
            staff           | GET /proposals/{id}/notice                        | | |
            analyst         | POST /proposals/{id}/notice                       | {"delivery": "x"} | |
            analyst         | POST /proposals/{id}/notice/objections            | | |
            analyst         | POST /proposals/{id}/notice/objections/{objectionId}/reply | {"reply": "x"} | |
            all             | POST /complaints                                  | | |
            all             | GET /complaints                                   | | |
            all             | GET /complaints/{id}                              | | |
            analyst committee | POST /complaints/{id}/answer                      | | |
            staff           | GET /dossiers/{id}/notice                         | | |
            respondent      | POST /dossiers/{id}/notice/objections             | | |
            respondent      | POST /dossiers/{id}/notice/end                    | | |
            staff           | GET /dossiers/{id}/complaints                     | | |
            respondent      | POST /dossiers/{id}/complaints                    | | |
            admin           | POST /users                                       | | createUser | name=x password=x
            admin           | GET /users                                        | | listUsers |
            admin           | GET /users/{id}                                   | | getUser | id=#
            admin           | PUT /users/{id}/roles                             | | setUserRoles | id=#
            admin           | PUT /users/{id}/contact                           | | |
            admin           | PUT /users/{id}/entities                          | {"entities": []} | setUserEntities | id=# <r:entities/>
            admin           | DELETE /users/{id}/entities                       | | setUserEntities | id=#
            admin           | PUT /users/{id}/password                          | | setUserPassword | id=# password=x
            admin           | POST /users/{id}/disable                          | | setUserDisabled | id=# disabled=true
            admin           | POST /users/{id}/enable                           | | setUserDisabled | id=# disabled=false
            admin           | POST /users/{id}/keys                             | | issueKey | user=#
            admin           | GET /users/{id}/keys                              | | listKeys | user=#
            admin           | DELETE /users/{id}/keys/{keyId}                   | | revokeKey | user=# id=#
            all             | GET /me                                           | | getOwnUser |
            all             | PUT /me/password                                  | | changeOwnPassword | currentPassword=x password=x
            """.lines().map(Operation::of).toList();

    record Operation(List<String> roles, String route, String input, String soap, String elements) {

        static Operation of(String row) {
            List<String> cells = Stream.of(row.replace("#", NONE).split("\\|", -1))
                    .map(String::strip)
                    .toList();
            return new Operation(
                    List.of(GROUPS.getOrDefault(cells.get(0), cells.get(0)).split(" ")),
                    cells.get(1),
                    cells.get(2),
                    cells.get(3),
                    cells.get(4).replaceAll("(\\w+)=(\\S+)", "<r:$1>$2</r:$1>"));
        }

        Reply overRest(Function<String, Http> caller) {
            String method = route.substring(0, route.indexOf(' '));
            String path = route.substring(method.length() + 1)
                    .replace("methodologies/{id}", "methodologies/nkr")
                    .replace("{methodology}/{year}", "forbes/1")
                    .replace("{methodology}", "nkr")
                    .replaceAll("\\{\\w+}", NONE);
            Http request = caller.apply("/api/v1" + path + (input.startsWith("?") ? input : ""));
            String body = input.startsWith("{") ? input : "{}";
            return switch (method) {
                case "GET" -> request.get();
                case "DELETE" -> request.delete();
                case "PUT" -> request.putJson(body);
                case "PATCH" ->
                    request.header("Content-Type", "application/json").send(method, BodyPublishers.ofString(body));
                default -> input.startsWith("text/") ? request.post(input, "name\nx") : request.postJson(body);
            };
        }
    }

    static Stream<Named<Operation>> routes() {
        return OPERATIONS.stream().map(each -> Named.of(each.route(), each));
    }

    static Stream<Named<Operation>> soapOperations() {
        return OPERATIONS.stream().filter(each -> !each.soap().isEmpty()).map(each -> Named.of(each.soap(), each));
    }

    @Test
    void everyProtectedRouteHasARow() {
        List<String> documented = new ArrayList<>();
        OpenApi.fetch()
                .document()
                .getJsonObject("paths")
                .forEach((path, item) -> item.asJsonObject().forEach((method, operation) -> {
                    if (operation instanceof JsonObject described && described.containsKey("security")) {
                        documented.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));
        assertThat(OPERATIONS.stream().map(Operation::route).distinct())
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void everySoapOperationHasARow() {
        String wsdl = Http.to(Register.ADDRESS + "?wsdl").get().expect(200).text();
        List<String> declared = Pattern.compile("operation name=\"(\\w+)\"")
                .matcher(wsdl)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        assertThat(soapOperations().map(Named::getName).distinct()).containsExactlyInAnyOrderElementsOf(declared);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void overRest(Operation operation) {
        operation.overRest(Http::to).expect(401);
        users().forEach((role, user) -> {
            Reply reply = operation.overRest(user::to);
            assertThat(reply.status())
                    .as("%s as %s: %s", operation.route(), role, reply.text())
                    .isIn(operation.roles().contains(role) ? List.of(200, 204, 404, 422) : List.of(403));
        });
    }

    @ParameterizedTest
    @MethodSource("soapOperations")
    void overSoap(Operation operation) {
        String request = Register.request(operation.soap(), operation.elements());
        SoapReply stranger = Soap.V11.call(Http.to(Register.ADDRESS), request);
        stranger.http().expect(401);
        assertThat(stranger.text("*/Refusal/kind")).isEqualTo("unauthenticated");
        users().forEach((role, user) -> {
            SoapReply reply = Register.call(user, operation.soap(), operation.elements());
            if (!operation.roles().contains(role)) {
                reply.clientFault("forbidden");
            } else if (reply.http().status() == 200) {
                reply.ok();
            } else {
                assertThat(reply.text("*/Refusal/kind"))
                        .as("%s as %s: %s", operation.soap(), role, reply.http().text())
                        .isIn("not-found", "invalid");
            }
        });
    }

    private static Map<String, User> users() {
        return Map.of(
                "admin",
                User.ADMIN,
                "analyst",
                User.with("analyst"),
                "committee",
                User.with("committee"),
                "reader",
                User.with("reader"));
    }
}
