package org.esgrating.scoring;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known id that a mistyped one most likely meant. */
public final class Suggestion {

    private Suggestion() {}

    /** A sentence to append to a message, with its leading space; empty if nothing is near. */
    public static Text didYouMean(String given, Collection<String> known) {
        return nearest(given, known)
                .map(id -> Text.of(" Возможно, имелось в виду %s?", " Did you mean %s?", Text.quoted(id)))
                .orElse(Text.same(""));
    }

    /** The candidate fewest edits away, if about a third of the text or less has to change. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String typed = given.strip().toLowerCase(Locale.ROOT);
        int fewest = Math.max(2, typed.length() / 3) + 1;
        String nearest = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - typed.length()) < fewest) {
                int edits = edits(typed, candidate.toLowerCase(Locale.ROOT));
                if (edits < fewest) {
                    fewest = edits;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The Levenshtein distance. */
    public static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
