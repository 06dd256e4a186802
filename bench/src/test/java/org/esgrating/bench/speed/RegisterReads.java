package org.esgrating.bench.speed;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.esgrating.bench.rig.Rig;

/**
 * Reads of a register of 100,000 entities and 1,000,000 actions: small ones against a register a hundredth the size,
 * and reads of it all. A folder, as the one argument, keeps both databases for the next run.
 */
public final class RegisterReads {

    private static final String HEAP = "-Xmx1g";

    private RegisterReads() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Rig smallRig = rig(arguments, "small");
                Rig largeRig = rig(arguments, "large")) {
            InventedRegister small = InventedRegister.fill(smallRig, HEAP, 1_000);
            InventedRegister large = InventedRegister.fill(largeRig, HEAP, 100_000);
            SmallReads.measure(small, large);
            smallRig.close();
            PortfolioTime.measure(large);
            otherReads(large);
            sizes(large);
        }
    }

    private static Rig rig(String[] arguments, String name) throws IOException {
        return arguments.length == 0 ? Rig.start() : Rig.in(Path.of(arguments[0], name));
    }

    private static void otherReads(InventedRegister register) {
        Report.heading("The large register's other work, in seconds");
        search(register, "search for one company's name", Names.word(register.entities() / 2));
        search(register, "search for a word in a fifth of the names", "комбинат");
        List<String> inns =
                IntStream.range(0, 10_000).mapToObj(InventedRegister::inn).toList();
        Report.line(
                "a portfolio of 10,000",
                "%s",
                Samples.inTurns(5, PortfolioTime.call(register, inns, "")::send)
                        .get(0)
                        .show("%.3f"));
        Call qualified = PortfolioTime.call(register, inns, "\"withQualifications\":true,");
        Report.line("the same with qualifications, once", "%.1f", Samples.secondsOf(qualified::send));
        Report.line("integrity check", "%.1f", Samples.secondsOf(() -> IntegrityGrowth.check(register)));
    }

    private static void search(InventedRegister register, String what, String text) {
        Call call = Call.get(register.bank(), "/api/v1/entities?q=" + URLEncoder.encode(text, StandardCharsets.UTF_8));
        Report.line(what, "%s", Samples.inTurns(5, call::send).get(0).show("%.3f"));
    }

    private static void sizes(InventedRegister register) throws SQLException {
        Report.heading("The large register on disk, with indexes, in MB");
        try (Connection connection = register.database().connect();
                Statement statement = connection.createStatement()) {
            for (String table : List.of(
                    "rating_action",
                    "rating_period",
                    "rating",
                    "register_change",
                    "change_code",
                    "entity",
                    "entity_spelling")) {
                String size = "select pg_total_relation_size('" + table + "')";
                Report.line(
                        table, "%.0f", InventedRegister.numbers(statement, size).get(0) / 1e6);
            }
        }
    }
}
