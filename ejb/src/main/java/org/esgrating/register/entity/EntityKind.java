package org.esgrating.register.entity;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;
import org.esgrating.view.FixedValues;

/** What is rated. */
@FixedValues
public enum EntityKind implements Coded {
    COMPANY,
    CITY,
    REGION;

    @Override
    public Text label() {
        return switch (this) {
            case COMPANY -> new Text("компания", "company");
            case CITY -> new Text("город", "city");
            case REGION -> new Text("регион", "region");
        };
    }

    /** A company may have any owner; a territory lies within one that is no smaller. */
    boolean mayBelongTo(EntityKind parent) {
        return this == COMPANY || parent == REGION || parent == this;
    }
}
