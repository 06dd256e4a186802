package org.esgrating.register.watchlist;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.journal.Chain;
import org.esgrating.register.action.ChangeLog;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;

/** A cursor is a change's id and the start of its stamp, so one from before a restore never passes for another. */
@ApplicationScoped
public class Cursors {
    private static final String START = "0";
    private static final Pattern FORM = Pattern.compile("0|([1-9][0-9]{0,17})-[0-9a-f]{8}");

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /** The id of the last change. */
    public long last() {
        return Sql.number(em, "select " + ChangeLog.LAST_ID);
    }

    /** The cursor just after a change. */
    public String after(long id) {
        return Sql.first(em, "select cast(stamp as text) as stamp from register_change where id = ?", id)
                .map(row -> of(id, row.text("stamp")))
                .orElse(START);
    }

    /**
     * The id of the change that a cursor follows.
     *
     * @throws Refusal if it is no cursor, or as a conflict if that change is no longer in the register
     */
    public long read(String cursor) {
        Matcher form = FORM.matcher(cursor);
        if (!form.matches()) {
            Text message = Text.of(
                    "Указано %s, а допускается 0 или курсор из прежнего ответа.",
                    "%s was given, but it takes 0 or a cursor from an earlier reply.", Text.quoted(cursor));
            throw new Refusal(Refusal.Kind.INVALID, "after", Codes.INVALID_TEXT, message);
        }
        long id = form.group(1) == null ? 0 : Long.parseLong(form.group(1));
        if (!after(id).equals(cursor)) {
            Text message = Text.of(
                    "История изменилась: курсора %s в ней нет. Вероятно, база данных восстановлена из копии. Вернитесь к более раннему курсору или к 0 и запросите портфель заново.",
                    "History has changed: it has no cursor %s. The database was probably restored from a backup. Go back to an earlier cursor or to 0, and ask for the portfolio again.",
                    cursor);
            throw new Refusal(Refusal.Kind.CONFLICT, "after", Chain.HISTORY_CHANGED, message);
        }
        return id;
    }

    static String of(long id, String stamp) {
        return id + "-" + stamp.substring(0, 8);
    }
}
