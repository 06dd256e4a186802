package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** What came in the address, or from a form's plain controls. */
@Named
@RequestScoped
public class RequestParameters {

    @Inject
    HttpServletRequest request;

    /** Empty if it was not sent. */
    public String text(String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "").strip();
    }

    /** Null if it is blank. */
    public @Nullable String optional(String name) {
        return text(name).isEmpty() ? null : text(name);
    }

    /** A whole number that is not negative. */
    public long whole(String name) {
        if (!text(name).matches("[0-9]{1,18}")) {
            Text message = Text.of(
                    "Параметр %s должен быть целым числом, а указано %s.",
                    "The parameter %s takes a whole number, but %s was given.", name, Text.quoted(text(name)));
            throw new Refusal(Refusal.Kind.INVALID, name, Codes.OUT_OF_RANGE, message);
        }
        return Long.parseLong(text(name));
    }

    /** Where a page of a list starts; 0 if it was not sent. */
    public int offset() {
        return optional("offset") == null ? 0 : (int) Math.min(whole("offset"), Integer.MAX_VALUE / 2);
    }

    /** Whether a form was posted with this button. A link cannot press one. */
    public boolean pressed(String button) {
        return request.getMethod().equals("POST") && request.getParameter(button) != null;
    }

    /** The content of the input {@code file}. */
    public static InputStream content(@Nullable Part file) {
        if (file == null || Objects.toString(file.getSubmittedFileName(), "").isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "file", Codes.REQUIRED, new Text("Выберите файл.", "Choose a file."));
        }
        try {
            return file.getInputStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
