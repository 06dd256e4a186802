package org.esgrating.web.pages.table;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esgrating.register.proposal.Slice;
import org.esgrating.scoring.Language;
import org.esgrating.web.pages.grid.Grid;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.esgrating.web.pages.grid.Selection;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** A page of an upload's grid, and the addresses of its other orders and pages. */
public record GridView(String address, Grid grid, Selection selection, Slice<GridRow> page) {

    /** A column's heading, whose link sorts by it, or reverses the order if it already does. */
    public record Heading(
            GridColumn column, String address, @Nullable String order) {}

    static GridView of(String address, Grid grid, RequestParameters parameters, Language language) {
        Selection selection = new Selection(
                parameters.text("q"),
                Stream.of(GridRow.State.values())
                        .filter(state -> state.name().equals(parameters.text("state")))
                        .findFirst()
                        .orElse(null),
                parameters.text("grade"),
                parameters.optional("sort") == null
                        ? -1
                        : (int) Math.min(
                                parameters.whole("sort"), grid.columns().size()),
                parameters.text("descending").equals("true"),
                parameters.offset());
        return new GridView(address, grid, selection, grid.page(selection, language));
    }

    public List<Heading> getHeadings() {
        List<Heading> headings = new ArrayList<>();
        for (GridColumn column : grid.columns()) {
            int index = headings.size();
            boolean sorted = index == selection.sortBy();
            String order = selection.descending() ? "descending" : "ascending";
            headings.add(
                    new Heading(column, sortedBy(index, sorted && !selection.descending()), sorted ? order : null));
        }
        return headings;
    }

    /** Ends with an ampersand, for the offset to follow. */
    public String getPagesAddress() {
        return sortedBy(selection.sortBy(), selection.descending()) + "&";
    }

    public int getPageSize() {
        return Grid.PAGE;
    }

    public List<GridRow.State> getStates() {
        return List.of(GridRow.State.values());
    }

    private String sortedBy(int column, boolean descending) {
        return address
                + parameter("q", selection.text())
                + parameter("state", Objects.toString(selection.state(), ""))
                + parameter("grade", selection.grade())
                + parameter("sort", column < 0 ? "" : String.valueOf(column))
                + parameter("descending", descending ? "true" : "");
    }

    private static String parameter(String name, String value) {
        return value.isEmpty() ? "" : "&" + name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
