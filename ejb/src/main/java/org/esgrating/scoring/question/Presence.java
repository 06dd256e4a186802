package org.esgrating.scoring.question;

/** What happens when a question is left unanswered. */
public enum Presence {
    /** The request is refused. */
    REQUIRED("required"),
    /** It is scored as its worst answer, and listed as missing. */
    EXPECTED("expected"),
    /** It takes its default, if it has one. */
    OPTIONAL("optional");

    private final String id;

    Presence(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
