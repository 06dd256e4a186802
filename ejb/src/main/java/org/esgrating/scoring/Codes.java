package org.esgrating.scoring;

/** The codes of faults and warnings that several packages give. Clients depend on them. */
public final class Codes {

    public static final String UNREADABLE = "unreadable";
    public static final String OVER_LIMIT = "over-limit";
    public static final String DUPLICATE = "duplicate";
    public static final String UNKNOWN_FIELD = "unknown-field";
    public static final String UNKNOWN_METHODOLOGY = "unknown-methodology";
    public static final String UNSUPPORTED_OPERATION = "unsupported-operation";
    public static final String UNKNOWN_PROFILE = "unknown-profile";
    public static final String UNKNOWN_QUESTION = "unknown-question";
    public static final String WRONG_PROFILE = "wrong-profile";
    public static final String WRONG_TYPE = "wrong-type";
    public static final String UNKNOWN_OPTION = "unknown-option";
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String TOO_LONG = "too-long";
    public static final String INVALID_TEXT = "invalid-text";
    public static final String REQUIRED = "required";
    public static final String CONTRADICTION = "contradiction";
    public static final String NOT_RATED = "not-rated";
    public static final String NOT_BORROWABLE = "not-borrowable";
    public static final String INVALID_DEFINITION = "invalid-definition";

    public static final String REASON_MISSING = "reason-missing";
    public static final String IGNORED = "ignored";
    public static final String DOUBTFUL = "doubtful";
    public static final String NO_SCORE = "no-score";
    public static final String INCOMPLETE = "incomplete";
    public static final String IMPLAUSIBLE = "implausible";

    private Codes() {}
}
