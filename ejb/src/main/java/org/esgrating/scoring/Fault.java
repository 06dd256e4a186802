package org.esgrating.scoring;

/**
 * One thing that is wrong with a request.
 *
 * @param id the question or field
 * @param code one of {@link Codes}, or a package's own
 * @param message what was given and what is allowed
 */
public record Fault(String id, String code, Text message) {

    public Fault {
        // An unknown id is the user's own text.
        id = UserText.printable(id.length() > 300 ? id.substring(0, 300) : id);
    }

    public static Fault required(String id) {
        return new Fault(id, Codes.REQUIRED, Text.of("Поле %s обязательно.", "The field %s is required.", id));
    }
}
