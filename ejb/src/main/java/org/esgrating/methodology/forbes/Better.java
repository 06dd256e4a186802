package org.esgrating.methodology.forbes;

/** Which way a figure is better. */
public enum Better {
    MORE_IS_BETTER,
    LESS_IS_BETTER;

    int sign() {
        return this == MORE_IS_BETTER ? 1 : -1;
    }
}
