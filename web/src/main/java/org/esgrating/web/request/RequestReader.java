package org.esgrating.web.request;

import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.esgrating.request.Bodies;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;

/**
 * Reads one request, and gathers the faults of all its parts.
 *
 * <pre>{@code
 * RequestReader in = new RequestReader();
 * boolean trace = in.query(uri, "trace").get("trace").flag(true);
 * Field body = in.json(stream, Bodies.SMALL).allow("name", "date");
 * String name = body.get("name").requiredText();
 * LocalDate date = body.get("date").date();
 * in.check();
 * }</pre>
 */
public final class RequestReader {

    private final Faults faults = new Faults();

    /** The body, which must be a JSON object. One that is unreadable or over a limit is refused at once. */
    public Field json(InputStream body, long mostBytes) {
        JsonTree root = StrictJson.parse(body, mostBytes);
        if (root == null) {
            throw Bodies.unreadable(
                    new Text("Тело запроса пусто; нужен объект JSON.", "The body is empty; it takes a JSON object."));
        }
        return object(root);
    }

    /** As {@link #json}, but an empty body reads as an object with no fields. */
    public Field optionalJson(InputStream body, long mostBytes) {
        JsonTree root = StrictJson.parse(body, mostBytes);
        return object(root == null ? JsonTree.Members.NONE : root);
    }

    /** The query string as an object, in which only these parameters may occur, once each. An empty one is absent. */
    public Field query(UriInfo uri, String... allowed) {
        return query(uri.getQueryParameters(), allowed);
    }

    Field query(Map<String, List<String>> parameters, String... allowed) {
        Map<String, JsonTree> members = new LinkedHashMap<>();
        parameters.forEach((name, values) -> {
            if (values.size() > 1) {
                faults.add(Bodies.repeated(name));
            }
            String value = values.isEmpty() ? "" : values.get(0);
            members.put(name, value.isEmpty() ? JsonTree.Plain.NULL : new JsonTree.Plain(Value.of(value)));
        });
        return Field.root(JsonTree.Members.of(members), faults, true).allow(allowed);
    }

    /** Refuses if any fault has been found. Call it before a service that stores something. */
    public void check() {
        faults.check();
    }

    /** Calls a service that stores nothing, and refuses with its faults and the reader's together. */
    public <T> T checkWith(Supplier<T> calculation) {
        return faults.checkWith(calculation);
    }

    private Field object(JsonTree root) {
        if (!(root instanceof JsonTree.Members)) {
            throw Bodies.unreadable(
                    new Text("Телом запроса должен быть объект JSON: {…}.", "The body must be a JSON object: {…}."));
        }
        return Field.root(root, faults, false);
    }
}
