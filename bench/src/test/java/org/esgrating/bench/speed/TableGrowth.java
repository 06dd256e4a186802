package org.esgrating.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.scoring.Subjects;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.question.Value;
import org.esgrating.table.write.Column;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.TableFormat;
import org.esgrating.table.write.TableWriter;

/** Tables of 10,000 and 100,000 fully answered BIK regions: CSV to JSON, and .xlsx to .xlsx. */
public final class TableGrowth {

    private static final String HEAP = "-Xmx512m";
    private static final int USUAL = 10_000;
    private static final List<Map<String, Value>> SUBJECTS =
            Subjects.of(Bik.METHOD.builtIn().scorecard("region"), 1_000);

    private TableGrowth() {}

    public static void main(String[] arguments) throws IOException {
        try (Rig rig = Rig.start()) {
            Node node = rig.node(HEAP).start().awaitReady();
            for (TableFormat format : TableFormat.values()) {
                Growth.Job usual = job(node, format, USUAL);
                Growth.Job tenfold = job(node, format, 10 * USUAL);
                Samples.inTurns(3, usual.run());
                Growth.measure("Scoring a table sent as ." + format.extension() + ", under " + HEAP, usual, tenfold);
            }
        }
    }

    private static Growth.Job job(Node node, TableFormat format, int rows) {
        Call call = call(node.client(), format, rows);
        long graded = call.read(format == TableFormat.CSV ? Results::scored : TableGrowth::gradedRows);
        assertThat(graded).isEqualTo(rows);
        return new Growth.Job(Report.format("%,d rows, %.1f MB", rows, call.body().length / 1e6), node, call::send);
    }

    static Call call(Client client, TableFormat format, int rows) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        TableWriter table = format.writer(file);
        table.sheet(
                "regions",
                Stream.concat(Stream.of("key", "name"), SUBJECTS.get(0).keySet().stream())
                        .map(heading -> new Column(heading, 10))
                        .toList());
        for (int row = 0; row < rows; row++) {
            List<Datum> cells = new ArrayList<>(List.of(Datum.text("r" + row), Datum.text(Names.word(row))));
            SUBJECTS.get(row % SUBJECTS.size()).values().forEach(answer -> cells.add(cell(answer)));
            table.row(cells);
        }
        table.finish();
        String reply = format == TableFormat.CSV ? "json" : "xlsx";
        return Call.post(
                client,
                "/api/v1/methodologies/bik/score?profile=region&format=" + reply,
                format.mediaType(),
                file.toByteArray());
    }

    private static Datum cell(Value answer) {
        if (answer instanceof Value.Flag flag) {
            return Datum.text(flag.yes() ? "да" : "нет");
        }
        return answer instanceof Value.Decimal decimal
                ? Datum.number(decimal.number())
                : Datum.text(((Value.Word) answer).text());
    }

    private static long gradedRows(InputStream reply) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(reply);
                Stream<Row> rows = book.getFirstSheet().openStream()) {
            return rows.filter(row -> row.stream()
                            .anyMatch(cell -> cell != null && cell.getText().endsWith(".esg")))
                    .count();
        }
    }
}
