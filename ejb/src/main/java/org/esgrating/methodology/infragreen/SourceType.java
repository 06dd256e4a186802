package org.esgrating.methodology.infragreen;

/** What a source publishes, in the order of the types' numbers. */
enum SourceType {
    SCORE(1),
    PLACE_IN_TIER(2),
    TIER(3),
    FIGURE(4),
    PLACE(5);

    private final int number;

    SourceType(int number) {
        this.number = number;
    }

    int number() {
        return number;
    }

    /** Whether its results give this field: {@code value}, {@code tier} or {@code place}. */
    boolean reads(String field) {
        return switch (this) {
            case SCORE, FIGURE -> field.equals("value");
            case PLACE_IN_TIER -> !field.equals("value");
            case TIER -> field.equals("tier");
            case PLACE -> field.equals("place");
        };
    }
}
