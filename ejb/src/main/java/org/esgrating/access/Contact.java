package org.esgrating.access;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** Who is behind an account. A part that is blank is null. */
public record Contact(
        @Doc("The person's name, as reports print it.") @Nullable
        String fullName,

        @Doc("Where the account's mail goes.") @Nullable String email) {

    public static final Contact NONE = new Contact(null, null);

    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_ADDRESS = 254;
    // A bare address only: a name, a comment or a list would reach a mail header as more than an address.
    private static final Pattern ADDRESS = Pattern.compile(
            "[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@[\\p{L}\\p{Nd}-]+(\\.[\\p{L}\\p{Nd}-]+)*");

    public Contact {
        fullName = fullName == null || fullName.isBlank() ? null : fullName.strip();
        email = email == null || email.isBlank() ? null : email.strip();
    }

    /** The fault of a text that is not one e-mail address. */
    public static Optional<Fault> ofAddress(String field, String address) {
        if (address.length() <= LONGEST_ADDRESS && ADDRESS.matcher(address).matches()) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Адрес %s не подходит. Нужен один адрес вида name@example.org, не длиннее %s {знака|знаков|знаков}, без кириллицы перед знаком @.",
                "The address %s will not do. It takes one address such as name@example.org, of at most %s {character|characters}, in ASCII before the @.",
                Text.quoted(address),
                LONGEST_ADDRESS);
        return Optional.of(new Fault(field, Codes.INVALID_TEXT, message));
    }

    List<Fault> faults() {
        return Stream.concat(
                        Stream.ofNullable(fullName).flatMap(name -> ofFullName(name).stream()),
                        Stream.ofNullable(email).flatMap(address -> ofAddress("email", address).stream()))
                .toList();
    }

    private static Optional<Fault> ofFullName(String name) {
        Text message =
                new Text("Фамилия, имя и отчество пишутся в одну строку.", "A full name is written on one line.");
        return UserText.check("fullName", name, LONGEST_NAME)
                .or(() -> UserText.printable(name).equals(name)
                        ? Optional.empty()
                        : Optional.of(new Fault("fullName", Codes.INVALID_TEXT, message)));
    }
}
