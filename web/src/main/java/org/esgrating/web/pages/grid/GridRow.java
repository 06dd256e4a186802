package org.esgrating.web.pages.grid;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;

/** One row of a shown table, with what is wrong or doubtful in it, and notes that are neither. */
public record GridRow(List<GridCell> cells, List<Text> errors, List<Text> warnings, List<Text> notes) {

    public GridRow(List<GridCell> cells, List<Text> errors, List<Text> warnings) {
        this(cells, errors, warnings, List.of());
    }

    public boolean remarked() {
        return state() != State.CLEAN || !notes.isEmpty();
    }

    /** The worst that is said of a line. */
    public enum State {
        CLEAN,
        WARNED,
        FAULTY
    }

    /** A cell with the look of its column. */
    public record Drawn(GridCell cell, GridColumn.Look look, int column) {
        /** Whether it is a key or a name, by which a line can be opened. */
        public boolean isName() {
            return look == GridColumn.Look.TEXT && !cell.isBlank();
        }
    }

    public List<Drawn> under(List<GridColumn> columns) {
        return IntStream.range(0, cells.size())
                .mapToObj(at -> new Drawn(cells.get(at), columns.get(at).look(), at))
                .toList();
    }

    public static GridRow of(GridCell... cells) {
        return new GridRow(List.of(cells), List.of(), List.of());
    }

    public State state() {
        if (!errors.isEmpty()) {
            return State.FAULTY;
        }
        return warnings.isEmpty() ? State.CLEAN : State.WARNED;
    }

    boolean mentions(String folded, Language language) {
        return Stream.of(cells.stream().map(GridCell::text), errors.stream(), warnings.stream(), notes.stream())
                .flatMap(texts -> texts)
                .anyMatch(text -> fold(text.in(language)).contains(folded));
    }

    static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
