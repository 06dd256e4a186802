package org.esgrating.names;

import java.util.Comparator;

/**
 * The order of a Russian dictionary, whatever the locale: letter case and quotes do not count, and ё is е. Digits come
 * first, then Latin letters. The SQL function {@code name_order} does the same.
 */
public final class NameOrder {

    public static final Comparator<String> ALPHABETICAL =
            Comparator.comparing(NameOrder::key).thenComparing(Comparator.naturalOrder());

    private static final String QUOTES = "«»„“”‘’\"'";

    private NameOrder() {}

    private static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = Character.toLowerCase(name.charAt(i));
            if (QUOTES.indexOf(letter) < 0) {
                key.append(
                        switch (letter) {
                            case 'ё' -> 'е';
                            case 'і' -> 'и';
                            case 'ў' -> 'у';
                            default -> letter;
                        });
            }
        }
        return key.toString();
    }
}
