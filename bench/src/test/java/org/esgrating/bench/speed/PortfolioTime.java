package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.stream.JsonParser;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.postgresql.PGStatement;

/** A portfolio of every company in a register, over REST, against one SQL join over JDBC. */
final class PortfolioTime {

    private static final int WARM_UP_ROUNDS = 8;
    private static final int ROUNDS = 11;
    private static final String JOIN = """
            select e.inn, e.id, e.kind, e.name,
                   r.methodology, r.status, r.grade, r.outlook, r.valid_until, r.withdrawal_ground
            from unnest(?) code
            join entity e on e.inn = code
            left join rating r on r.entity_id = e.id and r.methodology = 'bik'""";
    private static final List<String> RATING_FIELDS =
            List.of("methodology", "status", "grade", "outlook", "validUntil", "withdrawalGround");

    private PortfolioTime() {}

    static void measure(InventedRegister register) throws SQLException {
        List<String> inns = IntStream.range(0, register.entities())
                .mapToObj(InventedRegister::inn)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(inns, new Random(2026));
        Call today = call(register, inns, "");
        Call past = call(register, inns, "\"asOf\":\"" + LocalDate.now().minusDays(100) + "\",");
        try (Connection connection = register.database().connect()) {
            List<List<String>> joined = join(connection, inns);
            assertThat(joined).hasSameSizeAs(inns);
            assertThat(new HashSet<>(joined).equals(new HashSet<>(rows(today))))
                    .as("both sides give the same rows")
                    .isTrue();
            Runnable[] sides = {today::send, () -> join(connection, inns)};
            Samples.inTurns(WARM_UP_ROUNDS, sides);
            List<Samples> times = Samples.inTurns(ROUNDS, sides);
            Report.heading(Report.format("A portfolio of %,d, in seconds", inns.size()));
            Report.line(
                    "POST /portfolio",
                    "%s; %.1f MB in, %.1f MB out",
                    times.get(0).show("%.3f"),
                    today.body().length / 1e6,
                    today.send() / 1e6);
            Report.line("the SQL join", "%s", times.get(1).show("%.3f"));
            Report.atMost(
                    "ratio of the medians", times.get(0).median() / times.get(1).median(), 3);
            Report.line(
                    "POST /portfolio on a past day",
                    "%s",
                    Samples.inTurns(3, past::send).get(0).show("%.3f"));
        }
    }

    static Call call(InventedRegister register, List<String> inns, String moreFields) {
        String body = IntStream.range(0, inns.size())
                .mapToObj(i -> "{\"key\":\"loan-%s\",\"inn\":\"%s\",\"exposure\":%s.50}"
                        .formatted(i, inns.get(i), 100_000 + 37 * i))
                .collect(Collectors.joining(",", "{" + moreFields + "\"methodology\":\"bik\",\"positions\":[", "]}"));
        return Call.postJson(register.bank(), "/api/v1/portfolio", body);
    }

    static List<List<String>> join(Connection connection, List<String> inns) {
        try (PreparedStatement query = connection.prepareStatement(JOIN)) {
            // Planned anew each time, since the stored plan would expect ten codes and be slower.
            query.unwrap(PGStatement.class).setPrepareThreshold(0);
            query.setArray(1, connection.createArrayOf("text", inns.toArray(String[]::new)));
            ResultSet found = query.executeQuery();
            int columns = found.getMetaData().getColumnCount();
            List<List<String>> rows = new ArrayList<>();
            while (found.next()) {
                String[] row = new String[columns];
                for (int column = 0; column < columns; column++) {
                    row[column] = found.getString(column + 1);
                }
                rows.add(Arrays.asList(row));
            }
            return rows;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<List<String>> rows(Call portfolio) {
        return portfolio
                .read(reply -> {
                    JsonParser parser = Results.parser(reply);
                    parser.next();
                    return parser.getObject();
                })
                .getJsonArray("positions")
                .getValuesAs(PortfolioTime::row);
    }

    private static List<String> row(JsonObject position) {
        JsonObject entity = position.getJsonObject("entity");
        JsonObject rating = position.getJsonArray("ratings").getJsonObject(0);
        List<String> row = new ArrayList<>(List.of(
                position.getString("inn"),
                entity.get("id").toString(),
                entity.getString("kind"),
                entity.getString("name")));
        RATING_FIELDS.forEach(field -> row.add(rating.getString(field, null)));
        return row;
    }
}
