package org.esgrating.scoring;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages of everything that a user reads. */
public enum Language {
    RU,
    EN;

    private static final int LONGEST_HEADER = 500;

    /** The two-letter tag. */
    public String tag() {
        return this == RU ? "ru" : "en";
    }

    /** The better of the two for an Accept-Language header or a plain tag; Russian if it prefers neither. */
    public static Language preferredBy(@Nullable String acceptLanguage) {
        if (acceptLanguage == null || acceptLanguage.isBlank() || acceptLanguage.length() > LONGEST_HEADER) {
            return RU;
        }
        if (acceptLanguage.length() == 2) {
            return acceptLanguage.equalsIgnoreCase("en") ? EN : RU;
        }
        List<Locale.LanguageRange> ranges;
        try {
            ranges = Locale.LanguageRange.parse(acceptLanguage);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return RU;
        }
        // The ranges come by falling weight. A star stands for each language that no other range names.
        for (Locale.LanguageRange range : ranges) {
            for (Language language : values()) {
                boolean meant = range.getRange().equals("*")
                        ? ranges.stream().noneMatch(language::isNamedBy)
                        : language.isNamedBy(range);
                if (meant && range.getWeight() > 0 && !language.isRefusedIn(ranges)) {
                    return language;
                }
            }
        }
        return RU.isRefusedIn(ranges) && !EN.isRefusedIn(ranges) ? EN : RU;
    }

    private boolean isNamedBy(Locale.LanguageRange range) {
        return range.getRange().equals(tag()) || range.getRange().startsWith(tag() + "-");
    }

    private boolean isRefusedIn(List<Locale.LanguageRange> ranges) {
        return ranges.stream()
                .anyMatch(range -> range.getWeight() == 0 && range.getRange().equals(tag()));
    }
}
