package org.esgrating.table.template;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.read.TableLimits;
import org.esgrating.table.subject.QuestionRows;
import org.esgrating.table.subject.Role;
import org.esgrating.table.write.Column;
import org.esgrating.table.write.Workbooks;

/** A template's workbook, in one language. Sheets come in the order that they are added. */
public final class TemplateBook {
    /** The name of the sheet that only explains. */
    public static final Text GUIDE = new Text("Пояснения", "Guide");

    private static final String INPUT_FILL = "FFFBE6";
    private static final String GROUP_FILL = "EEEEEE";
    private static final String HINT_COLOUR = "555555";
    private static final int HEADER_ROW = 2;
    private static final int FIELD_WIDTH = 28;
    private static final int LINE_HEIGHT = 15;
    private static final int ANSWER_COLUMN = 2;

    /**
     * Fields under one caption.
     *
     * @param reasoned whether their answers may have reasons
     * @param borrowable the ids of those whose figure may be a larger territory's
     */
    public record Block(Text caption, List<TemplateField> fields, boolean reasoned, Set<String> borrowable) {}

    private final Workbook workbook;
    private final Language language;
    private final Validations validations;

    TemplateBook(OutputStream out, Language language) {
        this.workbook = Workbooks.create(out);
        this.language = language;
        this.validations = new Validations(language);
    }

    /** A sheet with a column for each field and empty rows to fill; above each heading stands what it takes. */
    public void table(Text name, Text title, List<TemplateField> fields) {
        table(name, title, fields, List.of());
    }

    /** The same, with its first rows filled in from the left. */
    public void table(Text name, Text title, List<TemplateField> fields, List<List<Text>> rows) {
        Worksheet sheet = sheet(name, title);
        List<Column> columns = fields.stream()
                .map(field -> new Column(field.heading(language), FIELD_WIDTH))
                .toList();
        for (int i = 0; i < fields.size(); i++) {
            TemplateField field = fields.get(i);
            Optional<String> format = Validations.format(field);
            if (format.isPresent()) {
                sheet.style(i).format(format.get()).set();
            }
            sheet.value(1, i, field.allowed().in(language));
            wrapped(sheet.style(1, i)).italic().fontColor(HINT_COLOUR).set();
            if (!field.help().in(language).isEmpty()) {
                sheet.comment(HEADER_ROW, i, field.help().in(language));
            }
            validations.add(field, sheet.range(HEADER_ROW + 1, i, HEADER_ROW + TableLimits.ROWS, i));
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < rows.get(row).size(); i++) {
                String text = rows.get(row).get(i).in(language);
                if (fields.get(i).type().isNumeric()) {
                    sheet.value(HEADER_ROW + 1 + row, i, new BigDecimal(text));
                } else {
                    sheet.value(HEADER_ROW + 1 + row, i, text);
                    wrapped(sheet.style(HEADER_ROW + 1 + row, i))
                            .format(Workbooks.AS_TEXT)
                            .set();
                }
            }
        }
        Workbooks.header(sheet, HEADER_ROW, columns);
        sheet.rowHeight(1, 4 * LINE_HEIGHT);
        sheet.rowHeight(HEADER_ROW, 6 * LINE_HEIGHT);
        sheet.freezePane(Math.min(2, fields.size() - 1), HEADER_ROW + 1);
    }

    /** A sheet for one subject, with a row for each field and cells for its answer and reason. */
    public void form(Text name, Text title, Text instruction, List<Block> blocks) {
        Worksheet sheet = sheet(name, title);
        sheet.value(1, 0, instruction.in(language));
        List<Column> columns = new ArrayList<>(List.of(
                column(QuestionRows.ID, 24),
                column(QuestionRows.QUESTION, 50),
                column(Role.ANSWER.label(), 30),
                column(QuestionRows.UNIT, 12),
                column(Role.REASON.label(), 30),
                column(QuestionRows.ALLOWED, 32),
                column(QuestionRows.HELP, 90)));
        int borrowedColumn = columns.size();
        if (blocks.stream().anyMatch(block -> !block.borrowable.isEmpty())) {
            columns.add(column(Role.BORROWED.label(), 24));
        }
        Workbooks.header(sheet, HEADER_ROW, columns);
        sheet.freezePane(0, HEADER_ROW + 1);
        int row = HEADER_ROW + 1;
        for (Block block : blocks) {
            caption(sheet, row++, 1, block.caption, columns.size());
            for (TemplateField field : block.fields) {
                texts(
                        sheet,
                        row,
                        columns,
                        List.of(
                                field.id(),
                                field.label().in(language),
                                "",
                                unit(field),
                                "",
                                field.allowed().in(language),
                                help(field)));
                input(sheet.style(row, ANSWER_COLUMN))
                        .format(Validations.format(field).orElse("General"))
                        .set();
                if (block.reasoned) {
                    input(sheet.style(row, ANSWER_COLUMN + 2))
                            .format(Workbooks.AS_TEXT)
                            .set();
                }
                if (block.borrowable.contains(field.id())) {
                    input(sheet.style(row, borrowedColumn))
                            .format(Workbooks.AS_TEXT)
                            .set();
                }
                validations.add(field, sheet.range(row, ANSWER_COLUMN, row, ANSWER_COLUMN));
                row++;
            }
        }
    }

    /** A sheet that only explains: some paragraphs and the disclaimer, then each field with its help and options. */
    public void guide(Text title, About about, List<Text> own, List<Block> blocks) {
        List<Text> paragraphs = new ArrayList<>(own);
        paragraphs.add(Text.of("Редакция %s. %s", "Edition %s. %s", about.edition(), about.disclaimer()));
        if (about.caveat() != null) {
            paragraphs.add(about.caveat());
        }
        Worksheet sheet = sheet(GUIDE, title);
        List<Column> columns = List.of(
                column(new Text("Что заполнять", "What to fill in"), 70),
                column(QuestionRows.ALLOWED, 32),
                column(QuestionRows.HELP, 90));
        sheet.width(0, columns.get(0).width());
        int row = 1;
        for (Text paragraph : paragraphs) {
            texts(sheet, row++, columns, List.of(paragraph.in(language)));
        }
        if (!blocks.isEmpty()) {
            Workbooks.header(sheet, ++row, columns);
        }
        for (Block block : blocks) {
            caption(sheet, ++row, 0, block.caption, columns.size());
            for (TemplateField field : block.fields) {
                texts(
                        sheet,
                        ++row,
                        columns,
                        List.of(field.heading(language), field.allowed().in(language), help(field)));
            }
        }
    }

    void finish() {
        validations.writeLists(workbook);
        try {
            workbook.finish();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private Worksheet sheet(Text name, Text title) {
        Worksheet sheet = workbook.newWorksheet(name.in(language));
        sheet.value(0, 0, title.in(language));
        sheet.style(0, 0).bold().fontSize(13).set();
        return sheet;
    }

    private void caption(Worksheet sheet, int row, int column, Text caption, int width) {
        sheet.value(row, column, caption.in(language));
        sheet.range(row, 0, row, width - 1).style().bold().fillColor(GROUP_FILL).set();
    }

    /** Not every spreadsheet program fits a row to its wrapped text on opening. */
    private static void texts(Worksheet sheet, int row, List<Column> columns, List<String> texts) {
        int lines = 1;
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty()) {
                int width = columns.get(i).width() * 9 / 10;
                sheet.value(row, i, texts.get(i));
                wrapped(sheet.style(row, i)).set();
                lines = Math.max(
                        lines,
                        texts.get(i)
                                .lines()
                                .mapToInt(line -> line.length() / width + 1)
                                .sum());
            }
        }
        sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, (double) lines * LINE_HEIGHT + 2));
    }

    private String help(TemplateField field) {
        StringBuilder help = new StringBuilder(field.help().in(language));
        for (Option option : field.options()) {
            help.append("\n• ").append(option.label().in(language));
            if (option.help() != null) {
                help.append(": ").append(option.help().in(language));
            }
        }
        return help.toString().strip();
    }

    private String unit(TemplateField field) {
        return field.unit() == null ? "" : field.unit().in(language);
    }

    private Column column(Text heading, int width) {
        return new Column(heading.in(language), width);
    }

    private static StyleSetter wrapped(StyleSetter style) {
        return style.wrapText(true).verticalAlignment("top");
    }

    private static StyleSetter input(StyleSetter style) {
        return wrapped(style)
                .fillColor(INPUT_FILL)
                .borderStyle(BorderStyle.THIN)
                .borderColor("CCCCCC");
    }
}
