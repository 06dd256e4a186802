package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.names.NameOrder;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;
import org.esgrating.table.read.Assignment;
import org.esgrating.time.BusinessClock;

/** The caller's own saved assignments of columns. Another account's do not exist, as far as the caller can tell. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class SavedAssignmentService {
    private static final int MOST = 100;
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_STORED = 100_000;
    private static final String SELECT = "select name, assignment, saved_at from table_assignment where account = ?";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Keeps its columns and kept values, in place of what the name held before. */
    public SavedAssignment save(String name, Assignment assignment) {
        String stored = StoredAssignments.write(assignment.checked());
        if (stored.length() > LONGEST_STORED) {
            throw overLimit(Text.of(
                    "В разметке %s {знак|знака|знаков}; допускается не более %s.",
                    "The assignment has %s {character|characters}; at most %s are allowed.",
                    stored.length(),
                    LONGEST_STORED));
        }
        String others = "select count(*) from table_assignment where account = ? and name <> ?";
        if (Sql.number(em, others, caller.name(), checked(name)) >= MOST) {
            throw overLimit(Text.of(
                    "Можно хранить не более %s {разметки|разметок|разметок}; удалите ненужные.",
                    "At most %s {assignment|assignments} can be kept; delete some that you no longer need.", MOST));
        }
        Sql.update(em, """
                insert into table_assignment (account, name, assignment, saved_at)
                values (?, ?, ?, cast(? as timestamptz))
                on conflict (account, name) do update
                set assignment = excluded.assignment, saved_at = excluded.saved_at""", caller.name(), checked(name), stored, clock.now());
        return get(name);
    }

    /** In the order of their names. */
    public List<SavedAssignment> list() {
        return Sql.rows(em, SELECT, caller.name()).stream()
                .map(SavedAssignmentService::saved)
                .sorted(Comparator.comparing(SavedAssignment::name, NameOrder.ALPHABETICAL))
                .toList();
    }

    public SavedAssignment get(String name) {
        return Sql.first(em, SELECT + " and name = ?", caller.name(), checked(name))
                .map(SavedAssignmentService::saved)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "savedAssignment",
                        "unknown-assignment",
                        Text.of(
                                "У вас нет сохранённой разметки %s.",
                                "You have no assignment %s.", Text.quoted(name))));
    }

    /** Deletes it, if it is still there. */
    public void delete(String name) {
        Sql.update(em, "delete from table_assignment where account = ? and name = ?", caller.name(), checked(name));
    }

    private static SavedAssignment saved(Sql.Row row) {
        return new SavedAssignment(
                row.text("name"), row.instant("saved_at"), StoredAssignments.read(row.text("assignment")));
    }

    private static String checked(String name) {
        Refusal.ifAny(
                name.isBlank()
                        ? List.of(Fault.required("name"))
                        : UserText.check("name", name, LONGEST_NAME).stream().toList());
        // The name is a segment of an address, where servers do not let a slash through.
        if (name.contains("/") || name.contains("\\")) {
            Text message = new Text("В названии не допускается косая черта.", "The name may not have a slash in it.");
            throw new Refusal(Refusal.Kind.INVALID, "name", Codes.INVALID_TEXT, message);
        }
        return name.strip();
    }

    private static Refusal overLimit(Text message) {
        return new Refusal(Refusal.Kind.TOO_LARGE, Assignment.ID, Codes.OVER_LIMIT, message);
    }
}
