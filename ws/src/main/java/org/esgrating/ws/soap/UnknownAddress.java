package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;

/** Takes every address under /ws/v1 that is no port's, so that none is mistaken for a page. */
// For the single WAR. The EAR maps it in web.xml.
@WebServlet("/ws/v1/*")
public class UnknownAddress extends HttpServlet {

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Text message = Text.of(
                "По адресу %s нет сервиса SOAP. Есть /ws/v1/scoring и /ws/v1/ratings.",
                "There is no SOAP service at %s. There are /ws/v1/scoring and /ws/v1/ratings.",
                Text.quoted(request.getRequestURI()));
        refuse(request, response, HttpServletResponse.SC_NOT_FOUND, message);
    }

    /** Refuses what is no SOAP call, in plain text. */
    static void refuse(HttpServletRequest request, HttpServletResponse response, int status, Text message)
            throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=utf-8");
        response.setHeader("X-Content-Type-Options", "nosniff");
        Language language = Language.preferredBy(request.getHeader("Accept-Language"));
        response.getOutputStream().write(message.in(language).getBytes(UTF_8));
    }
}
