package org.esgrating.register.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.Columns;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableField;
import org.esgrating.table.read.TableFile;

/**
 * The positions of a table, one on each row.
 *
 * @param invalid why an identifier is not valid, with its cell, by the position's index
 */
record PositionTable(List<Position> positions, Map<Integer, Fault> invalid) {
    private static final String EXPOSURE = "exposure";
    private static final String[] SCHEMES =
            Stream.of(Scheme.values()).map(Scheme::id).toArray(String[]::new);
    static final Columns COLUMNS = new Columns(
            new Text(
                    "один из inn, ogrn, unp, oktmo, lei и, по желанию, key и exposure (сумма)",
                    "one of inn, ogrn, unp, oktmo and lei and, if you wish, key and exposure"),
            IdentifierCells.after(
                    Columns.field(TableField.Content.LABEL, "key", "Ключ", "Код", "Договор", "Номер договора"),
                    Columns.field(
                            TableField.Content.AMOUNT,
                            EXPOSURE,
                            "amount",
                            "Сумма",
                            "Сумма, руб.",
                            "Задолженность",
                            "Задолженность, руб.")));

    static PositionTable read(TableFile file, Reading reading) {
        Table table = file.table(COLUMNS.headings());
        Columns.Found columns = COLUMNS.in(table);
        columns.requireAny(SCHEMES);
        table.requireRows();
        CohortFaults.limit("positions", table.size(), PortfolioService.MOST_POSITIONS);
        reading.take(table, columns.warnings());
        List<Scheme> schemes = Stream.of(Scheme.values())
                .filter(scheme -> columns.hasAny(scheme.id()))
                .toList();
        PositionTable read = new PositionTable(new ArrayList<>(table.size()), new HashMap<>());
        table.forEach(row -> read.add(
                row,
                schemes.stream()
                        .filter(scheme ->
                                !row.row().cell(columns.of(scheme.id())).hasNoData())
                        .findFirst()
                        .orElse(schemes.get(0)),
                columns,
                reading));
        return read;
    }

    /** The same portfolio, in which each invalid identifier's fault names its cell. */
    Portfolio placed(Portfolio portfolio) {
        List<PortfolioRow> rows = new ArrayList<>(portfolio.rows());
        invalid.forEach((index, fault) -> rows.set(index, new PortfolioRow(positions.get(index), null, fault)));
        return new Portfolio(portfolio.asOf(), Collections.unmodifiableList(rows), portfolio.breakdowns());
    }

    private void add(RowReader row, Scheme scheme, Columns.Found columns, Reading reading) {
        int column = columns.of(scheme.id());

        String path = "positions[" + positions.size() + "]";
        String key = row.identifier(path + ".key", columns.of("key"));
        BigDecimal exposure = row.money(path + "." + EXPOSURE, columns.of(EXPOSURE));
        // A bad sum would make the totals wrong and stops everything; a bad identifier stops only its own row.
        reading.collect(row);
        reading.origin(path, row, columns::of);

        int before = row.faults().size();
        String code = IdentifierCells.read(scheme, row, path, columns);
        row.warnings().forEach(reading::warn);
        if (code == null || scheme.read(code).isEmpty()) {
            if (row.faults().size() == before) {
                row.refuse(code == null ? Fault.required(scheme.id()) : scheme.faultOf(scheme.id(), code), column);
            }
            Remark fault = row.faults().get(before);
            invalid.put(positions.size(), new Fault(scheme.id(), fault.code(), fault.message()));
            reading.refuseRow();
        }
        positions.add(new Position(key, scheme, code == null ? "" : code, exposure));
    }
}
