package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Sha256;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Gives more entities the histories of a few, straight in the database. The chain stays whole, as its check shows. */
final class ChainCopier {

    /** The columns that a copy shares with its original, in the order in which the hash takes them. */
    static final String SHARED = """
            methodology, type, effect, action_date, ordinal, replaces, correction_reason, status, grade, outlook,
            valid_until, withdrawal_ground, reason, deviation, deviation_reason, edition, edition_hash, evidence,
            proposal_id, author, approver""";

    private static final String APPEND = """
            insert into rating_action (id, entity_id, %1$s, recorded_at, previous_hash, hash)
            select c.id, c.entity_id, %1$s, (select recorded_at from chain_head), c.previous_hash, c.hash
            from copies c join rating_action original on original.id = c.original
            order by c.id;

            update chain_head set (action_id, hash) = (select id, hash from copies order by id desc limit 1);

            insert into register_change (id, kind, entity_id, action_id, recorded_at)
            select id, 'action', entity_id, id, (select recorded_at from chain_head) from copies order by id;

            insert into change_code select c.id, inn from copies c join entity e on e.id = c.entity_id order by c.id;

            select rebuild_states()""".formatted(SHARED);

    private ChainCopier() {}

    /**
     * Appends the copies step by step, so that one rating's rows lie far apart, as they do in life.
     *
     * @param originals the entities that have acted so far: each once in this order, then each again, and so on
     */
    static void repeat(Connection connection, List<Long> originals, List<Long> others)
            throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            List<String> tails = hashedTails(statement);
            ResultSet head = statement.executeQuery("select action_id, hash from chain_head");
            head.next();
            long id = head.getLong(1);
            String hash = head.getString(2);
            statement.execute("""
                    create temporary table copies (
                        id bigint primary key, entity_id bigint, original bigint, previous_hash text, hash text)""");
            PGConnection postgres = connection.unwrap(PGConnection.class);
            try (Writer rows =
                    new OutputStreamWriter(new PGCopyOutputStream(postgres, "copy copies from stdin"), UTF_8)) {
                for (int step = 0; step < tails.size(); step += originals.size()) {
                    for (int i = 0; i < others.size(); i++) {
                        int original = step + i % originals.size();
                        String previous = hash;
                        hash = Sha256.of(field(previous) + field(++id) + field(others.get(i)) + tails.get(original));
                        rows.write(id + "\t" + others.get(i) + "\t" + (original + 1) + "\t" + previous + "\t" + hash
                                + "\n");
                    }
                }
            }
            // No triggers: the references are right by construction, and what the others keep is filled in bulk.
            statement.execute("set session_replication_role = replica; analyze copies, rating_action");
            statement.execute(APPEND);
        }
    }

    /** For each original action, the end of the text that its copies' hashes are taken over. */
    private static List<String> hashedTails(Statement statement) throws SQLException {
        List<String> tails = new ArrayList<>();
        ResultSet rows = statement.executeQuery(
                "select " + SHARED + ", (select recorded_at from chain_head) from rating_action order by id");
        while (rows.next()) {
            StringBuilder tail = new StringBuilder();
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                Object value = rows.getObject(column);
                tail.append(field(value instanceof Timestamp time ? time.toInstant() : value));
            }
            tails.add(tail.toString());
        }
        return tails;
    }

    private static String field(@Nullable Object value) {
        return value == null ? "-" : value.toString().getBytes(UTF_8).length + ":" + value;
    }
}
