package org.esgrating.storage;

/** Whose write this is. Idempotency keys are each account's own. */
public interface Author {

    String name();
}
