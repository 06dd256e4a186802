import org.openapitools.client.ApiClient;
import org.openapitools.client.model.Problem;

/** The client of openapi-generator's default Java library, okhttp-gson. */
public class OkHttpRestClient extends RestCalls {

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(BASE);
        client.setUsername(System.getenv("ESG_USER"));
        client.setPassword(System.getenv("ESG_PASSWORD"));
        new OkHttpRestClient().run(client);
    }

    @Override
    Problem readProblem(String json) throws Exception {
        return Problem.fromJson(json);
    }
}
