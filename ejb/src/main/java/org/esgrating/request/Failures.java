package org.esgrating.request;

import jakarta.ejb.AccessLocalException;
import jakarta.ejb.EJBAccessException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Outage;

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

    /** One line for a client that shows nothing else: the first fault, and how many more there are. */
    public static Text summary(List<Fault> faults) {
        Text first = faults.isEmpty()
                ? new Text("Запрос отклонён.", "The request is refused.")
                : faults.get(0).message();
        return faults.size() <= 1
                ? first
                : first.then(Text.of(" Других ошибок: %s.", " Other faults: %s.", faults.size() - 1));
    }

    /** The refusal that a failure stands for: its own, a role that is lacking, or an outage. Empty for a defect. */
    public static Optional<Refusal> refusal(Throwable failure) {
        Optional<Refusal> own = cause(failure, Refusal.class);
        if (own.isPresent()) {
            return own;
        }
        if (cause(failure, EJBAccessException.class).isPresent()
                || cause(failure, AccessLocalException.class).isPresent()) {
            return Optional.of(forbidden());
        }
        return Outage.refusalFor(failure);
    }

    public static Refusal forbidden() {
        return new Refusal(
                Refusal.Kind.FORBIDDEN,
                "request",
                "forbidden",
                new Text(
                        "У вашей учётной записи нет роли, нужной для этой операции.",
                        "Your account lacks the role that this action needs."));
    }

    /** All that a caller is told of a defect; the log has the rest under the same id. */
    public static Fault unexpected(String requestId) {
        return new Fault(
                "request",
                "internal-error",
                Text.of(
                        "Внутренняя ошибка сервиса. Сообщите оператору номер запроса: %s.",
                        "The service failed. Give its operator this request id: %s.", requestId));
    }
}
