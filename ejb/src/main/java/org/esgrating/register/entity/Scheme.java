package org.esgrating.register.entity;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esgrating.names.Inn;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;

/** A system of identifiers. No two of them have codes of the same length. */
public enum Scheme implements Coded {
    INN("[0-9]{10}|[0-9]{12}"),
    OGRN("[0-9]{13}|[0-9]{15}"),
    UNP("([1-8][0-9]|[ABCEHKM][ABCEHKMOPT])[0-9]{7}"),
    OKTMO("[0-9]{8}|[0-9]{11}"),
    LEI("[0-9A-Z]{18}[0-9]{2}");

    public static final String INVALID_IDENTIFIER = "invalid-identifier";
    public static final String CHECK_DIGIT = "check-digit";

    private static final int LONGEST_WRITTEN = 100;
    private static final int FULL_OKTMO = 11;
    private static final String CYRILLIC = "АВСЕНКМОРТХ";
    private static final String LATIN = "ABCEHKMOPTX";

    private final Pattern form;

    Scheme(String form) {
        this.form = Pattern.compile("(?!0+$)(?:" + form + ")");
    }

    /** The code as it is stored: in Latin capitals, with no spaces or invisible characters. */
    public static String compact(String written) {
        StringBuilder code = new StringBuilder();
        for (char c : written.toUpperCase(Locale.ROOT).toCharArray()) {
            if (c >= '0' && c <= '9') {
                code.append(c);
            } else if (!Character.isWhitespace(c)
                    && !Character.isSpaceChar(c)
                    && Character.getType(c) != Character.FORMAT) {
                int twin = CYRILLIC.indexOf(c);
                code.append(twin < 0 ? c : LATIN.charAt(twin));
            }
        }
        return code.toString();
    }

    /** The identifier that the text is, under whichever scheme takes it. */
    public static Optional<Identifier> recognise(String written) {
        return Arrays.stream(values())
                .flatMap(scheme -> scheme.read(written).stream())
                .findFirst();
    }

    /** The identifier, if its form and check digits hold; {@link #faultOf} says why not. */
    public Optional<Identifier> read(String written) {
        String code = written.length() > LONGEST_WRITTEN ? "" : compact(written);
        if (!hasForm(code) || !checks(code)) {
            return Optional.empty();
        }
        return Optional.of(new Identifier(this, this == OKTMO ? code + "0".repeat(FULL_OKTMO - code.length()) : code));
    }

    /** The fault of a text that {@link #read} does not take. */
    public Fault faultOf(String field, String written) {
        if (written.length() <= LONGEST_WRITTEN && hasForm(compact(written))) {
            Text message = Text.of(
                    "%s %s: контрольное число не сходится. Проверьте, нет ли опечатки.",
                    "%s %s: the check digits do not match. Look for a typing mistake.", label(), Text.quoted(written));
            return new Fault(field, CHECK_DIGIT, message);
        }
        Text message = Text.of(
                "Указано %s, а %s — это %s.",
                "%s was given, but the %s takes %s.", Text.quoted(written), label(), shape());
        if ((this == INN || this == OKTMO) && read("0" + written).isPresent()) {
            message = message.then(Text.of(
                    " Похоже, потерян ведущий ноль: 0%s.", " A leading zero seems to be lost: 0%s.", compact(written)));
        }
        return new Fault(field, INVALID_IDENTIFIER, message);
    }

    @Override
    public Text label() {
        return switch (this) {
            case INN -> new Text("ИНН", "INN");
            case OGRN -> new Text("ОГРН", "OGRN");
            case UNP -> new Text("УНП", "UNP");
            case OKTMO -> new Text("ОКТМО", "OKTMO");
            case LEI -> Text.same("LEI");
        };
    }

    /** The unique column of the table {@code entity} that holds an {@link Identifier#code}. */
    public String column() {
        return this == OKTMO ? "territory" : id();
    }

    private boolean hasForm(String code) {
        return form.matcher(code).matches();
    }

    // The check number of an OKTMO is printed beside it in the classifier, and is no part of the code.
    private boolean checks(String code) {
        return switch (this) {
            case INN -> Inn.holds(code);
            case OGRN -> CheckDigits.ofOgrn(code);
            case UNP -> CheckDigits.ofUnp(code);
            case OKTMO -> true;
            case LEI -> CheckDigits.ofLei(code);
        };
    }

    private Text shape() {
        return switch (this) {
            case INN -> new Text("10 или 12 цифр, не одни нули", "10 or 12 digits, not all zeros");
            case OGRN -> new Text("13 или 15 цифр, не одни нули", "13 or 15 digits, not all zeros");
            case UNP ->
                new Text(
                        "9 цифр (первая — от 1 до 8) или 2 буквы и 7 цифр",
                        "9 digits (the first from 1 to 8), or 2 letters and 7 digits");
            case OKTMO -> new Text("8 или 11 цифр, не одни нули", "8 or 11 digits, not all zeros");
            case LEI ->
                new Text("18 латинских букв или цифр и ещё 2 цифры", "18 Latin letters or digits, then 2 digits");
        };
    }
}
