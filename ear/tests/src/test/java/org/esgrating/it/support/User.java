package org.esgrating.it.support;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An account on the service under test: {@code User.with("analyst").to("/api/v1/proposals").get()}. */
public record User(long id, String name, String password) {

    /** The first account. The test servers are started with this password. */
    public static final User ADMIN = new User(1, "admin", "test-admin-password");

    private static final Map<List<String>, User> SHARED = new ConcurrentHashMap<>();

    /** An account with these roles that all tests share, since each new one costs a slow hash. Do not change it. */
    public static User with(String... roles) {
        return SHARED.computeIfAbsent(List.of(roles), absent -> create(roles));
    }

    /** A new account of the test's own. */
    public static User create(String... roles) {
        String name = "user-" + UUID.randomUUID();
        String password = "пароль: " + UUID.randomUUID();
        String request = Json.createObjectBuilder()
                .add("name", name)
                .add("password", password)
                .add("roles", Json.createArrayBuilder(List.of(roles)))
                .build()
                .toString();
        JsonObject made =
                ADMIN.to("/api/v1/users").postJson(request).expect(201).json();
        return new User(made.getInt("id"), name, password);
    }

    /** Limits this account to the entities. */
    public User limitTo(long... entities) {
        ADMIN.to(path() + "/entities")
                .putJson("{\"entities\": " + Arrays.toString(entities) + "}")
                .expect(200);
        return this;
    }

    /** The secret of a new API key. */
    public String newKey() {
        return ADMIN.to(path() + "/keys").postJson("{}").expect(201).json().getString("key");
    }

    /** The account's own route. */
    public String path() {
        return "/api/v1/users/" + id;
    }

    /** A request signed in with HTTP Basic. */
    public Http to(String pathAndQuery) {
        return Http.to(pathAndQuery).basic(name, password);
    }

    /** A SOAP Header with this account's UsernameToken, for an envelope whose prefix is {@code e}. */
    public String securityHeader() {
        return "<e:Header><w:Security e:mustUnderstand='1' xmlns:w='http://docs.oasis-open.org/wss/2004/01/"
                + "oasis-200401-wss-wssecurity-secext-1.0.xsd'><w:UsernameToken>" + Soap.element("w:Username", name)
                + Soap.element("w:Password", password) + "</w:UsernameToken></w:Security></e:Header>";
    }
}
