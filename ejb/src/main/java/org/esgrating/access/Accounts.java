package org.esgrating.access;

import jakarta.persistence.EntityManager;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.journal.Credential;
import org.esgrating.scoring.Sha256;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** The table of accounts. It checks nobody's rights. */
final class Accounts {

    /** An account with what its password is checked against. */
    record Stored(
            Account account, String passwordHash, @Nullable String passwordSetBy) {

        SignedIn byPassword() {
            return new SignedIn(account, Credential.password(passwordSetBy));
        }
    }

    private static final String COLUMNS = "a.id, a.name, array_to_string(a.roles, ',') as roles,"
            + " array_to_string(a.entity_ids, ',') as entity_ids, a.disabled, a.created_at, a.session_epoch,"
            + " a.password_hash, a.password_set_by, a.full_name, a.email";
    private static final String SELECT = "select " + COLUMNS + " from account a ";

    private final EntityManager em;

    Accounts(EntityManager em) {
        this.em = em;
    }

    /** Names that differ only in case are one name. */
    static String nameKey(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Makes changes of accounts take turns, on all nodes, until the transaction ends. Reads do not wait. */
    void lock() {
        Sql.update(em, "lock table account in share row exclusive mode");
    }

    Optional<Stored> byId(long id) {
        return first("where a.id = ?", id);
    }

    Stored get(long id) {
        return byId(id).orElseThrow(() -> AccountFaults.noAccount(id));
    }

    Optional<Stored> byName(String name) {
        return AccountFaults.isName(name) ? first("where a.name_key = ?", nameKey(name)) : Optional.empty();
    }

    Optional<SignedIn> byKey(String secret) {
        return Sql.first(
                        em,
                        "select " + COLUMNS + ", k.id as key_id, k.issued_by from account a"
                                + " join api_key k on k.account_id = a.id where k.secret_hash = ? and k.revoked_at is null",
                        Sha256.of(secret))
                .map(row -> new SignedIn(
                        read(row).account(), Credential.key(row.number("key_id"), row.optionalText("issued_by"))));
    }

    List<Account> page(int offset, int limit) {
        return Sql.rows(em, SELECT + "order by name_order(a.name) collate \"C\", a.id offset ? limit ?", offset, limit)
                .stream()
                .map(row -> read(row).account())
                .toList();
    }

    List<Account> withRole(String role) {
        return Sql.rows(em, SELECT + "where not a.disabled and ? = any (a.roles) order by a.id", role).stream()
                .map(row -> read(row).account())
                .toList();
    }

    long count() {
        return Sql.number(em, "select count(*) from account");
    }

    boolean hasAdmin() {
        return Sql.number(em, "select count(*) from account where not disabled and 'admin' = any (roles)") > 0;
    }

    /** Those of the ids that no entity has. */
    List<Long> unknownEntities(List<Long> ids) {
        return Sql.rows(
                        em,
                        "select unnest(cast(? as bigint[])) as id except select id from entity order by 1",
                        Sql.array(ids))
                .stream()
                .map(row -> row.number("id"))
                .toList();
    }

    long insert(
            String name,
            String passwordHash,
            String setBy,
            List<String> roles,
            @Nullable List<Long> entities,
            Instant now) {
        return Sql.number(
                em,
                "insert into account (name, name_key, password_hash, password_set_by, roles, entity_ids, created_at) values"
                        + " (?, ?, ?, ?, cast(? as text[]), cast(? as bigint[]), cast(? as timestamptz)) returning id",
                name,
                nameKey(name),
                passwordHash,
                setBy,
                sorted(roles),
                sorted(entities),
                now);
    }

    void setRights(long id, List<String> roles, @Nullable List<Long> entities) {
        Sql.update(
                em,
                "update account set roles = cast(? as text[]), entity_ids = cast(? as bigint[]) where id = ?",
                sorted(roles),
                sorted(entities),
                id);
    }

    void setContact(long id, Contact contact) {
        Sql.update(
                em,
                "update account set full_name = cast(? as text), email = cast(? as text) where id = ?",
                contact.fullName(),
                contact.email(),
                id);
    }

    void setDisabled(long id, boolean disabled) {
        Sql.update(
                em,
                "update account set disabled = ?, session_epoch = session_epoch + 1 where id = ? and disabled <> ?",
                disabled,
                id,
                disabled);
    }

    void setPassword(long id, String hash, String setBy) {
        Sql.update(
                em,
                "update account set password_hash = ?, password_set_by = ?, session_epoch = session_epoch + 1 where id = ?",
                hash,
                setBy,
                id);
    }

    private Optional<Stored> first(String condition, Object value) {
        return Sql.first(em, SELECT + condition, value).map(Accounts::read);
    }

    private static @Nullable String sorted(@Nullable List<?> values) {
        return values == null
                ? null
                : Sql.array(values.stream().distinct().sorted().toList());
    }

    private static Stored read(Sql.Row row) {
        List<Long> entities = row.isNull("entity_ids")
                ? null
                : split(row.text("entity_ids")).map(Long::valueOf).toList();
        Account account = new Account(
                row.number("id"),
                row.text("name"),
                split(row.text("roles")).toList(),
                entities,
                row.flag("disabled"),
                row.instant("created_at"),
                row.number("session_epoch"),
                new Contact(row.optionalText("full_name"), row.optionalText("email")));
        return new Stored(account, row.text("password_hash"), row.optionalText("password_set_by"));
    }

    private static Stream<String> split(String joined) {
        return joined.isEmpty() ? Stream.empty() : Stream.of(joined.split(","));
    }
}
