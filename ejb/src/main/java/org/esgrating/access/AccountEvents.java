package org.esgrating.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;

/** What the journal is told about accounts and keys. No event holds a password or a key, or a hash of one. */
final class AccountEvents {

    private AccountEvents() {}

    static NewEvent created(Account account) {
        return of(EventType.ACCOUNT_CREATED, account)
                .with("roles", account.roles())
                .with("entities", entities(account))
                .with("fullName", account.contact().fullName())
                .with("email", account.contact().email());
    }

    static NewEvent passwordSet(Account account) {
        return of(EventType.PASSWORD_SET, account);
    }

    /** An event for each thing that differs, so none for a request that changed nothing. */
    static List<NewEvent> changes(Account was, Account now) {
        List<NewEvent> events = new ArrayList<>();
        if (was.disabled() != now.disabled()) {
            events.add(of(now.disabled() ? EventType.ACCOUNT_DISABLED : EventType.ACCOUNT_ENABLED, now));
        }
        if (!was.roles().equals(now.roles())) {
            events.add(
                    of(EventType.ROLES_CHANGED, now).with("roles", now.roles()).with("was", was.roles()));
        }
        if (!Objects.equals(was.entities(), now.entities())) {
            events.add(of(EventType.ACCOUNT_LIMIT_CHANGED, now)
                    .with("entities", entities(now))
                    .with("was", entities(was)));
        }
        if (!was.contact().equals(now.contact())) {
            events.add(of(EventType.CONTACT_CHANGED, now)
                    .with("fullName", now.contact().fullName())
                    .with("email", now.contact().email()));
        }
        return events;
    }

    static NewEvent ofKey(EventType type, Account owner, ApiKey key) {
        return of(type, owner).with("key", key.id()).with("label", key.label().isEmpty() ? null : key.label());
    }

    private static NewEvent of(EventType type, Account account) {
        return type.about("account", account.id()).with("account", account.name());
    }

    private static List<?> entities(Account account) {
        return account.entities() == null ? List.of("*") : account.entities();
    }
}
