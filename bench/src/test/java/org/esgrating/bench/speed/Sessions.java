package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;

/** Signs in to the pages as a browser does. */
final class Sessions {

    private static final Pattern INPUT = Pattern.compile("<input[^>]* name=\"([^\"]+)\"(?:[^>]* value=\"([^\"]*)\")?");

    private Sessions() {}

    /** A client with the session of a new account that has this role. */
    static Client open(Node node, String role) {
        String name = InventedRegister.newName(role);
        String password = UUID.randomUUID().toString();
        String account = """
                {"name": "%s", "password": "%s", "roles": ["%s"]}""".formatted(name, password, role);
        node.admin().post("/api/v1/users", account).expect(201);
        StringJoiner form = new StringJoiner("&");
        Matcher input = INPUT.matcher(node.client().get("/sign-in").expect(200).text());
        while (input.find()) {
            String field = input.group(1);
            String value = field.endsWith("user") ? name : field.endsWith("secret") ? password : input.group(2);
            form.add(URLEncoder.encode(field, UTF_8) + "=" + URLEncoder.encode(value == null ? "" : value, UTF_8));
        }
        Reply signedIn = node.client()
                .post(
                        "/sign-in",
                        "application/x-www-form-urlencoded",
                        form.toString().getBytes(UTF_8));
        String cookies = signedIn.response().headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                .collect(Collectors.joining("; "));
        return node.client().with("Cookie", cookies);
    }
}
