import org.openapitools.client.ApiClient;
import org.openapitools.client.JSON;

/** The client of openapi-generator's default Java library, okhttp-gson. */
public class OkHttpRestClient extends RestCalls {

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(BASE);
        client.setUsername(System.getenv("ESG_USER"));
        client.setPassword(System.getenv("ESG_PASSWORD"));
        new OkHttpRestClient().run(client);
    }

    @Override
    <T> T read(String json, Class<T> type) throws Exception {
        return JSON.getGson().fromJson(json, type);
    }
}
