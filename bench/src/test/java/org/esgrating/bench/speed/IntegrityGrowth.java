package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.sql.SQLException;
import org.esgrating.bench.rig.Rig;

/** The integrity check of 10,000 actions and of 100,000. */
public final class IntegrityGrowth {

    private static final String HEAP = "-Xmx512m";

    private IntegrityGrowth() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        try (Rig usualRig = Rig.start();
                Rig tenfoldRig = Rig.start()) {
            Growth.Job usual = job(InventedRegister.fill(usualRig, HEAP, 1_000));
            Growth.Job tenfold = job(InventedRegister.fill(tenfoldRig, HEAP, 10_000));
            // Each node warms up on the same number of actions.
            Samples.inTurns(20, usual.run());
            Samples.inTurns(2, tenfold.run());
            Growth.measure("The integrity check, under " + HEAP, usual, tenfold);
        }
    }

    static void check(InventedRegister register) {
        JsonObject report = Call.get(register.committee(), "/api/v1/integrity")
                .read(reply -> Json.createReader(reply).readObject());
        assertThat(report.getBoolean("intact")).as("%s", report).isTrue();
        assertThat(report.getInt("actions")).isEqualTo(register.actions());
    }

    private static Growth.Job job(InventedRegister register) {
        return new Growth.Job(Report.format("%,d actions", register.actions()), register.node(), () -> check(register));
    }
}
