package org.esgrating.methodology.forbes;

/** Which way a figure is better. */
public enum Better {
    MORE("more", 1),
    LESS("less", -1);

    private final String id;
    private final int sign;

    Better(String id, int sign) {
        this.id = id;
        this.sign = sign;
    }

    public String id() {
        return id;
    }

    int sign() {
        return sign;
    }
}
