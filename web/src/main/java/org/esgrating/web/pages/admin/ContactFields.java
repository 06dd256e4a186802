package org.esgrating.web.pages.admin;

import java.util.Objects;
import org.esgrating.access.Contact;

/** The full name and the e-mail address in a form. */
public class ContactFields {

    private String fullName;
    private String email;

    ContactFields(Contact contact) {
        fullName = Objects.requireNonNullElse(contact.fullName(), "");
        email = Objects.requireNonNullElse(contact.email(), "");
    }

    Contact read() {
        return new Contact(fullName, email);
    }

    public String getFullName() {
        return fullName;
    }

    public void setFullName(String fullName) {
        this.fullName = fullName;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
