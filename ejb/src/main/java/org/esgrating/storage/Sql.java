package org.esgrating.storage;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.Query;
import java.sql.Connection;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Native queries with positional parameters and typed, named columns. */
public final class Sql {

    private static final int ROWS_AT_ONCE = 5000;

    private Sql() {}

    public static List<Row> rows(EntityManager em, String sql, @Nullable Object... parameters) {
        List<?> found = query(em, sql, parameters)
                .setHint("eclipselink.result-type", "Map")
                .getResultList();
        if (found.isEmpty()) {
            return List.of();
        }
        List<String> names = ((Map<?, ?>) found.get(0))
                .keySet().stream().map(String::valueOf).toList();
        return found.stream()
                .map(row -> new Row(names, ((Map<?, ?>) row).values().toArray()))
                .toList();
    }

    /**
     * Hands over each row as it is read, straight from JDBC, where {@link #rows} would hold them all.
     * It needs a transaction, and takes only text as parameters.
     */
    public static void each(EntityManager em, String sql, List<String> parameters, Consumer<Row> consumer) {
        try (PreparedStatement query = em.unwrap(Connection.class).prepareStatement(sql)) {
            for (int i = 0; i < parameters.size(); i++) {
                query.setString(i + 1, parameters.get(i));
            }
            query.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet found = query.executeQuery()) {
                int width = found.getMetaData().getColumnCount();
                List<String> names = new ArrayList<>();
                for (int i = 1; i <= width; i++) {
                    names.add(found.getMetaData().getColumnLabel(i));
                }
                while (found.next()) {
                    @Nullable Object[] columns = new Object[width];
                    for (int i = 0; i < width; i++) {
                        columns[i] = found.getObject(i + 1);
                    }
                    consumer.accept(new Row(names, columns));
                }
            }
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    public static Optional<Row> first(EntityManager em, String sql, @Nullable Object... parameters) {
        return rows(em, sql, parameters).stream().findFirst();
    }

    /** The one value of a query that gives a single number. */
    public static long number(EntityManager em, String sql, @Nullable Object... parameters) {
        return ((Number) query(em, sql, parameters).getSingleResult()).longValue();
    }

    public static void update(EntityManager em, String sql, @Nullable Object... parameters) {
        query(em, sql, parameters).executeUpdate();
    }

    /** Has the rest of the transaction's queries planned for their own parameters, and not by a plan kept from before. */
    public static void planEachTime(EntityManager em) {
        update(em, "set local plan_cache_mode = force_custom_plan");
    }

    /** A parameter to be cast to an array. The elements are not quoted, so they must be numbers or plain ids. */
    public static String array(Collection<?> elements) {
        return elements.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }

    // Dates and times go as ISO text, to be cast, so that the server's own zone and calendar play no part.
    private static Query query(EntityManager em, String sql, @Nullable Object... parameters) {
        Query query = em.createNativeQuery(sql);
        for (int i = 0; i < parameters.length; i++) {
            Object given = parameters[i];
            query.setParameter(
                    i + 1, given instanceof LocalDate || given instanceof Instant ? given.toString() : given);
        }
        return query;
    }

    /** One row of a result, read by the names of its columns. */
    public static final class Row {
        private final List<String> names;
        private final @Nullable Object[] columns;

        private Row(List<String> names, @Nullable Object[] columns) {
            this.names = names;
            this.columns = columns;
        }

        public boolean isNull(String column) {
            return value(column) == null;
        }

        public String text(String column) {
            return (String) requireNonNull(value(column));
        }

        public @Nullable String optionalText(String column) {
            return (String) value(column);
        }

        public long number(String column) {
            return ((Number) requireNonNull(value(column))).longValue();
        }

        public @Nullable Long optionalNumber(String column) {
            return isNull(column) ? null : number(column);
        }

        public boolean flag(String column) {
            return Objects.equals(value(column), true);
        }

        public LocalDate date(String column) {
            Object day = requireNonNull(value(column));
            return day instanceof Date date ? date.toLocalDate() : LocalDate.parse(day.toString());
        }

        public Instant instant(String column) {
            return ((Timestamp) requireNonNull(value(column))).toInstant();
        }

        public @Nullable Instant optionalInstant(String column) {
            return isNull(column) ? null : instant(column);
        }

        private @Nullable Object value(String column) {
            int index = names.indexOf(column);
            if (index < 0 || index != names.lastIndexOf(column)) {
                throw new IllegalArgumentException("The columns " + names + " must name " + column + " once");
            }
            return columns[index];
        }
    }
}
