package org.esgrating.request;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The limits on a request's body, and the refusals that REST and SOAP share. */
public final class Bodies {

    /** The id of a fault in the body as a whole. */
    public static final String ID = "body";

    /** The most bytes in a request about one subject. */
    public static final int SMALL = 1 << 20;

    /** The most bytes in a request with a table or a cohort. */
    public static final int LARGE = 128 << 20;

    /** The most levels of nesting. */
    public static final int DEEPEST = 32;

    private Bodies() {}

    public static Refusal tooLarge(long mostBytes) {
        return overLimit(Text.of(
                "Тело запроса слишком велико; допускается не более %s {байта|байт|байт}.",
                "The body is too large; at most %s {byte is|bytes are} allowed.", mostBytes));
    }

    public static Refusal tooDeep() {
        return overLimit(Text.of(
                "Слишком глубокая вложенность; допускается не более %s {уровня|уровней|уровней}.",
                "The body is nested too deeply; at most %s {level is|levels are} allowed.", DEEPEST));
    }

    public static Refusal overLimit(Text message) {
        return new Refusal(Refusal.Kind.TOO_LARGE, ID, Codes.OVER_LIMIT, message);
    }

    public static Refusal unreadable(Text message) {
        return new Refusal(Refusal.Kind.UNREADABLE, ID, Codes.UNREADABLE, message);
    }

    public static Refusal cutShort() {
        return unreadable(new Text("Тело запроса получено не полностью.", "The body did not arrive whole."));
    }

    /** The fault of a key or an id that a request gives twice. */
    public static Fault repeated(String id) {
        return new Fault(
                id,
                Codes.DUPLICATE,
                Text.of(
                        "%s указано более одного раза; допускается одно значение.",
                        "%s is given more than once; one value is allowed.", Text.quoted(id)));
    }
}
