package org.esgrating.journal;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** A table whose rows each carry the hash of the one before, with a table of one row that marks its end. */
public enum Chain {
    ACTIONS("rating_action", "chain_head", "action_id"),
    EVENTS("event", "journal_head", "event_id");

    public static final String HISTORY_CHANGED = "history-changed";

    private static final int PAGE = 500;

    /** How a chain can be broken at a row. */
    public enum Flaw {
        MISSING,
        ALTERED,
        BROKEN_LINK
    }

    /** Reads a chain for {@link #verify}, and hears what is found. */
    public interface Inspector<L extends Link> {

        List<L> rowsAfter(long id, int most);

        /** @param row null if the flaw is in no row that is there */
        void flaw(Flaw flaw, long id, @Nullable L row);

        /** Called for each row in order, after its flaws. */
        void visit(L row);
    }

    private final String rows;
    private final String head;
    private final String idColumn;

    Chain(String rows, String head, String idColumn) {
        this.rows = rows;
        this.head = head;
        this.idColumn = idColumn;
    }

    /**
     * Waits until no other transaction, on any node, is appending, and keeps them out until this one ends. So ids are
     * given in the order of commits. A transaction that needs both chains locks {@link #ACTIONS} first.
     */
    public ChainHead lock(EntityManager em) {
        return head(Sql.rows(em, "select * from " + head + " for update").get(0));
    }

    /** Moves the end to a row that was appended under the {@link #lock}. */
    public void advance(EntityManager em, ChainHead to) {
        Sql.update(
                em,
                "update " + head + " set " + idColumn + " = ?, hash = ?, recorded_at = cast(? as timestamptz)",
                to.id(),
                to.hash(),
                to.recordedAt());
    }

    /**
     * Tells a reader whether the row that it saw last is still there, as it may not be after a failover or a restore.
     *
     * @param hash as the reader saw it; null or blank not to check
     * @throws Refusal as a conflict if the row is gone or is another
     */
    public void requireUnchanged(EntityManager em, long after, @Nullable String hash) {
        if (hash == null || hash.isBlank()) {
            return;
        }
        if (!hash.matches("[0-9a-fA-F]{64}")) {
            Text message = Text.of(
                    "Указано %s, а хеш — это 64 шестнадцатеричные цифры.",
                    "%s was given, but a hash takes 64 hexadecimal digits.", Text.quoted(hash));
            throw new Refusal(Refusal.Kind.INVALID, "afterHash", Codes.INVALID_TEXT, message);
        }
        Optional<String> stored = after == 0
                ? Optional.of(ChainHead.START.hash())
                : Sql.first(em, "select hash from " + rows + " where id = ?", after)
                        .map(row -> row.text("hash"));
        if (stored.filter(hash::equalsIgnoreCase).isEmpty()) {
            Text message = Text.of(
                    "История изменилась: записи %s с таким хешем нет. Вероятно, база данных восстановлена из копии или переключена на отстававшую реплику. Вернитесь к последней записи, хеш которой совпадает, и перечитайте всё после неё.",
                    "History has changed: there is no item %s with that hash. The database was probably restored from a backup, or failed over to a replica that lagged. Go back to the last item whose hash still matches, and read again from there.",
                    after);
            throw new Refusal(Refusal.Kind.CONFLICT, "afterHash", HISTORY_CHANGED, message);
        }
    }

    /** Walks, a page at a time, over all that was appended before the call, and gives the last row that is there. */
    public <L extends Link> ChainHead verify(EntityManager em, Inspector<L> inspector) {
        Sql.Row ends = Sql.rows(em, "select *, (select coalesce(max(id), 0) from " + rows + ") as last_id from " + head)
                .get(0);
        long last = ends.number("last_id");
        ChainHead previous = ChainHead.START;
        while (previous.id() < last) {
            List<L> page = inspector.rowsAfter(previous.id(), PAGE).stream()
                    .filter(row -> row.asHead().id() <= last)
                    .toList();
            if (page.isEmpty()) {
                break;
            }
            for (L row : page) {
                inspect(row, previous, inspector);
                previous = row.asHead();
            }
            em.clear();
        }
        ChainHead marked = head(ends);
        if (marked.id() > previous.id()) {
            inspector.flaw(Flaw.MISSING, previous.id() + 1, null);
        } else if (!marked.equals(previous)) {
            inspector.flaw(Flaw.BROKEN_LINK, previous.id(), null);
        }
        return previous;
    }

    private static <L extends Link> void inspect(L row, ChainHead previous, Inspector<L> inspector) {
        long id = row.asHead().id();
        if (id != previous.id() + 1) {
            inspector.flaw(Flaw.MISSING, previous.id() + 1, null);
        } else if (!row.previousHash().equals(previous.hash())) {
            inspector.flaw(Flaw.BROKEN_LINK, id, row);
        }
        if (!row.matchesHash()) {
            inspector.flaw(Flaw.ALTERED, id, row);
        }
        inspector.visit(row);
    }

    private ChainHead head(Sql.Row row) {
        return new ChainHead(row.number(idColumn), row.text("hash"), row.instant("recorded_at"));
    }
}
