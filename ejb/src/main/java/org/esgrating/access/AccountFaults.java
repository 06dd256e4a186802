package org.esgrating.access;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Idempotency;
import org.jspecify.annotations.Nullable;

/** What can be wrong with an account or a key. No message repeats a password. */
final class AccountFaults {

    private static final int SHORTEST_PASSWORD = 8;
    private static final int LONGEST_PASSWORD = 256;
    private static final int MOST_ENTITIES = 10_000;
    private static final int MOST_NAMED = 20;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}._@+-]{0,63}");

    private AccountFaults() {}

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    static List<Fault> ofName(@Nullable String name) {
        if (name == null) {
            return List.of(Fault.required("name"));
        }
        return unless(
                isName(name),
                "name",
                Codes.INVALID_TEXT,
                Text.of(
                        "Имя %s не подходит. Допускается от 1 до 64 букв, цифр и знаков . _ @ + -, причём первой идёт буква или цифра.",
                        "The name %s will not do. It takes 1 to 64 letters, digits and . _ @ + -, with a letter or a digit first.",
                        Text.quoted(name)));
    }

    static List<Fault> ofPassword(@Nullable String password) {
        if (password == null) {
            return List.of(Fault.required("password"));
        }
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
            return List.of(new Fault(
                    "password",
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "В пароле %s {знак|знака|знаков}; допускается от %s до %s.",
                            "The password has %s {character|characters}; it takes %s to %s.",
                            length,
                            SHORTEST_PASSWORD,
                            LONGEST_PASSWORD)));
        }
        return unless(
                UserText.printable(password).equals(password) && !password.isBlank(),
                "password",
                Codes.INVALID_TEXT,
                new Text(
                        "Пароль не может содержать управляющие символы или состоять из одних пробелов.",
                        "A password may have no control characters, and may not be spaces alone."));
    }

    static List<Fault> ofRights(List<String> roles, @Nullable List<Long> entities, Accounts accounts) {
        String allowed = String.join(", ", Roles.ALL);
        List<Fault> faults = new ArrayList<>(unless(
                !roles.isEmpty(),
                "roles",
                Codes.REQUIRED,
                Text.of("Нужна хотя бы одна из ролей: %s.", "At least one of these roles is needed: %s.", allowed)));
        roles.stream()
                .filter(role -> !Roles.ALL.contains(role))
                .distinct()
                .limit(MOST_NAMED)
                .map(role -> Text.of(
                        "Нет роли %s. Допускаются: %s.",
                        "There is no role %s. Allowed: %s.", Text.quoted(role), allowed))
                .forEach(message -> faults.add(new Fault("roles", Codes.UNKNOWN_OPTION, message)));
        if (entities != null) {
            faults.addAll(unless(
                    !roles.contains(Roles.ADMIN),
                    "entities",
                    Codes.CONTRADICTION,
                    new Text(
                            "Доступ администратора нельзя ограничить списком объектов: он сам может снять ограничение.",
                            "An admin cannot be limited to given entities, since an admin can lift the limit.")));
            faults.addAll(ofEntities(entities, accounts));
        }
        return faults;
    }

    static Refusal nameTaken(String name) {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "name",
                Codes.DUPLICATE,
                Text.of(
                        "Имя %s уже занято; регистр букв не учитывается.",
                        "The name %s is taken; case makes no difference.", Text.quoted(name)));
    }

    static Refusal noAccount(long id) {
        return new Refusal(
                Refusal.Kind.NOT_FOUND,
                "user",
                "unknown-user",
                Text.of("Нет пользователя с номером %s.", "There is no user with the id %s.", id));
    }

    static Refusal noKey(long id) {
        return new Refusal(
                Refusal.Kind.NOT_FOUND,
                "key",
                "unknown-key",
                Text.of("У пользователя нет ключа с номером %s.", "The user has no key with the id %s.", id));
    }

    static Refusal lastAdmin() {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "user",
                "last-admin",
                new Text(
                        "Это последний действующий администратор. Сначала дайте роль admin другому пользователю.",
                        "This is the last enabled admin. Give the role admin to another user first."));
    }

    static Refusal keyHadAnotherPassword() {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "password",
                Idempotency.KEY_REUSED,
                new Text(
                        "Запрос с этим ключом идемпотентности уже выполнен, но пароль учётной записи другой. Для нового запроса нужен новый ключ.",
                        "A request with this idempotency key has been done, but the account has another password. A new request takes a new key."));
    }

    static Fault wrongCurrentPassword() {
        return new Fault(
                "currentPassword",
                "wrong-password",
                new Text("Текущий пароль указан неверно.", "The current password is wrong."));
    }

    private static List<Fault> ofEntities(List<Long> entities, Accounts accounts) {
        if (entities.size() > MOST_ENTITIES) {
            return List.of(new Fault(
                    "entities",
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Объектов в списке: %s; допускается не более %s.",
                            "The list has %s {entity|entities}; at most %s are allowed.",
                            entities.size(),
                            MOST_ENTITIES)));
        }
        return accounts.unknownEntities(entities).stream()
                .limit(MOST_NAMED)
                .map(id -> new Fault(
                        "entities",
                        "unknown-entity",
                        Text.of(
                                "В реестре нет объекта с номером %s.",
                                "The register has no entity with the id %s.", id)))
                .toList();
    }

    private static List<Fault> unless(boolean holds, String id, String code, Text message) {
        return holds ? List.of() : List.of(new Fault(id, code, message));
    }
}
