package org.esgrating.register.entity;

/** The check digits of identifiers that are already known to have the right length and characters. */
final class CheckDigits {

    private static final int[] UNP_WEIGHTS = {29, 23, 19, 17, 13, 7, 5, 3};
    private static final String UNP_LETTERS = "ABCEHKMOPT";

    private CheckDigits() {}

    static boolean ofOgrn(String ogrn) {
        int last = ogrn.length() - 1;
        return Long.parseLong(ogrn.substring(0, last)) % (last == 12 ? 11 : 13) % 10 == value(ogrn, last);
    }

    /** A remainder of 10 matches no digit: such numbers are not issued. */
    static boolean ofUnp(String unp) {
        int sum = 0;
        for (int i = 0; i < UNP_WEIGHTS.length; i++) {
            boolean secondLetter = i == 1 && Character.isLetter(unp.charAt(1));
            sum += UNP_WEIGHTS[i] * (secondLetter ? UNP_LETTERS.indexOf(unp.charAt(1)) : value(unp, i));
        }
        return sum % 11 == value(unp, 8);
    }

    /** ISO 7064, MOD 97-10. */
    static boolean ofLei(String lei) {
        int remainder = 0;
        for (int i = 0; i < lei.length(); i++) {
            int value = value(lei, i);
            remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
        }
        return remainder == 1;
    }

    private static int value(String code, int place) {
        return Character.digit(code.charAt(place), Character.MAX_RADIX);
    }
}
