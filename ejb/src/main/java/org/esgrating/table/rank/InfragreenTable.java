package org.esgrating.table.rank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.Columns;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableCodes;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.jspecify.annotations.Nullable;

/** Reads INFRAGREEN's results, sources and aliases. A row of any sheet may give any of the three. */
public final class InfragreenTable {
    private static final List<String> COMPANY = List.of("key", "inn", "name");
    private static final List<String> PUBLISHED = List.of("value", "place", "points");

    private record Company(
            @Nullable String key,
            @Nullable String name,
            @Nullable String industry,
            int keyColumn) {}

    private final Reading reading;
    private final List<ResultEntry> results = new ArrayList<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private final SourceFacts facts = new SourceFacts();
    private final FactorLists factorLists = new FactorLists();

    private InfragreenTable(Reading reading) {
        this.reading = reading;
    }

    /**
     * The request that the file stands for.
     *
     * @throws Refusal if it has no table with the columns that are needed
     */
    public static InfragreenRequest read(TableFile file, CohortOptions options, Reading reading) {
        InfragreenTable reader = new InfragreenTable(reading);
        Headings headings = SourceColumns.ALL.headings();
        List<Sheet> chosen = file.candidates();
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : file.sheets()) {
            if (sheet.knownHeadings(headings) < 2) {
                UnreadSheets.warn(sheet, SourceColumns.EXPECTED, reading);
                continue;
            }
            Table table = sheet.table(headings);
            if (chosen.contains(sheet) || !holdsResults(SourceColumns.ALL.in(table))) {
                tables.add(table);
            }
        }
        if (tables.isEmpty()) {
            tables.add(file.table(headings));
        }
        tables.forEach(reader::read);
        if (reader.results.isEmpty()) {
            tables.stream()
                    .filter(table -> holdsResults(SourceColumns.ALL.in(table)))
                    .forEach(Table::requireRows);
        }

        reader.factorLists.declare(reader.facts, reading);
        options.aliases().forEach(reader.aliases::putIfAbsent);
        return new InfragreenRequest(options.base(), reader.facts.entries(reading), reader.results, reader.aliases);
    }

    /** How the likeliest sheet is read. */
    public static TablePreview preview(TableFile file) {
        return file.preview(SourceColumns.ALL.headings());
    }

    private static boolean hasFactors(Columns.Found columns) {
        return columns.hasAny(SourceColumns.FACTORS.toArray(String[]::new));
    }

    private static boolean holdsResults(Columns.Found columns) {
        return columns.hasAny(COMPANY.toArray(String[]::new)) && (columns.hasAny("source") || hasFactors(columns));
    }

    private void read(Table table) {
        Columns.Found columns = SourceColumns.ALL.in(table);
        if (!hasFactors(columns) && !columns.hasAny(SourceColumns.HEAD)) {
            columns.requireAny("source");
        }
        if (hasFactors(columns) || columns.hasAny("value", "place", "points", SourceColumns.HEAD)) {
            columns.requireAny("name", "key", "inn");
        }
        reading.take(table, columns.warnings());
        List<String> unused =
                hasFactors(columns) ? List.of("value", "tier", "place", "points") : List.of(SourceColumns.DATE);
        table.headings().stream()
                .filter(heading -> unused.stream().anyMatch(id -> columns.of(id) == heading.column()))
                .forEach(heading -> reading.warn(new Remark(
                        heading.text(),
                        TableCodes.UNKNOWN_COLUMN,
                        new Text(
                                "Столбец не прочитан: date читается только вместе со столбцами E, S, G, а value, tier, place и points — только без них.",
                                "The column was not read: date is read only beside the columns E, S and G, and value, tier, place and points only without them."),
                        table.placeOf(heading))));
        table.forEach(row -> {
            read(row, columns);
            reading.collect(row);
            CohortFaults.limit("results", results.size(), Infragreen.MOST_RESULTS);
        });
    }

    private void read(RowReader row, Columns.Found columns) {
        String path = "results[" + results.size() + "].";
        Company company = new Company(
                CompanyKeys.read(row, path + "key", columns.of("key"), columns.of("inn")),
                row.text(path + "name", columns.of("name")),
                row.name(path + "industry", columns.of("industry")),
                CompanyKeys.column(row, columns.of("key"), columns.of("inn")));
        String source = SourceColumns.source(row, path + "source", columns);
        boolean alias = alias(company, row, columns);
        if (hasFactors(columns)) {
            places(company, source, row, columns);
            return;
        }
        boolean aboutSource = SourceFacts.areIn(row, columns);
        if (source != null) {
            facts.read(source, row, columns);
        }
        boolean named = SourceFacts.isAnyFilled(row, columns, COMPANY);
        boolean published = SourceFacts.isAnyFilled(row, columns, PUBLISHED)
                || (!aboutSource && SourceFacts.isAnyFilled(row, columns, List.of("tier")));
        if (published || (named && (source != null || !alias))) {
            add(
                    new ResultEntry(
                            company.key,
                            company.name,
                            company.industry,
                            source,
                            row.number(path + "value", columns.of("value")),
                            row.text(path + "tier", columns.of("tier")),
                            row.number(path + "place", columns.of("place")),
                            row.number(path + "points", columns.of("points"))),
                    row,
                    field -> field.equals("key") ? company.keyColumn : columns.of(field));
        } else if (aboutSource && source == null && row.faults().isEmpty()) {
            row.refuse(Fault.required("source"), columns.of("source"));
        }
    }

    private void places(Company company, @Nullable String publisher, RowReader row, Columns.Found columns) {
        LocalDate date = row.date(SourceColumns.DATE, columns.of(SourceColumns.DATE));
        for (String factor : SourceColumns.FACTORS) {
            int column = columns.of(factor);
            BigDecimal place = row.number("results[" + results.size() + "].place", column);
            if (place != null) {
                String source = factorLists.add(publisher, date, factor, place, row);
                facts.read(source, row, columns);
                add(
                        new ResultEntry(company.key, company.name, company.industry, source, null, null, place, null),
                        row,
                        field -> switch (field) {
                            case "place", "source" -> column;
                            case "key" -> company.keyColumn;
                            default -> columns.of(field);
                        });
            }
        }
    }

    private void add(ResultEntry result, RowReader row, ToIntFunction<String> columnOf) {
        reading.origin("results[" + results.size() + "]", row, columnOf);
        results.add(result);
    }

    /** Whether the row names a head company, for its key or else for its name. */
    private boolean alias(Company company, RowReader row, Columns.Found columns) {
        int column = columns.of(SourceColumns.HEAD);
        String head = row.identifier("aliases", column);
        String alias = company.key == null ? company.name : company.key;
        if (head != null && alias == null) {
            row.refuse(Fault.required("name"), columns.of("name"));
        } else if (head != null && alias != null) {
            reading.origin("aliases." + alias, field -> field.isEmpty() ? row.place(column) : null);
            String earlier = aliases.putIfAbsent(alias, head);
            if (earlier != null && !earlier.equals(head)) {
                row.refuse(
                        "aliases",
                        column,
                        Codes.DUPLICATE,
                        Text.of(
                                "Для %s уже указана головная компания %s; допускается одна.",
                                "%s already has the head company %s; one is allowed.",
                                Text.quoted(alias),
                                Text.quoted(earlier)));
            }
        }
        return !row.row().cell(column).hasNoData();
    }
}
