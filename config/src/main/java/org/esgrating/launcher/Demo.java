package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Asks the application to fill an empty database with invented data. It obeys only the holder of this run's token. */
final class Demo {

    private static final String PUBLIC_REGISTER = "ESG_PUBLIC_REGISTER";
    private static final int REPLY_MILLIS = 600_000;

    private final String token = UUID.randomUUID().toString();

    /** The server's variables, with the token. The register is public unless the operator has said otherwise. */
    Map<String, String> addTo(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(variables);
        all.put("ESG_DEMO_TOKEN", token);
        all.put(PUBLIC_REGISTER, System.getenv().getOrDefault(PUBLIC_REGISTER, "true"));
        return all;
    }

    /** Prints the new accounts, or that the database was left alone. False if the filling failed. */
    boolean fill(Endpoint endpoint, Console console) throws IOException {
        if (System.getenv(PUBLIC_REGISTER) == null) {
            console.say(
                    "With --demo, anyone reads what is published. ESG_PUBLIC_REGISTER=false closes the register.",
                    "С параметром --demo опубликованные данные видны всем. ESG_PUBLIC_REGISTER=false закрывает реестр.");
        }
        console.say("Preparing the demonstration...", "Готовятся демонстрационные данные...");
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(endpoint.url() + "/demo").toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod("POST");
        connection.setRequestProperty("Demo-Token", token);
        connection.setReadTimeout(REPLY_MILLIS);
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_CONFLICT) {
            console.say(
                    "The database is not empty, so nothing was added. For a new demonstration, point ESG_DATA_DIR at a new folder.",
                    "База данных не пуста, поэтому ничего не добавлено. Для новой демонстрации укажите в ESG_DATA_DIR новую папку.");
            return true;
        }
        if (status != HttpURLConnection.HTTP_OK) {
            return false;
        }
        try (InputStream accounts = connection.getInputStream()) {
            console.print("""

                    All entities and ratings are invented / Все объекты и рейтинги вымышлены.
                    Accounts and passwords, shown only once / Учётные записи и пароли, показываются один раз:
                    """ + new String(accounts.readAllBytes(), UTF_8).stripTrailing());
        }
        return true;
    }
}
