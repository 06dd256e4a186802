package org.esgrating.web.api.bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Position;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.web.api.entity.EntityRequests;
import org.esgrating.web.request.Field;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a portfolio. */
final class Positions {

    private static final String[] FIELDS = EntityRequests.withIdentifiers("key", "exposure");

    private Positions() {}

    static @Nullable Position read(Field row) {
        row.allow(FIELDS);
        String key = row.get("key").text();
        BigDecimal exposure = row.get("exposure").decimal();
        Scheme scheme = scheme(row);
        return scheme == null
                ? null
                : new Position(key, scheme, row.get(scheme.id()).requiredText(), exposure);
    }

    /** The scheme of the one identifier that an object must have; null after a fault. */
    static @Nullable Scheme scheme(Field holder) {
        List<Scheme> given = new ArrayList<>(1);
        for (Scheme scheme : Scheme.values()) {
            if (holder.get(scheme.id()).isPresent()) {
                given.add(scheme);
            }
        }
        if (given.size() == 1) {
            return given.get(0);
        }
        holder.get((given.isEmpty() ? Scheme.INN : given.get(1)).id())
                .refuse(
                        given.isEmpty() ? Codes.REQUIRED : Codes.CONTRADICTION,
                        new Text(
                                "Нужен ровно один идентификатор: inn, ogrn, unp, oktmo или lei.",
                                "It takes exactly one identifier: inn, ogrn, unp, oktmo or lei."));
        return null;
    }
}
