package org.esgrating.register.entity;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;

/** What a second person is asked to approve about an entity. */
public enum EntityProposalType implements Coded {
    IDENTIFIERS,
    DUPLICATE,
    DISTINCT;

    @Override
    public Text label() {
        return switch (this) {
            case IDENTIFIERS -> new Text("подтверждение идентификаторов", "confirmation of identifiers");
            case DUPLICATE -> new Text("признание дубликатом", "marking as a duplicate");
            case DISTINCT -> new Text("снятие отметки о дубликате", "unmarking as a duplicate");
        };
    }
}
