package org.esgrating.web.pages.shell;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.component.visit.VisitCallback;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.Map;

/**
 * {@code <e:each>} repeats output, at less cost than {@code ui:repeat} since it takes no part in a postback. One with
 * no {@code var} repeats the body of the one around it, which is how a tree is drawn.
 */
@FacesComponent("esg.Each")
public class Each extends UIComponentBase {

    @Override
    public String getFamily() {
        return "esg";
    }

    @Override
    public boolean getRendersChildren() {
        return true;
    }

    @Override
    public void encodeChildren(FacesContext faces) throws IOException {
        if (!isRendered() || !(getAttributes().get("value") instanceof Iterable<?> items)) {
            return;
        }
        UIComponent body = this;
        while (!(body instanceof Each) || body.getAttributes().get("var") == null) {
            body = body.getParent();
        }
        String name = String.valueOf(body.getAttributes().get("var"));
        Map<String, Object> variables = faces.getExternalContext().getRequestMap();
        Object outer = variables.get(name);
        for (Object item : items) {
            variables.put(name, item);
            for (UIComponent child : body.getChildren()) {
                child.encodeAll(faces);
            }
        }
        variables.compute(name, (key, last) -> outer);
    }

    @Override
    public void processDecodes(FacesContext faces) {
        // Output only.
    }

    @Override
    public void processValidators(FacesContext faces) {
        // Output only.
    }

    @Override
    public void processUpdates(FacesContext faces) {
        // Output only.
    }

    @Override
    public boolean visitTree(VisitContext visit, VisitCallback callback) {
        // Saving the view's state must reach every component; nothing else may, since the variable is not set.
        return visit.getHints().contains(VisitHint.SKIP_ITERATION) && super.visitTree(visit, callback);
    }
}
