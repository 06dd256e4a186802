package org.esgrating.register.proposal;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;
import org.esgrating.view.FixedValues;

/** Where a proposal stands. Only a pending one can change. */
@FixedValues
public enum ProposalStatus implements Coded {
    PENDING,
    APPROVED,
    REJECTED,
    CANCELLED;

    @Override
    public Text label() {
        return switch (this) {
            case PENDING -> new Text("ожидает решения", "pending");
            case APPROVED -> new Text("утверждено", "approved");
            case REJECTED -> new Text("отклонено", "rejected");
            case CANCELLED -> new Text("снято автором", "cancelled by its author");
        };
    }
}
