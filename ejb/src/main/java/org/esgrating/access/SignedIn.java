package org.esgrating.access;

import org.esgrating.journal.Credential;

/** An account, and the credential that a request proved it by. */
public record SignedIn(Account account, Credential credential) {}
