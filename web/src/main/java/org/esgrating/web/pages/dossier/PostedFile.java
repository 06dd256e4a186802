package org.esgrating.web.pages.dossier;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.scoring.Refusal;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The input {@code file} of a plain form. */
@Named
@RequestScoped
public class PostedFile {
    @Inject
    HttpServletRequest request;

    public int getMostMegabytes() {
        return ReceivedFile.MOST_MEGABYTES;
    }

    @Nullable
    String name() {
        Part part = part();
        return part == null ? null : part.getSubmittedFileName();
    }

    ReceivedFile receive() {
        Part part = part();
        try (InputStream content = RequestParameters.content(part)) {
            return ReceivedFile.of(content, requireNonNull(part).getSize());
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                FacesContext.getCurrentInstance()
                        .getExternalContext()
                        .setResponseStatus(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
            }
            throw refusal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Part part() {
        try {
            return request.getPart("file");
        } catch (IOException | ServletException noSuchForm) {
            return null;
        }
    }
}
