import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.openapitools.client.ApiClient;

/** The client of openapi-generator's library for Java's own HttpClient. */
public class NativeRestClient extends RestCalls {

    public static void main(String[] arguments) throws Exception {
        String account = System.getenv("ESG_USER") + ":" + System.getenv("ESG_PASSWORD");
        String basic = "Basic " + Base64.getEncoder().encodeToString(account.getBytes(UTF_8));
        ApiClient client = new ApiClient().setRequestInterceptor(request -> request.header("Authorization", basic));
        client.updateBaseUri(BASE);
        new NativeRestClient().run(client);
    }

    @Override
    <T> T read(String json, Class<T> type) throws Exception {
        return new ApiClient().getObjectMapper().readValue(json, type);
    }
}
