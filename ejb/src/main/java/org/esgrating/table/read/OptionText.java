package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.esgrating.names.SameWords;
import org.esgrating.scoring.question.Option;

/** Finds options by their ids, or by their labels in either language. */
public final class OptionText {
    private static final Set<String> YES = SameWords.foldAll("да", "yes", "true", "истина", "1", "д", "y");
    private static final Set<String> NO = SameWords.foldAll("нет", "no", "false", "ложь", "0", "н", "n");
    private static final Set<String> NONE = SameWords.foldAll("none", "нет");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;\\r\\n]");
    private static final int MOST_PIECES_OF_A_LABEL = 8;
    private static final int MOST_REMEMBERED = 5000;

    // Folding every label again for each of 100,000 rows would take longer than scoring them.
    private static final Map<List<Option>, OptionText> REMEMBERED = new ConcurrentHashMap<>();

    private final Map<String, String> ids = new HashMap<>();

    private OptionText(List<Option> options) {
        Set<String> shared = new HashSet<>();
        for (Option option : options) {
            for (String label : List.of(option.label().ru(), option.label().en())) {
                String earlier = ids.put(key(label), option.id());
                if (earlier != null && !earlier.equals(option.id())) {
                    shared.add(key(label));
                }
            }
        }
        ids.keySet().removeAll(shared);
        options.forEach(option -> ids.put(key(option.id()), option.id()));
        options.forEach(option -> ids.put(option.id(), option.id()));
    }

    public static OptionText of(List<Option> options) {
        if (REMEMBERED.size() > MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return REMEMBERED.computeIfAbsent(options, OptionText::new);
    }

    /** The id of the option that the text names. */
    public Optional<String> id(String text) {
        return Optional.ofNullable(ids.get(text))
                .or(() -> Optional.ofNullable(ids.get(key(text))))
                .or(() -> Optional.ofNullable(
                        text.endsWith(".") ? ids.get(key(text.substring(0, text.length() - 1))) : null))
                .or(() -> Spelling.bracketed(text).map(id -> ids.get(key(id))));
    }

    /** As {@link #id}, and any spelling of yes or no names the options {@code yes}, {@code no} and {@code none}. */
    Optional<String> choice(String text) {
        return id(text).or(() -> yesNo(text)
                .filter(yes -> !Character.isDigit(text.charAt(0)) || ids.containsKey("yes"))
                .map(yes -> yes ? ids.get("yes") : ids.getOrDefault("no", ids.get("none"))));
    }

    /** The ids of a list's items. An item that names no option is passed on as it is, to be refused by name. */
    List<String> items(String text) {
        if (id(text).isEmpty() && NONE.contains(Spelling.fold(text))) {
            return List.of();
        }
        List<String> pieces = LIST_SEPARATOR
                .splitAsStream(text)
                .map(Spelling::trim)
                .filter(piece -> !piece.isEmpty())
                .toList();
        List<String> items = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            // A label may have commas of its own, so the longest run of pieces that is a label wins.
            int to = Math.min(pieces.size(), from + MOST_PIECES_OF_A_LABEL);
            while (to > from + 1 && !ids.containsKey(key(String.join("", pieces.subList(from, to))))) {
                to--;
            }
            String item = String.join(",", pieces.subList(from, to));
            items.add(id(item).orElse(item));
            from = to;
        }
        return items;
    }

    static Optional<Boolean> yesNo(String text) {
        String word = Spelling.fold(text);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    /** Commas between words do not count; those inside numbers do. */
    private static String key(String text) {
        String folded = Spelling.fold(text);
        StringBuilder key = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            boolean inNumber = i > 0
                    && i + 1 < folded.length()
                    && Character.isDigit(folded.charAt(i - 1))
                    && Character.isDigit(folded.charAt(i + 1));
            if (inNumber || (c != ',' && c != ';')) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
