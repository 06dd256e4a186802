package org.esgrating.names;

import java.util.regex.Pattern;

/** The check digits of a Russian taxpayer's number. */
public final class Inn {
    private static final Pattern FORM = Pattern.compile("[0-9]{10}|[0-9]{12}");
    // Each check digit takes as many of the last weights as there are digits before it.
    private static final int[] WEIGHTS = {3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8};

    private Inn() {}

    /** Whether the text is 10 or 12 digits whose check digits hold. */
    public static boolean holds(String inn) {
        return FORM.matcher(inn).matches()
                && (inn.length() == 10 ? digitHolds(inn, 9) : digitHolds(inn, 10) && digitHolds(inn, 11));
    }

    private static boolean digitHolds(String inn, int place) {
        int sum = 0;
        for (int i = 0; i < place; i++) {
            sum += WEIGHTS[WEIGHTS.length - place + i] * (inn.charAt(i) - '0');
        }
        return sum % 11 % 10 == inn.charAt(place) - '0';
    }
}
