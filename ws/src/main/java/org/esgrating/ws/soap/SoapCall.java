package org.esgrating.ws.soap;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.xml.ws.ProtocolException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Language;
import org.jspecify.annotations.Nullable;

/**
 * One SOAP request, from {@link SoapFilter} to the endpoint and back.
 *
 * <pre>{@code
 * return SoapCall.answer(call -> {
 *     Thing thing = SoapCall.bean(ThingService.class).find(request.getId());
 *     return ThingXml.write(thing, call.language());
 * });
 * }</pre>
 */
public final class SoapCall {

    private static final ThreadLocal<SoapCall> CURRENT = new ThreadLocal<>();
    private static final Map<Class<?>, Object> BEANS = new ConcurrentHashMap<>();

    private final Faults faults = new Faults();
    private final SoapHeaders headers = new SoapHeaders();
    private final String requestId;
    private Language language;
    private SoapVersion version;
    private boolean strayElements;
    private @Nullable String operation;
    private @Nullable Throwable failure;

    SoapCall(String requestId, Language language, SoapVersion version) {
        this.requestId = requestId;
        this.language = language;
        this.version = version;
    }

    /** Runs an operation, or a handler's check. Whatever it throws reaches the caller as a typed fault. */
    public static <T> T answer(Function<SoapCall, T> operation) {
        SoapCall call = Objects.requireNonNull(CURRENT.get(), "The request did not pass SoapFilter");
        try {
            return operation.apply(call);
        } catch (RuntimeException failure) {
            // The runtime would blame the server and log a stack trace, so the filter writes the fault in its place.
            call.fail(failure);
            throw new ProtocolException("Refused");
        }
    }

    /** A stateless EJB or an application-scoped bean. Payara Micro injects nothing into an endpoint. */
    public static <T> T bean(Class<T> type) {
        return type.cast(BEANS.computeIfAbsent(
                type, unknown -> CDI.current().select(type).get()));
    }

    /** The language of the request's own element, else of Accept-Language, else Russian. */
    public Language language() {
        return language;
    }

    /** Where readers put what they find wrong; check it before, or with, the service's call. */
    public Faults faults() {
        return faults;
    }

    SoapHeaders headers() {
        return headers;
    }

    /** The header blocks of the reply, or of the fault once the call has failed. */
    String replyHeaders() {
        return headers.reply(operation, failure != null);
    }

    boolean hasStrayElements() {
        return strayElements;
    }

    void noteStrayElement() {
        strayElements = true;
    }

    void perform(String qualifiedOperation) {
        operation = qualifiedOperation;
    }

    String requestId() {
        return requestId;
    }

    SoapVersion version() {
        return version;
    }

    @Nullable
    Throwable failure() {
        return failure;
    }

    void speak(Language asked) {
        language = asked;
    }

    void use(SoapVersion ofEnvelope) {
        version = ofEnvelope;
    }

    void fail(Throwable cause) {
        failure = cause;
    }

    void enter() {
        CURRENT.set(this);
    }

    void leave() {
        CURRENT.remove();
    }
}
