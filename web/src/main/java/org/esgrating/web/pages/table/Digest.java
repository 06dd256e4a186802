package org.esgrating.web.pages.table;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.Line;

/**
 * What is said of a table as a whole. It stays in memory, so each of its lists is cut short.
 *
 * @param notices small print, such as the disclaimer
 */
public record Digest(List<Text> warnings, List<Aside> asides, List<Text> notices) {

    private static final int MOST = 200;

    public Digest {
        warnings = shortened(warnings);
    }

    /**
     * A small table beside the main one.
     *
     * @param total how many lines there were before it was cut short
     */
    public record Aside(Text title, Text help, List<GridColumn> columns, List<Line> lines, int total) {

        static Aside of(Text title, Text help, List<GridColumn> columns, List<Line> lines) {
            return new Aside(title, help, columns, lines.stream().limit(MOST).toList(), lines.size());
        }
    }

    static List<Text> noticesOf(About methodology) {
        Text edition = Text.of(
                "%s, редакция %s. %s",
                "%s, edition %s. %s", methodology.name(), methodology.edition(), methodology.disclaimer());
        return methodology.caveat() == null ? List.of(edition) : List.of(edition, methodology.caveat());
    }

    static List<Text> shortened(List<Text> all) {
        List<Text> kept = new ArrayList<>(all.subList(0, Math.min(MOST, all.size())));
        if (all.size() > MOST) {
            kept.add(Text.of("Не показано замечаний: %s.", "Not shown: %s more.", all.size() - MOST));
        }
        return List.copyOf(kept);
    }
}
