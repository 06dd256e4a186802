package org.esgrating.web.pages.grid;

import org.esgrating.scoring.Text;

/** A column of a shown table. */
public record GridColumn(Text label, Look look) {

    /** How its cells are drawn. */
    public enum Look {
        TEXT,
        MINOR,
        CODE,
        NUMBER,
        GRADE
    }

    public static GridColumn text(String ru, String en) {
        return new GridColumn(new Text(ru, en), Look.TEXT);
    }

    /** Text in small print. */
    public static GridColumn minor(String ru, String en) {
        return new GridColumn(new Text(ru, en), Look.MINOR);
    }

    /** Text that is not broken across lines. */
    public static GridColumn code(String ru, String en) {
        return new GridColumn(new Text(ru, en), Look.CODE);
    }

    public static GridColumn number(String ru, String en) {
        return new GridColumn(new Text(ru, en), Look.NUMBER);
    }

    public static GridColumn grade(String ru, String en) {
        return new GridColumn(new Text(ru, en), Look.GRADE);
    }
}
