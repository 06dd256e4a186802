package org.esgrating.web.pages.journal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Objects;
import org.esgrating.journal.Actor;
import org.esgrating.journal.Credential;
import org.esgrating.journal.Event;
import org.esgrating.register.dossier.DossierAccess;
import org.esgrating.web.pages.shell.Messages;
import org.jspecify.annotations.Nullable;

/** An event's parts in the visitor's language. A part that has no words yet shows under its own name. */
@Named
@RequestScoped
public class EventWords {

    @Inject
    Messages messages;

    public String subject(Event event) {
        return word("subject.", event.subjectKind()) + " " + event.subjectId();
    }

    /** The page of the event's subject; null if it has none. */
    public @Nullable String address(Event event) {
        String page = switch (event.subjectKind()) {
            case "account" -> "/admin/user";
            case "dossier" -> "/dossiers/dossier";
            case "entity" -> "/register/entity";
            case "proposal" -> "/committee/proposal";
            case "ranking-proposal" -> "/committee/ranking";
            case "edition-proposal" -> "/editions/proposal";
            default -> null;
        };
        return page == null ? null : page + "?id=" + event.subjectId();
    }

    public String detail(String name) {
        return word("detail.", name);
    }

    public String actor(@Nullable String name) {
        if (DossierAccess.RESPONDENT.equals(name)) {
            return messages.get("journal", "respondent");
        }
        return Actor.SYSTEM.equals(name) ? messages.get("journal", "system") : Objects.toString(name, "");
    }

    public String credential(Event event) {
        Credential used = event.credential();
        if (used == null) {
            return "";
        }
        String issuer = used.issuedBy();
        if (used.keyId() != null) {
            return messages.get("journal", issuer == null ? "oldKey" : used.kind(), used.keyId(), actor(issuer));
        }
        String whose = issuer == null ? "oldPassword" : issuer.equals(event.actor()) ? "ownPassword" : "password";
        return messages.get("journal", whose, actor(issuer));
    }

    private String word(String group, String name) {
        return messages.area("journal").containsKey(group + name) ? messages.get("journal", group + name) : name;
    }
}
