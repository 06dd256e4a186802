import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AdviceApi;
import org.openapitools.client.api.BanksApi;
import org.openapitools.client.api.RankingsApi;
import org.openapitools.client.api.ScoringApi;
import org.openapitools.client.model.Advice;
import org.openapitools.client.model.AdviceRequest;
import org.openapitools.client.model.Borrower;
import org.openapitools.client.model.InfragreenRequest;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.RankReply;
import org.openapitools.client.model.RankingInput;
import org.openapitools.client.model.ScoreReply;
import org.openapitools.client.model.ScoreRequest;

/** Scores, reads a typed error and looks up a rating with either Java library of openapi-generator. */
abstract class RestCalls {

    static final String BASE = System.getenv("ESG_URL") + "/api/v1";

    private static final Map<String, Object> REGION = Map.of(
            "e.spending",
            "steady-improvement",
            "e.green-procurement",
            true,
            "s.access",
            "some-lack",
            "s.invests-in-infrastructure",
            true,
            "g.compliance",
            "compliant",
            "g.digital-services",
            true);

    abstract <T> T read(String json, Class<T> type) throws Exception;

    void run(ApiClient client) throws Exception {
        ScoringApi scoring = new ScoringApi(client);
        ScoreRequest request = new ScoreRequest().profile("government").answers(new HashMap<>(REGION));
        System.out.println("score "
                + call(ScoreReply.class, scoring, "score", "nkr", request).getGrade());

        try {
            call(ScoreReply.class, scoring, "score", "nkr", request.putAnswersItem("nonsense", true));
        } catch (ApiException refused) {
            // A field that a later release adds must not throw.
            String grown = refused.getResponseBody().replace("{\"", "{\"addedLater\":1,\"");
            var error = read(grown, Problem.class).getErrors().get(0);
            System.out.println("error " + error.getId() + " " + error.getCode());
        }

        Borrower borrower = call(Borrower.class, new BanksApi(client), "lookUp", System.getenv("ESG_INN"));
        System.out.println("rating " + borrower.getRatings().get(0).getGrade());

        AdviceRequest question = new AdviceRequest().profile("government").answers(REGION);
        Advice advice = call(Advice.class, new AdviceApi(client), "advise", "nkr", question);
        InfragreenRequest cohort = read("""
                {"base": "2023", "results": [{"name": "Invented", "source": "17", "points": 10}]}""", InfragreenRequest.class);
        RankReply ranked =
                call(RankReply.class, new RankingsApi(client), "rank", "infragreen", new RankingInput(cohort));
        if (advice.getRange() == null || ranked.getResults().get(0).getCitations() != 1) {
            throw new AssertionError("The advice or the ranking was not read whole");
        }
    }

    /** A method takes every optional parameter of its route, so a direct call would not compile once one is added. */
    private static <T> T call(Class<T> reply, Object api, String operation, Object... leading) throws Exception {
        Method method = Stream.of(api.getClass().getMethods())
                .filter(each -> each.getName().equals(operation))
                .findFirst()
                .orElseThrow();
        try {
            return reply.cast(method.invoke(api, Arrays.copyOf(leading, method.getParameterCount())));
        } catch (InvocationTargetException failed) {
            throw (Exception) failed.getCause();
        }
    }
}
