package org.esgrating.web.pages.grid;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esgrating.scoring.Text;

/** Writes the lines of a {@link Grid} into its file, which must exist, and counts them. */
public final class GridRowWriter implements Closeable {

    private static final int MOST_NOTES = 20;

    /** Past this size, a line keeps only its first error and warning. */
    private static final int ROOMY_BYTES = 64 << 20;

    private final Path file;
    private final List<GridColumn> columns;
    private final DataOutputStream out;
    private final Map<GridRow.State, Integer> counts = new EnumMap<>(GridRow.State.class);
    private final Set<GridCell> grades = new HashSet<>();
    private final int gradeColumn;

    public GridRowWriter(Path file, List<GridColumn> columns) throws IOException {
        this.file = file;
        this.columns = columns;
        this.gradeColumn = Grid.gradeColumn(columns);
        this.out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE)));
    }

    public void add(GridRow line) {
        try {
            byte[] bytes = GridRowCodec.write(line, out.size() < ROOMY_BYTES ? MOST_NOTES : 1);
            out.writeInt(bytes.length);
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        counts.merge(line.state(), 1, Integer::sum);
        if (gradeColumn >= 0 && line.cells().get(gradeColumn).number() != null) {
            grades.add(line.cells().get(gradeColumn));
        }
    }

    public Grid finish() throws IOException {
        out.flush();
        List<Text> inOrder = grades.stream()
                .sorted(Comparator.comparing(GridCell::number, Comparator.nullsLast(Comparator.naturalOrder())))
                .map(GridCell::text)
                .distinct()
                .toList();
        return new Grid(file, columns, Map.copyOf(counts), inOrder);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
