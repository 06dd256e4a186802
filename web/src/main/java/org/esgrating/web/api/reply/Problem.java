package org.esgrating.web.api.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.esgrating.http.BearerChallenge;
import org.esgrating.request.Failures;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Problem details as in RFC 9457, with every fault in {@code errors}. */
public record Problem(int status, List<Fault> faults, long secondsToWait) {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final int SECONDS_WHEN_TOO_FREQUENT = 60;
    private static final int SECONDS_WHEN_UNAVAILABLE = 5;

    public Problem(int status, List<Fault> faults) {
        this(status, faults, 0);
    }

    public static Problem of(Refusal refusal) {
        int status = switch (refusal.kind()) {
            case UNREADABLE -> 400;
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case INVALID -> 422;
            case TOO_FREQUENT -> 429;
            case UNAVAILABLE -> 503;
        };
        return new Problem(status, refusal.faults(), refusal.secondsToWait());
    }

    /** The reply, with the headers that its status calls for. */
    public Response response() {
        Response.ResponseBuilder reply =
                Response.status(status).type(MEDIA_TYPE).entity(this);
        switch (status) {
            case 401 ->
                reply.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"esg-rating\", charset=\"UTF-8\"")
                        .header(HttpHeaders.WWW_AUTHENTICATE, BearerChallenge.PLAIN);
            case 429 ->
                reply.header(HttpHeaders.RETRY_AFTER, secondsToWait > 0 ? secondsToWait : SECONDS_WHEN_TOO_FREQUENT);
            case 503 -> reply.header(HttpHeaders.RETRY_AFTER, SECONDS_WHEN_UNAVAILABLE);
            default -> {}
        }
        return reply.build();
    }

    /** Answers from a servlet filter, outside JAX-RS. */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String requestId = RequestIds.of(request);
        response()
                .getStringHeaders()
                .forEach((name, values) -> values.forEach(value -> response.addHeader(
                        name, BearerChallenge.fitted(value, request.getHeader(HttpHeaders.AUTHORIZATION)))));
        response.setStatus(status);
        Language language = Language.preferredBy(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
        JsonOut.write(response.getOutputStream(), language, out -> write(out, requestId));
    }

    public void write(JsonOut out, String requestId) {
        out.put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", Failures.summary(faults))
                .put("requestId", requestId)
                .errors(faults);
    }

    private Text title() {
        return switch (status) {
            case 400 -> new Text("Некорректный запрос", "Bad Request");
            case 401 -> new Text("Требуется вход", "Unauthorized");
            case 403 -> new Text("Доступ запрещён", "Forbidden");
            case 404 -> new Text("Не найдено", "Not Found");
            case 405 -> new Text("Метод не поддерживается", "Method Not Allowed");
            case 406 -> new Text("Формат ответа недоступен", "Not Acceptable");
            case 409 -> new Text("Конфликт с текущим состоянием", "Conflict");
            case 413 -> new Text("Превышен предел", "Content Too Large");
            case 415 -> new Text("Формат запроса не поддерживается", "Unsupported Media Type");
            case 422 -> new Text("Недопустимые данные", "Unprocessable Content");
            case 429 -> new Text("Слишком много запросов", "Too Many Requests");
            case 503 -> new Text("Сервис временно недоступен", "Service Unavailable");
            default ->
                status < 500
                        ? new Text("Запрос отклонён", "Request Refused")
                        : new Text("Внутренняя ошибка", "Internal Server Error");
        };
    }
}
