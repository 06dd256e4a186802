package org.esgrating.access;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Why a sign-in is refused. None of these tells whether a name exists. */
final class SignInFaults {

    private static final String ID = "Authorization";

    private SignInFaults() {}

    static Refusal missing() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED,
                ID,
                "sign-in-required",
                new Text(
                        "Нужна учётная запись. Передайте имя и пароль (Basic) или ключ API (Bearer).",
                        "An account is needed. Send a name and password (Basic), or an API key (Bearer)."));
    }

    static Refusal unreadable() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED,
                ID,
                Codes.UNREADABLE,
                new Text(
                        "Заголовок Authorization не распознан. Допускается Basic со строкой «имя:пароль» в Base64 (UTF-8) или Bearer с ключом API.",
                        "The Authorization header is not understood. It takes Basic with name:password in Base64 (UTF-8), or Bearer with an API key."));
    }

    static Refusal wrongPassword() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED,
                ID,
                "wrong-credentials",
                new Text(
                        "Неверное имя или пароль, либо учётная запись отключена.",
                        "The name or the password is wrong, or the account is disabled."));
    }

    static Refusal wrongKey() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED,
                ID,
                "wrong-credentials",
                new Text(
                        "Ключ API неизвестен или отозван, либо учётная запись отключена.",
                        "The API key is unknown or revoked, or its account is disabled."));
    }

    static Refusal tooMany(long seconds) {
        return new Refusal(
                        Refusal.Kind.TOO_FREQUENT,
                        ID,
                        "too-many-attempts",
                        Text.of(
                                "Слишком много попыток входа. Повторите через %s с.",
                                "There have been too many attempts to sign in. Try again in %s s.", seconds))
                .retryAfter(seconds);
    }
}
