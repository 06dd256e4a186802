package org.esgrating.names;

/** Brings the spellings of one company's name to one form. */
public final class CompanyNames {
    private CompanyNames() {}

    /**
     * The form in which two spellings are equal if they differ only in letter case, ё and е, quotes, spaces, invisible
     * characters, Latin letters that look like Cyrillic ones, and a legal form before or after the name.
     *
     * <p>Letters are folded one by one, so a part of a name gives a part of the name's form, and a search can use it.
     * A name that is nothing but a legal form keeps it. The result is empty if the name has nothing visible but quotes.
     */
    public static String normalise(String name) {
        return words(name).replace(" ", "");
    }

    /** As {@link #normalise}, but a name with no letter peculiar to Cyrillic stays in Latin, so that it can be read. */
    public static String key(String name) {
        return Letters.readable(normalise(name));
    }

    /** Whether a legal form stands before or after it, which shows that it names a company. */
    public static boolean hasLegalForm(String name) {
        String folded = Letters.fold(name);
        return !LegalForms.strip(folded).equals(folded);
    }

    /** The normal form with single spaces still between its words. */
    static String words(String name) {
        return LegalForms.strip(Letters.fold(name));
    }
}
