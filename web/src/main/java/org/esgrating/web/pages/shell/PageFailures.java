package org.esgrating.web.pages.shell;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.request.Failures;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Refusal;

/** Turns whatever a page throws into the error page. Only a defect is logged, under the id that the user is given. */
public class PageFailures extends ExceptionHandlerFactory {

    private static final Logger LOG = Logger.getLogger(PageFailures.class.getName());

    public PageFailures(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
            @Override
            public void handle() {
                Iterator<ExceptionQueuedEvent> events =
                        getUnhandledExceptionQueuedEvents().iterator();
                while (events.hasNext()) {
                    Throwable failure = events.next().getContext().getException();
                    events.remove();
                    show(FacesContext.getCurrentInstance(), failure);
                }
            }
        };
    }

    private static void show(FacesContext faces, Throwable failure) {
        HttpServletRequest request =
                (HttpServletRequest) faces.getExternalContext().getRequest();
        HttpServletResponse response =
                (HttpServletResponse) faces.getExternalContext().getResponse();
        Optional<Refusal> refusal = Failures.refusal(failure);
        try {
            if (refusal.isPresent()) {
                ErrorPage.send(request, response, refusal.get());
            } else if (Failures.cause(failure, ViewExpiredException.class).isPresent()) {
                ErrorPage.send(request, response, HttpServletResponse.SC_GONE, List.of());
            } else {
                String id = RequestIds.of(request);
                LOG.log(Level.SEVERE, "Request " + id + " failed", failure);
                ErrorPage.send(
                        request, response, 500, List.of(Failures.unexpected(id).message()));
            }
        } catch (IOException clientLeft) {
            LOG.log(Level.FINE, "The error page was not delivered", clientLeft);
        }
        faces.responseComplete();
    }
}
