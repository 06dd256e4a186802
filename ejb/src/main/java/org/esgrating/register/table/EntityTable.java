package org.esgrating.register.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.names.Inn;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.table.input.Columns;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.OptionText;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableCodes;
import org.esgrating.table.read.TableField.Content;
import org.esgrating.table.read.TableFile;
import org.jspecify.annotations.Nullable;

/** Reads entities, one on each row. */
final class EntityTable {
    private static final String PARENT_IDENTIFIER = "parentIdentifier";
    private static final String OTHER_NAMES = "otherNames";
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[;|\\r\\n]");
    private static final OptionText KINDS = OptionText.of(Stream.of(EntityKind.values())
            .map(kind -> new Option(kind.id(), kind.label(), null))
            .toList());
    static final Columns COLUMNS = new Columns(
            new Text(
                    "name (название) и, по желанию, kind, inn, ogrn, unp, oktmo, lei, industry, otherNames, parentIdentifier",
                    "name and, if you wish, kind, inn, ogrn, unp, oktmo, lei, industry, otherNames, parentIdentifier"),
            IdentifierCells.after(
                    Columns.field(
                            Content.LABEL,
                            "name",
                            "title",
                            "Название",
                            "Наименование",
                            "Полное наименование",
                            "Наименование организации"),
                    Columns.field(Content.DETAIL, "kind", "Вид", "Тип", "Вид объекта"),
                    Columns.field(
                            Content.DETAIL,
                            OTHER_NAMES,
                            "Другие названия",
                            "Краткое наименование",
                            "Сокращённое наименование"),
                    Columns.field(Content.DETAIL, "industry", "Отрасль"),
                    Columns.field(Content.DETAIL, "parent"),
                    Columns.field(Content.DETAIL, PARENT_IDENTIFIER, "Идентификатор головного объекта", "Входит в")));

    private final Columns.Found columns;
    private final @Nullable EntityKind defaultKind;
    private int takenForCompanies;

    private EntityTable(Columns.Found columns, @Nullable EntityKind defaultKind) {
        this.columns = columns;
        this.defaultKind = defaultKind;
    }

    static List<ImportRow> read(TableFile file, @Nullable EntityKind defaultKind, Reading reading) {
        return read(file, defaultKind, reading, place -> {});
    }

    /** Also tells where each entity stands. */
    static List<ImportRow> read(
            TableFile file, @Nullable EntityKind defaultKind, Reading reading, Consumer<Place> places) {
        Table table = file.table(COLUMNS.headings());
        Columns.Found columns = COLUMNS.in(table);
        columns.requireAny("name");
        table.requireRows();
        CohortFaults.limit("entities", table.size(), EntityService.MOST_IMPORTED);
        reading.take(table, columns.warnings());
        EntityTable reader = new EntityTable(columns, defaultKind);
        List<ImportRow> rows = new ArrayList<>(table.size());
        table.forEach(row -> {
            String path = "entities[" + rows.size() + "]";
            rows.add(reader.entity(row, path));
            places.accept(row.place(-1));
            reading.collect(row);
            reading.origin(path, row, field -> columns.of(field.startsWith(OTHER_NAMES) ? OTHER_NAMES : field));
        });
        if (reader.takenForCompanies > 0) {
            Text cause = Text.of(
                    "Вид не указан, и строки с ИНН, ОГРН, УНП или LEI приняты за компании; таких строк: %s. Вид задаёт столбец или параметр kind.",
                    "No kind is given, so the rows with an INN, OGRN, UNP or LEI were taken for companies; there are %s. The column or the parameter kind sets it.",
                    reader.takenForCompanies);
            reading.warn(new Remark("kind", TableCodes.ASSUMED, cause, null));
        }
        return rows;
    }

    private ImportRow entity(RowReader row, String path) {
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        for (Scheme scheme : Scheme.values()) {
            String code = IdentifierCells.read(scheme, row, path, columns);
            if (code != null) {
                identifiers.put(scheme, code);
            }
        }
        String others = row.text(path + "." + OTHER_NAMES, columns.of(OTHER_NAMES));
        EntityDraft draft = new EntityDraft(
                kind(row, path),
                row.name(path + ".name", columns.of("name")),
                others == null
                        ? List.of()
                        : BETWEEN_NAMES
                                .splitAsStream(others)
                                .filter(name -> !name.isBlank())
                                .toList(),
                identifiers,
                row.text(path + ".industry", columns.of("industry")),
                parent(row, path + ".parent"));
        String parentIdentifier = row.checkedIdentifier(
                path + "." + PARENT_IDENTIFIER, columns.of(PARENT_IDENTIFIER), this::isWholeIdentifier);
        return new ImportRow(path, draft, parentIdentifier);
    }

    /** An INN without its zero has the length of a UNP or an OKTMO, and is taken for one only where the table has those. */
    private boolean isWholeIdentifier(String code) {
        return Inn.holds(code)
                || Stream.of(Scheme.UNP, Scheme.OKTMO)
                        .anyMatch(scheme ->
                                columns.hasAny(scheme.id()) && scheme.read(code).isPresent() && !code.startsWith("0"));
    }

    private @Nullable String kind(RowReader row, String path) {
        String given = row.option(path + ".kind", columns.of("kind"), KINDS);
        if (given != null || defaultKind != null) {
            return given == null ? Coded.idOf(defaultKind) : given;
        }
        boolean registered = Stream.of(Scheme.INN, Scheme.OGRN, Scheme.UNP, Scheme.LEI)
                .anyMatch(scheme -> !row.row().cell(columns.of(scheme.id())).hasNoData());
        if (registered) {
            takenForCompanies++;
            return EntityKind.COMPANY.id();
        }
        row.refuse(
                path + ".kind",
                columns.of("kind"),
                Codes.REQUIRED,
                new Text(
                        "Не указан вид: компания, город или регион. Его задаёт столбец или параметр kind.",
                        "No kind is given: company, city or region. The column or the parameter kind sets it."));
        return null;
    }

    private @Nullable Long parent(RowReader row, String id) {
        String given = row.identifier(id, columns.of("parent"));
        if (given == null || given.matches("[1-9][0-9]{0,17}")) {
            return given == null ? null : Long.valueOf(given);
        }
        row.refuse(
                id,
                columns.of("parent"),
                Codes.WRONG_TYPE,
                new Text(
                        "Здесь нужен номер объекта в реестре. ИНН и другие идентификаторы указывайте в столбце parentIdentifier.",
                        "An entity's number in the register is needed here. An INN or another identifier goes in the column parentIdentifier."));
        return null;
    }
}
