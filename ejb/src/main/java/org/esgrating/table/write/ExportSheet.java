package org.esgrating.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** One table of an {@link Export}, built column by column, with an item on each row. */
public final class ExportSheet<T> {
    private static final Heading NOTICE =
            new Heading("notice", new Text("Обо всей таблице", "About the whole table"), 80);
    private static final int NARROW = 16;
    private static final int WIDE = 44;

    private interface Content<T> {
        Datum of(T item, TableFormat format, Language language);
    }

    private final Text name;
    private final List<T> items;
    private final List<Text> notices;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Content<T>> contents = new ArrayList<>();

    /** The notices go into the last column of the first row, where they cannot be parted from the table. */
    public ExportSheet(Text name, List<T> items, List<Text> notices) {
        this.name = name;
        this.items = items;
        this.notices = notices;
    }

    /** A column of numbers, dates or short codes. */
    public ExportSheet<T> column(String id, Text label, Function<T, Datum> datum) {
        return add(new Heading(id, label, NARROW), (item, format, language) -> datum.apply(item));
    }

    /** A column of users' own words. */
    public ExportSheet<T> text(String id, Text label, Function<T, @Nullable String> text) {
        return add(new Heading(id, label, WIDE), (item, format, language) -> Datum.text(text.apply(item)));
    }

    /** A column of messages in the file's language. */
    public ExportSheet<T> messages(String id, Text label, Function<T, Stream<Text>> messages) {
        return add(new Heading(id, label, WIDE), (item, format, language) -> joined(messages.apply(item), language));
    }

    /** A column of constants: their ids in a CSV, which programs read, and their labels in a workbook. */
    public <C> ExportSheet<T> constants(
            String id,
            Text label,
            Function<T, @Nullable C> constant,
            Function<C, String> idOf,
            Function<C, Text> labelOf) {
        return add(new Heading(id, label, NARROW + NARROW / 2), (item, format, language) -> {
            C value = constant.apply(item);
            if (value == null) {
                return Datum.EMPTY;
            }
            return Datum.text(
                    format == TableFormat.CSV
                            ? idOf.apply(value)
                            : labelOf.apply(value).in(language));
        });
    }

    void write(TableWriter writer, TableFormat format, Language language) {
        writer.sheet(
                name.in(language),
                Stream.concat(headings.stream(), Stream.of(NOTICE))
                        .map(heading -> heading.column(format, language))
                        .toList());
        Datum notice = joined(notices.stream(), language);
        for (T item : items) {
            List<Datum> cells = new ArrayList<>(contents.size() + 1);
            contents.forEach(content -> cells.add(content.of(item, format, language)));
            cells.add(notice);
            writer.row(cells);
            notice = Datum.EMPTY;
        }
    }

    private ExportSheet<T> add(Heading heading, Content<T> content) {
        headings.add(heading);
        contents.add(content);
        return this;
    }

    private static Datum joined(Stream<Text> texts, Language language) {
        return Datum.text(texts.map(text -> text.in(language)).collect(Collectors.joining(" | ")));
    }
}
