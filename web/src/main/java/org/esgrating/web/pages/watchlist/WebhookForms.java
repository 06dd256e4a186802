package org.esgrating.web.pages.watchlist;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.esgrating.register.webhook.Webhook;
import org.esgrating.register.webhook.WebhookRequest;
import org.esgrating.register.webhook.WebhookService;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** The visitor's webhooks. A new one's secret is in the reply to its form and nowhere else. */
@Named
@RequestScoped
public class WebhookForms {
    @Inject
    WebhookService webhooks;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    @Inject
    Visitor visitor;

    private List<Webhook> all = List.of();
    private String url = "";
    private Webhook.@Nullable Added added;

    public void prepare() {
        press("resume", webhooks::resume, "resumed");
        press("remove", webhooks::delete, "removed");
        all = webhooks.list();
    }

    public void add() {
        notices.attempt(() -> {
            Long watchlist = parameters.optional("watchlist") == null ? null : parameters.whole("watchlist");
            added = webhooks.add(
                    new WebhookRequest(url.strip(), watchlist, null, visitor.getLanguage()),
                    parameters.optional("once"));
            url = "";
        });
    }

    public boolean isAvailable() {
        return webhooks.isAvailable();
    }

    /** Goes into the form, so that reloading the reply adds no second webhook. */
    public String getOnce() {
        return UUID.randomUUID().toString();
    }

    public List<Webhook> getAll() {
        return all;
    }

    public Webhook.@Nullable Added getAdded() {
        return added;
    }

    public String getUrl() {
        return url;
    }

    public void setUrl(String url) {
        this.url = url;
    }

    private void press(String button, Consumer<Long> action, String done) {
        if (parameters.pressed(button) && notices.attempt(() -> action.accept(parameters.whole(button)))) {
            notices.done(messages.get("watchlists", done));
            Replies.redirect(WatchlistsPage.ADDRESS);
        }
    }
}
