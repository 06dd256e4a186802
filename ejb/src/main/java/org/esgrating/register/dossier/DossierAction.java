package org.esgrating.register.dossier;

/** What a caller could do with a dossier now. */
public enum DossierAction {
    EDIT,
    SUBMIT,
    INVITE,
    RETURN,
    PROPOSE,
    DISCARD
}
