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
import java.util.stream.Stream;
import org.postgresql.PGStatement;

/** A portfolio of every company in a register, over REST: against one SQL join over JDBC, and as the measure of
 * the same on a past day and of the statistics. */
final class PortfolioTime {

    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 11;
    private static final String JOIN = """
            select e.inn, e.id, e.kind, e.name,
                   r.methodology, r.status, r.grade, r.outlook, r.valid_until, r.withdrawal_ground
            from unnest(?) code
            join entity e on e.inn = code
            left join rating r on r.entity_id = e.id and r.methodology = 'bik'""";
    // Not timed: it checks a past day against the actions themselves. None of these ratings has lapsed or been
    // corrected.
    private static final String FROM_HISTORY = JOIN.replace("rating r", """
            (select distinct on (entity_id) * from rating_action where action_date <= '%s'
             order by entity_id, action_date desc) r""");
    private static final List<String> RATING_FIELDS =
            List.of("methodology", "status", "grade", "outlook", "validUntil", "withdrawalGround");

    /** @param target the most that it may take, in times today's portfolio */
    private record Work(String name, Call call, double target) {}

    private PortfolioTime() {}

    static void measure(InventedRegister register) throws SQLException {
        List<String> inns = IntStream.range(0, register.entities())
                .mapToObj(InventedRegister::inn)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(inns, new Random(2026));
        Call today = call(register, inns, "");
        LocalDate quarter = LocalDate.now().minusDays(100);
        LocalDate early = LocalDate.now().minusDays(280);
        String statistics = "/api/v1/statistics/bik/";
        List<Work> others = List.of(
                new Work("the portfolio 100 days ago", call(register, inns, asOf(quarter)), 1.5),
                new Work("the portfolio 280 days ago", call(register, inns, asOf(early)), 1.5),
                new Work("the distribution today", Call.get(register.bank(), statistics + "distribution"), 0.5),
                new Work(
                        "the same 280 days ago",
                        Call.get(register.bank(), statistics + "distribution?asOf=" + early),
                        0.5),
                new Work(
                        "the matrix from 100 days ago",
                        Call.get(register.bank(), statistics + "transitions?from=" + quarter),
                        1),
                new Work(
                        "the same from 280 to 100 days ago, of companies",
                        Call.get(
                                register.bank(),
                                statistics + "transitions?kind=company&from=" + early + "&to=" + quarter),
                        1));
        try (Connection connection = register.database().connect()) {
            requireSame(rows(today), join(connection, JOIN, inns), inns);
            requireSame(rows(others.get(0).call()), join(connection, FROM_HISTORY.formatted(quarter), inns), inns);
            Runnable[] sides = Stream.concat(
                            Stream.<Runnable>of(today::send, () -> join(connection, JOIN, inns)),
                            others.stream().map(work -> work.call()::send))
                    .toArray(Runnable[]::new);
            Samples.inTurns(WARM_UP_ROUNDS, sides);
            List<Samples> times = Samples.inTurns(ROUNDS, sides);
            double measure = times.get(0).median();
            Report.heading(Report.format("A portfolio of %,d, in seconds", inns.size()));
            Report.line(
                    "POST /portfolio today",
                    "%s; %.1f MB in, %.1f MB out",
                    times.get(0).show("%.3f"),
                    today.body().length / 1e6,
                    today.send() / 1e6);
            Report.line("the SQL join", "%s", times.get(1).show("%.3f"));
            Report.atMost("  the portfolio, against it", measure / times.get(1).median(), 3);
            for (int i = 0; i < others.size(); i++) {
                Samples seconds = times.get(i + 2);
                Report.line(others.get(i).name(), "%s", seconds.show("%.3f"));
                Report.atMost(
                        "  against the portfolio today",
                        seconds.median() / measure,
                        others.get(i).target());
            }
        }
    }

    private static String asOf(LocalDate day) {
        return "\"asOf\":\"" + day + "\",";
    }

    private static void requireSame(List<List<String>> replied, List<List<String>> joined, List<String> inns) {
        assertThat(joined.size()).isEqualTo(inns.size());
        assertThat(new HashSet<>(joined).equals(new HashSet<>(replied)))
                .as("both sides give the same rows")
                .isTrue();
    }

    static Call call(InventedRegister register, List<String> inns, String moreFields) {
        String body = IntStream.range(0, inns.size())
                .mapToObj(i -> "{\"key\":\"loan-%s\",\"inn\":\"%s\",\"exposure\":%s.50}"
                        .formatted(i, inns.get(i), 100_000 + 37 * i))
                .collect(Collectors.joining(",", "{" + moreFields + "\"methodology\":\"bik\",\"positions\":[", "]}"));
        return Call.postJson(register.bank(), "/api/v1/portfolio", body);
    }

    static List<List<String>> join(Connection connection, String sql, List<String> inns) {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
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
