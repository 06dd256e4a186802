package org.esgrating.register.dossier;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;

/** How far a dossier has come. */
public enum Stage implements Coded {
    OPEN,
    INVITED,
    RETURNED,
    SUBMITTED,
    PROPOSED,
    APPROVED,
    DISCARDED;

    /** Whether its answers and files can still change. */
    public boolean isInWork() {
        return this != PROPOSED && this != APPROVED && this != DISCARDED;
    }

    @Override
    public Text label() {
        return switch (this) {
            case OPEN -> new Text("в работе", "in progress");
            case INVITED -> new Text("у респондента", "with the respondent");
            case RETURNED -> new Text("возвращено на уточнение", "sent back");
            case SUBMITTED -> new Text("ждёт проверки", "awaiting review");
            case PROPOSED -> new Text("на рассмотрении комитета", "before the committee");
            case APPROVED -> new Text("утверждено", "approved");
            case DISCARDED -> new Text("закрыто без оценки", "discarded");
        };
    }
}
