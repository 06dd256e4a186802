package org.esgrating.scoring.question;

/** What it takes for a subject to improve its answer to a question. The built-in marks are model-labelled. */
public enum Effort {
    /** Its leaders can simply decide: adopt a policy, publish a report, appoint someone. */
    DECISION("decision"),
    /** It needs money or a project. */
    INVESTMENT("investment"),
    /** It follows over years, and no one act brings it about. */
    SLOW_OUTCOME("slow-outcome");

    private final String id;

    Effort(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
