package org.esgrating.web.pages.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import org.esgrating.access.ApiKey;
import org.esgrating.access.ApiKeyService;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** An account's API keys. A new key is in the reply to its form and nowhere else, not even in the session. */
@Named
@RequestScoped
public class UserKeys {

    @Inject
    ApiKeyService keys;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private String label = "";
    private ApiKey.@Nullable Issued issued;

    public void prepare() {
        long account = parameters.whole("id");
        if (parameters.pressed("revoke")
                && notices.attempt(() -> keys.revoke(account, parameters.whole("revoke"), null))) {
            notices.done(messages.get("admin", "keyRevoked"));
            Replies.redirect("/admin/user?id=" + account);
        }
    }

    public void issue() {
        if (notices.attempt(
                () -> issued = keys.issue(parameters.whole("id"), label.strip(), parameters.optional("once")))) {
            label = "";
        }
    }

    /** Goes into the form, so that reloading the reply makes no second key. */
    public String getOnce() {
        return UUID.randomUUID().toString();
    }

    public List<ApiKey> getAll() {
        return keys.list(parameters.whole("id"));
    }

    public ApiKey.@Nullable Issued getIssued() {
        return issued;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }
}
