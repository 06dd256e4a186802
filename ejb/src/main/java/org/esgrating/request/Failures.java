package org.esgrating.request;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals that stand for a failed call, worded once for REST and SOAP. */
public final class Failures {

    private static final int LONGEST_CHAIN = 20;

    private Failures() {}

    /** The first exception of a type among a failure and its causes; containers wrap what they pass on. */
    public static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(LONGEST_CHAIN)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public static Refusal forbidden() {
        return new Refusal(
                Refusal.Kind.FORBIDDEN,
                "request",
                "forbidden",
                new Text(
                        "У вашей учётной записи нет роли, нужной для этого действия.",
                        "Your account lacks the role that this action needs."));
    }

    /** All that a caller is told of a defect; the log has the rest under the same id. */
    public static Fault unexpected(String requestId) {
        return new Fault(
                "request",
                "internal-error",
                Text.of(
                        "Внутренняя ошибка сервиса. Сообщите администратору номер запроса: %s.",
                        "The service failed. Give its operator this request id: %s.", requestId));
    }
}
