package org.esgrating.scoring.question;

/** What a question takes. */
public enum AnswerType {
    YES_NO("yes-no"),
    CHOICE("choice"),
    LIST("list"),
    NUMBER("number"),
    COUNT("count"),
    /** An analyst's judgement: 0, or a number in the question's range. */
    ADJUSTMENT("adjustment"),
    DATE("date"),
    TEXT("text");

    private final String id;

    AnswerType(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public boolean isNumeric() {
        return this == NUMBER || this == COUNT || this == ADJUSTMENT;
    }
}
