package org.esgrating.web.pages.table;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.names.SameWords;
import org.esgrating.register.table.SavedAssignmentService;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.TablePreview;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The form on which a user corrects how an uploaded table is read. Its controls are named after columns and rows. */
@Named
@RequestScoped
public class AssignmentPage {
    private static final String DATA = "data";
    private static final String SKIP = "skip";

    @Inject
    UploadPage page;

    @Inject
    SavedAssignmentService saved;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    /** Goes back to the upload if there is nothing to correct. */
    public void prepare() {
        if (page.getPreview() == null || page.getUpload().isStored()) {
            Replies.redirect(page.getUpload().getAddress());
        }
    }

    /** Reads the file again as the form says, and saves the assignment if it was given a name. */
    public void apply() {
        notices.attempt(() -> {
            Assignment assignment = sent().checked();
            if (parameters.optional("saveAs") != null) {
                saved.save(parameters.text("saveAs"), assignment);
            }
            page.restart(page.getUpload().getOptions().assigning(assignment));
        });
    }

    /** What a control holds: what was just sent, so that a fault loses nothing, or else what is in force. */
    public String value(String control, @Nullable String inForce) {
        return parameters.pressed("sent") ? parameters.text(control) : Objects.requireNonNullElse(inForce, "");
    }

    public String multiplier(TablePreview.Column column) {
        BigDecimal multiplier = column.multiplier();
        return value("times-" + column.column(), multiplier == null ? "" : multiplier.toPlainString());
    }

    public String kept(TablePreview.Column column) {
        String inForce = inForce().keep().stream()
                .filter(keep -> column.column().equals(keep.column())
                        || SameWords.fold(column.heading()).equals(SameWords.fold(String.valueOf(keep.heading()))))
                .map(Assignment.Keep::value)
                .findFirst()
                .orElse("");
        return value("keep-" + column.column(), inForce);
    }

    public String mark(int row) {
        return value(
                "row-" + row,
                inForce().dataRows().contains(row)
                        ? DATA
                        : inForce().skippedRows().contains(row) ? SKIP : "");
    }

    /** The marked rows that the preview does not show. */
    public String otherRows(String mark) {
        Set<Integer> shown =
                preview().rows().stream().map(TablePreview.Line::row).collect(Collectors.toSet());
        return value(
                mark + "Rows",
                (mark.equals(DATA) ? inForce().dataRows() : inForce().skippedRows())
                        .stream()
                                .filter(row -> !shown.contains(row))
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ")));
    }

    public Assignment inForce() {
        return page.getUpload().getOptions().reading().assignment();
    }

    private TablePreview preview() {
        return Objects.requireNonNull(page.getPreview()).preview();
    }

    private Assignment sent() {
        String sheet = preview().sheets().size() > 1 ? parameters.optional("sheet") : null;
        if (sheet != null && !sheet.equals(preview().sheet())) {
            return new Assignment(sheet, null, List.of(), List.of(), List.of(), List.of());
        }
        Integer headerRow = rows("headerRow").stream().findFirst().orElse(null);
        if (headerRow != null
                && !headerRow.equals(inForce().headerRow())
                && headerRow != preview().headerRow()) {
            // The form's columns are those of another header.
            return new Assignment(sheet, headerRow, List.of(), List.of(), marked(DATA), marked(SKIP));
        }
        List<Assignment.Column> columns = new ArrayList<>();
        List<Assignment.Keep> keep = new ArrayList<>();
        for (TablePreview.Column column : preview().columns()) {
            boolean byHeading = isOnlyOneHeaded(column.heading());
            String heading = byHeading ? column.heading() : null;
            String letters = byHeading ? null : column.column();
            boolean accepted = parameters.optional("accept-" + column.column()) != null
                    && parameters.optional("to-" + column.column()) == null;
            String to = accepted ? column.suggestion() : parameters.optional("to-" + column.column());
            BigDecimal multiplier = multiplier(column, accepted ? column.suggestedMultiplier() : null);
            if (to == null || !to.equals(column.readAs()) || multiplier != null || column.assigned()) {
                columns.add(new Assignment.Column(heading, letters, to, to == null ? null : multiplier));
            }
            if (parameters.optional("keep-" + column.column()) != null) {
                keep.add(new Assignment.Keep(heading, letters, parameters.text("keep-" + column.column())));
            }
        }
        // With no sheet named, it serves every sheet of a cohort that has these headings.
        boolean ofOneSheet = inForce().sheet() != null
                || headerRow != null
                || !marked(DATA).isEmpty()
                || !marked(SKIP).isEmpty()
                || columns.stream().anyMatch(column -> column.heading() == null);
        return new Assignment(ofOneSheet ? sheet : null, headerRow, columns, keep, marked(DATA), marked(SKIP));
    }

    private boolean isOnlyOneHeaded(String heading) {
        String folded = SameWords.fold(heading);
        return !folded.isEmpty()
                && preview().columns().stream()
                                .filter(other -> SameWords.fold(other.heading()).equals(folded))
                                .count()
                        == 1;
    }

    private @Nullable BigDecimal multiplier(TablePreview.Column column, @Nullable BigDecimal suggested) {
        String typed = parameters.text("times-" + column.column()).replaceAll("[\\s\\p{Z}]", "");
        // 1,000 would be read as one, and is surely meant as a thousand.
        if (!typed.matches("(\\d{1,20}([.,]\\d{1,20})?)?") || typed.matches("[1-9]\\d{0,2}[.,]000")) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "multiplier",
                    Codes.WRONG_TYPE,
                    Text.of(
                            "У столбца %s указан множитель %s, а нужно число, например 1000 или 0,001.",
                            "Column %s has the multiplier %s, but it takes a number, such as 1000 or 0.001.",
                            column.column(),
                            Text.quoted(typed)));
        }
        return typed.isEmpty() ? suggested : new BigDecimal(typed.replace(',', '.'));
    }

    private List<Integer> marked(String mark) {
        return Stream.concat(
                        preview().rows().stream()
                                .map(TablePreview.Line::row)
                                .filter(row -> parameters.text("row-" + row).equals(mark)),
                        rows(mark + "Rows").stream())
                .distinct()
                .toList();
    }

    private List<Integer> rows(String control) {
        List<String> typed = Pattern.compile("[\\s,;]+")
                .splitAsStream(parameters.text(control))
                .filter(each -> !each.isEmpty())
                .toList();
        if (!typed.stream().allMatch(each -> each.matches("[1-9]\\d{0,6}"))) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    control,
                    Codes.WRONG_TYPE,
                    Text.of(
                            "Указано %s, а нужны номера строк через запятую.",
                            "%s was given, but it takes row numbers with commas between them.",
                            Text.quoted(parameters.text(control))));
        }
        return typed.stream().map(Integer::valueOf).toList();
    }
}
