package org.esgrating.web.pages.form;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.context.FacesContext;
import java.util.Arrays;
import java.util.Map;

/** Hands the posted fields to its {@code form}. They are plain HTML, so that a hundred questions cost no view state. */
@FacesComponent("esg.AnswerFields")
public class AnswerFields extends UIComponentBase {

    @Override
    public String getFamily() {
        return "esg";
    }

    @Override
    public void decode(FacesContext faces) {
        Map<String, String[]> posted = faces.getExternalContext().getRequestParameterValuesMap();
        // A post from before the page offered this questionnaire must not empty it.
        if (getAttributes().get("form") instanceof AnswerForm form
                && Arrays.equals(
                        posted.get("questionnaire"), new String[] {form.getMethodology() + "/" + form.getProfile()})) {
            form.read(posted);
        }
    }
}
