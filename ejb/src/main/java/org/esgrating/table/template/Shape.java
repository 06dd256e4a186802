package org.esgrating.table.template;

/** How a template lays its questions out. */
public enum Shape {
    /** One subject, with a question on each row. */
    SINGLE("single"),
    /** Many subjects, with one on each row. */
    TABLE("table");

    private final String id;

    Shape(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
