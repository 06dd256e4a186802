package org.esgrating.web.pages.grid;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.esgrating.names.NameOrder;
import org.esgrating.register.proposal.Slice;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;

/**
 * A table in a file. Each page is found by one pass over it, so nothing of its lines stays in memory.
 *
 * @param grades those that occur, best first
 */
public record Grid(Path file, List<GridColumn> columns, Map<GridRow.State, Integer> counts, List<Text> grades) {

    public static final int PAGE = 50;

    /** A page costs memory for each line before it. */
    private static final int DEEPEST = 10_000;

    private static final int LONGEST_KEY = 80;

    private record Candidate(GridCell key, long position) {}

    public int size() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    public int count(GridRow.State state) {
        return counts.getOrDefault(state, 0);
    }

    /** Blank cells come last in either direction, and equal ones keep their order. */
    public Slice<GridRow> page(Selection selection, Language language) {
        if (selection.offset() >= DEEPEST) {
            throw Bodies.overLimit(Text.of(
                    "Просмотреть можно первые %s {строку|строки|строк}. Уточните отбор, измените порядок или скачайте результаты.",
                    "Only the first %s {row|rows} can be paged through. Narrow the filter, change the order, or download the results.",
                    DEEPEST));
        }
        Comparator<GridCell> values = GridCell.order(language, NameOrder.ALPHABETICAL);
        Comparator<Candidate> order = Comparator.<Candidate, Boolean>comparing(each -> each.key.isBlank())
                .thenComparing(Candidate::key, selection.descending() ? values.reversed() : values)
                .thenComparingLong(Candidate::position);
        PriorityQueue<Candidate> first = new PriorityQueue<>(order.reversed());
        String sought = GridRow.fold(selection.text());
        int matching = 0;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long position = 0;
            for (int left = size(); left > 0; left--) {
                byte[] bytes = in.readNBytes(in.readInt());
                GridRow line = GridRowCodec.read(bytes);
                if (fits(line, selection) && (sought.isEmpty() || line.mentions(sought, language))) {
                    matching++;
                    Candidate candidate = new Candidate(key(line, selection.sortBy(), language), position);
                    if (first.size() < selection.offset() + PAGE) {
                        first.add(candidate);
                    } else if (order.compare(candidate, first.element()) < 0) {
                        first.remove();
                        first.add(candidate);
                    }
                }
                position += Integer.BYTES + bytes.length;
            }
            return new Slice<>(last(first, first.size() - selection.offset()), matching);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The heading of the column of grades, which it must have. */
    public Text gradeLabel() {
        return columns.get(gradeColumn(columns)).label();
    }

    /** -1 if there is none. */
    static int gradeColumn(List<GridColumn> columns) {
        return columns.stream().map(GridColumn::look).toList().indexOf(GridColumn.Look.GRADE);
    }

    private boolean fits(GridRow line, Selection selection) {
        int graded = selection.grade().isEmpty() ? -1 : gradeColumn(columns);
        return (selection.state() == null || line.state() == selection.state())
                && (graded < 0 || line.cells().get(graded).text().en().equals(selection.grade()));
    }

    private GridCell key(GridRow line, int column, Language language) {
        if (column < 0 || column >= columns.size()) {
            return GridCell.EMPTY;
        }
        GridCell cell = line.cells().get(column);
        String text = cell.text().in(language);
        return new GridCell(Text.same(text.substring(0, Math.min(text.length(), LONGEST_KEY))), cell.number());
    }

    private List<GridRow> last(PriorityQueue<Candidate> lastFirst, int count) throws IOException {
        List<GridRow> lines = new ArrayList<>();
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            while (lines.size() < count) {
                in.seek(lastFirst.remove().position());
                byte[] bytes = new byte[in.readInt()];
                in.readFully(bytes);
                lines.add(0, GridRowCodec.read(bytes));
            }
        }
        return lines;
    }
}
