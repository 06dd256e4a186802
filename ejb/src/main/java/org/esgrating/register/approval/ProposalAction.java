package org.esgrating.register.approval;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;

/** What can be done with a proposal. */
public enum ProposalAction implements Coded {
    APPROVE,
    REJECT,
    CANCEL,
    PROPOSE_AGAIN;

    @Override
    public Text label() {
        return switch (this) {
            case APPROVE -> new Text("утвердить", "approve");
            case REJECT -> new Text("отклонить", "reject");
            case CANCEL -> new Text("снять", "cancel");
            case PROPOSE_AGAIN -> new Text("подать заново", "propose again");
        };
    }
}
