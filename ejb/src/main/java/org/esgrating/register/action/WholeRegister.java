package org.esgrating.register.action;

import org.esgrating.access.Caller;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Guards what concerns every entity at once. */
public final class WholeRegister {

    private WholeRegister() {}

    /** Refuses an account that is limited to some entities. */
    public static void require(Caller caller) {
        if (caller.entityScope().isPresent()) {
            Text message = new Text(
                    "Операция касается всего реестра, а учётной записи доступны только отдельные объекты.",
                    "The operation concerns the whole register, and the account is limited to some entities.");
            throw new Refusal(Refusal.Kind.FORBIDDEN, "account", "forbidden", message);
        }
    }
}
