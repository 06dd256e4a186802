package org.esgrating.it.rating;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.User;

/** The steps of a rating's life under nkr, over one protocol. */
enum Protocol {
    REST {
        @Override
        long region(Desk desk) {
            return desk.region();
        }

        @Override
        void act(Desk desk, long entity, LocalDate date, String fields) {
            desk.act(entity, date, fields);
        }

        @Override
        void recordExpiries() {
            Desk.as(User.ADMIN, "expiries").postJson("").expect(200);
        }

        @Override
        String state(Desk desk, long entity, LocalDate asOf) {
            JsonObject rating = desk.read(entity, "?asOf=" + asOf).expect(200).json();
            return joined(field -> rating.getString(field, null));
        }

        @Override
        List<String> history(Desk desk, long entity) {
            return desk.types(entity);
        }
    },

    SOAP {
        @Override
        long region(Desk desk) {
            return Register.entity(desk.analyst, "kind", "region", "name", "Вымышленный край " + UUID.randomUUID());
        }

        @Override
        void act(Desk desk, long entity, LocalDate date, String fields) {
            Register.act(desk, Register.proposal(entity, date, fields));
        }

        @Override
        void recordExpiries() {
            Register.ok(User.ADMIN, "recordExpiries");
        }

        @Override
        String state(Desk desk, long entity, LocalDate asOf) {
            return joined(
                    Register.ok(desk.reader, "getRating", "entity", entity, "methodology", "nkr", "asOf", asOf)::text);
        }

        @Override
        List<String> history(Desk desk, long entity) {
            return Register.ok(desk.reader, "getHistory", "entity", entity, "methodology", "nkr")
                    .texts("action/type");
        }
    };

    abstract long region(Desk desk);

    /** Proposes and approves what these REST fields say. */
    abstract void act(Desk desk, long entity, LocalDate date, String fields);

    abstract void recordExpiries();

    /** The status, grade, last grade, outlook and ground of withdrawal, with a dash for each that is absent. */
    abstract String state(Desk desk, long entity, LocalDate asOf);

    abstract List<String> history(Desk desk, long entity);

    private static String joined(Function<String, String> rating) {
        return Stream.of("status", "grade", "lastGrade", "outlook", "withdrawalGround")
                .map(field -> Objects.requireNonNullElse(rating.apply(field), "-"))
                .collect(Collectors.joining(" "));
    }
}
