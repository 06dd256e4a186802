package org.esgrating.web.pages.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Text;

/** A line as bytes. It keeps what a page can usefully show; a download has everything. */
final class GridRowCodec {

    private static final int LONGEST_CELL = 300;
    private static final int LONGEST_NOTE = 1000;

    private GridRowCodec() {}

    static byte[] write(GridRow line, int mostNotes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(bytes);
        out.writeInt(line.cells().size());
        for (GridCell cell : line.cells()) {
            writeText(out, cell.text(), LONGEST_CELL);
            out.writeUTF(cell.number() == null ? "" : cell.number().toString());
        }
        writeNotes(out, line.errors(), mostNotes);
        writeNotes(out, line.warnings(), mostNotes);
        writeNotes(out, line.notes(), mostNotes);
        return bytes.toByteArray();
    }

    static GridRow read(byte[] bytes) throws IOException {
        DataInput in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<GridCell> cells = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Text text = readText(in);
            String number = in.readUTF();
            cells.add(new GridCell(text, number.isEmpty() ? null : new BigDecimal(number)));
        }
        return new GridRow(cells, readNotes(in), readNotes(in), readNotes(in));
    }

    private static void writeNotes(DataOutput out, List<Text> notes, int most) throws IOException {
        List<Text> kept = new ArrayList<>(notes.subList(0, Math.min(most, notes.size())));
        if (notes.size() > most) {
            kept.add(Text.of(
                    "Ещё замечаний: %s. Они есть в скачиваемом файле.",
                    "%s more. They are in the file that you can download.", notes.size() - most));
        }
        out.writeInt(kept.size());
        for (Text note : kept) {
            writeText(out, note, LONGEST_NOTE);
        }
    }

    private static List<Text> readNotes(DataInput in) throws IOException {
        List<Text> notes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            notes.add(readText(in));
        }
        return notes;
    }

    private static void writeText(DataOutput out, Text text, int longest) throws IOException {
        boolean same = text.ru().equals(text.en());
        out.writeBoolean(same);
        out.writeUTF(cut(text.ru(), longest));
        if (!same) {
            out.writeUTF(cut(text.en(), longest));
        }
    }

    private static Text readText(DataInput in) throws IOException {
        return in.readBoolean() ? Text.same(in.readUTF()) : new Text(in.readUTF(), in.readUTF());
    }

    private static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }
}
