package org.esgrating.web.access;

import org.esgrating.access.Account;
import org.esgrating.access.ApiKey;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;

/** Accounts and keys as JSON. */
final class AccountJson {

    private AccountJson() {}

    static JsonReply reply(Account account) {
        return JsonReply.of(account, AccountJson::account);
    }

    static void account(JsonOut out, Account account) {
        out.put("id", account.id())
                .put("name", account.name())
                .strings("roles", account.roles())
                .numbers("entities", account.entities())
                .put("disabled", account.disabled())
                .put("createdAt", account.createdAt());
    }

    static void key(JsonOut out, ApiKey key) {
        out.put("id", key.id())
                .put("user", key.accountId())
                .put("label", key.label())
                .put("prefix", key.prefix())
                .put("createdAt", key.createdAt())
                .put("revokedAt", key.revokedAt());
    }

    static void issued(JsonOut out, ApiKey.Issued issued) {
        key(out, issued.key());
        out.put("key", issued.secret());
    }
}
