package org.esgrating.bench.speed;

import java.util.List;

/** Invented names of companies. */
final class Names {

    private static final List<String> TRADES = List.of("Завод", "Комбинат", "Фабрика", "Трест", "Торговый дом");
    private static final String CONSONANTS = "бвгдзклмнпрстфхш";
    private static final String VOWELS = "аеиоу";
    private static final int SYLLABLES = 5;

    private Names() {}

    /** A different name for each number. */
    static String invented(int number) {
        return TRADES.get(number % TRADES.size()) + " " + word(number);
    }

    /** The part of a name that no other has. */
    static String word(int number) {
        int choices = CONSONANTS.length() * VOWELS.length();
        long rest = (number + 1L) * 2_654_435_761L;
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < SYLLABLES; i++, rest /= choices) {
            int syllable = (int) (rest % choices);
            word.append(CONSONANTS.charAt(syllable / VOWELS.length()))
                    .append(VOWELS.charAt(syllable % VOWELS.length()));
        }
        word.setCharAt(0, Character.toUpperCase(word.charAt(0)));
        return word.toString();
    }
}
