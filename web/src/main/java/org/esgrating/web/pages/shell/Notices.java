package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;

/** Tells the user how an action went: a fault beside its field if the page has one, and otherwise on top. */
@Named
@RequestScoped
public class Notices {

    private static final String DONE = Notices.class.getName();
    private static final Text REQUIRED = new Text("Заполните это поле.", "Fill in this field.");

    @Inject
    Visitor visitor;

    @Inject
    HttpServletRequest request;

    /** Calls a service, and shows its refusal if there is one. Says whether the call went through. */
    public boolean attempt(Runnable call) {
        try {
            call.run();
            return true;
        } catch (RuntimeException failure) {
            show(Failures.refusal(failure).orElseThrow(() -> failure).faults());
            return false;
        }
    }

    /** The field of the fault {@code a.b} is the input whose id is {@code a-b}. */
    public void show(List<Fault> faults) {
        FacesContext faces = FacesContext.getCurrentInstance();
        Map<String, String> fields = new HashMap<>();
        VisitContext visible = VisitContext.createVisitContext(faces, null, Set.of(VisitHint.SKIP_UNRENDERED));
        faces.getViewRoot().visitTree(visible, (visit, component) -> {
            if (component instanceof UIInput
                    && "control".equals(component.getParent().getAttributes().get("styleClass"))) {
                fields.putIfAbsent(component.getId(), component.getClientId(faces));
            }
            return VisitResult.ACCEPT;
        });
        for (Fault fault : faults) {
            String field = fields.get(fault.id().replace('.', '-'));
            // Beside its label, a field needs no naming by the id that the API gives it.
            Text message = field != null && fault.equals(Fault.required(fault.id())) ? REQUIRED : fault.message();
            faces.addMessage(field, error(message.in(visitor.getLanguage())));
        }
    }

    /** Says that something succeeded, on this page or on the one that it redirects to. */
    public void done(String message) {
        request.getSession().setAttribute(DONE, message);
    }

    /** What {@link #done} left, once. */
    public List<String> takeDone() {
        HttpSession session = request.getSession(false);
        if (session == null || !(session.getAttribute(DONE) instanceof String message)) {
            return List.of();
        }
        session.removeAttribute(DONE);
        return List.of(message);
    }

    public List<FacesMessage> getOnTop() {
        List<FacesMessage> onTop = FacesContext.getCurrentInstance().getMessageList(null);
        onTop.forEach(FacesMessage::rendered);
        return onTop;
    }

    public boolean isAnyBesideFields() {
        return FacesContext.getCurrentInstance().getMessageList().size()
                > getOnTop().size();
    }

    static FacesMessage error(String message) {
        return new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message);
    }
}
