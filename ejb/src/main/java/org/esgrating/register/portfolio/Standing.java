package org.esgrating.register.portfolio;

import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.view.FixedValues;

/** Where a row of a portfolio falls under one methodology. Only a rated one has a grade. */
@FixedValues
public enum Standing implements Coded {
    RATED,
    SUSPENDED,
    EXPIRED,
    WITHDRAWN,
    UNRATED,
    UNKNOWN,
    INVALID;

    public static Standing of(RatingState state) {
        return switch (state.status()) {
            case ACTIVE -> RATED;
            case SUSPENDED -> SUSPENDED;
            case WITHDRAWN -> state.withdrawalGround() == Ground.EXPIRED ? EXPIRED : WITHDRAWN;
        };
    }

    @Override
    public Text label() {
        return switch (this) {
            case RATED -> new Text("рейтинг действует", "rated");
            case SUSPENDED -> new Text("рейтинг приостановлен", "suspended");
            case EXPIRED -> new Text("срок действия истёк", "expired");
            case WITHDRAWN -> new Text("рейтинг отозван", "withdrawn");
            case UNRATED -> new Text("без рейтинга", "not rated");
            case UNKNOWN -> new Text("нет в реестре", "not in the register");
            case INVALID -> new Text("неверный идентификатор", "invalid identifier");
        };
    }
}
