package org.esgrating.web.api.reply;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.TreeSet;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;

/** Words for the refusals that JAX-RS makes by itself, before any route is called. */
final class RoutingFaults {

    private static final String SEE = "/api/v1/openapi.json";

    private RoutingFaults() {}

    static Fault of(ContainerRequestContext request, ContainerResponseContext reply) {
        return switch (reply.getStatus()) {
            case 404 ->
                new Fault(
                        "path",
                        "not-found",
                        Text.of(
                                "По адресу %s ничего нет. Все маршруты описаны в %s.",
                                "There is nothing at %s. Every route is described in %s.",
                                Text.quoted(request.getUriInfo().getRequestUri().getRawPath()),
                                SEE));
            case 405 ->
                new Fault(
                        "method",
                        "method-not-allowed",
                        Text.of(
                                "Метод %s здесь не поддерживается. Допускаются: %s.",
                                "The method %s is not supported here. Allowed: %s.",
                                Text.quoted(request.getMethod()),
                                String.join(", ", new TreeSet<>(reply.getAllowedMethods()))));
            case 406 ->
                new Fault(
                        HttpHeaders.ACCEPT,
                        "not-acceptable",
                        Text.of(
                                "Ответ нельзя дать в формате %s. Укажите Accept: application/json или другой формат маршрута из %s.",
                                "The reply cannot be given as %s. Send Accept: application/json, or another type that %s lists for the route.",
                                header(request, HttpHeaders.ACCEPT),
                                SEE));
            case 415 ->
                new Fault(
                        HttpHeaders.CONTENT_TYPE,
                        "unsupported-media-type",
                        Text.of(
                                "Тело в формате %s здесь не принимается. Для JSON добавьте заголовок, в curl так: -H 'Content-Type: application/json'. Другие форматы маршрута описаны в %s.",
                                "A body of type %s is not taken here. For JSON add the header, in curl: -H 'Content-Type: application/json'. The route's other types are listed in %s.",
                                header(request, HttpHeaders.CONTENT_TYPE),
                                SEE));
            default -> unreadable();
        };
    }

    static Fault unreadable() {
        return new Fault(
                "request",
                Codes.UNREADABLE,
                new Text(
                        "Запрос не удалось разобрать: проверьте его адрес и заголовки Content-Type и Accept.",
                        "The request could not be read: check its address and its Content-Type and Accept headers."));
    }

    private static Text header(ContainerRequestContext request, String name) {
        return Text.quoted(Objects.requireNonNullElse(request.getHeaderString(name), ""));
    }
}
