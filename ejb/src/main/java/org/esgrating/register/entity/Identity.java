package org.esgrating.register.entity;

import jakarta.json.JsonObject;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.esgrating.register.action.StoredJson;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;

/** Who an entity is: what a second person approves it as. */
@SchemaName("EntityIdentity")
public record Identity(String name, @Inline Map<Scheme, String> identifiers) {

    public static Identity of(Entity entity) {
        return new Identity(entity.name(), entity.identifiers());
    }

    /** Reads what {@link #stored} wrote. */
    public static Identity read(String stored) {
        JsonObject json = StoredJson.parse(stored);
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            if (json.containsKey(scheme.id())) {
                identifiers.put(scheme, json.getString(scheme.id()));
            }
        }
        return new Identity(json.getString("name"), Collections.unmodifiableMap(identifiers));
    }

    /** The stored form. Rows written in it must stay readable for ever. */
    public String stored() {
        StoredJson json = new StoredJson().text("name", name);
        identifiers.forEach((scheme, code) -> json.text(scheme.id(), code));
        return json.build().toString();
    }
}
