package org.esgrating.table.read;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a user may say about a file that does not say it itself.
 *
 * @param encoding of a CSV that is neither UTF-8 nor UTF-16
 * @param decimalMark a comma or a point
 * @param sheet the name of the sheet that holds the table
 * @param rowsKept not the user's to say: the reader keeps every row, so room is claimed for them all
 * @param assignment of columns and rows
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character decimalMark,
        @Nullable String sheet,
        boolean rowsKept,
        Assignment assignment) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, false);

    public ReadOptions(
            @Nullable Charset encoding, @Nullable Character decimalMark, @Nullable String sheet, boolean rowsKept) {
        this(encoding, decimalMark, sheet, rowsKept, Assignment.NONE);
    }

    public ReadOptions keepingRows() {
        return new ReadOptions(encoding, decimalMark, sheet, true, assignment);
    }

    public ReadOptions with(Assignment other) {
        return new ReadOptions(encoding, decimalMark, sheet, rowsKept, other);
    }

    /**
     * Reads the options {@code encoding}, {@code decimal} and {@code sheet} as a request gives them.
     *
     * @throws Refusal if one is not valid
     */
    public static ReadOptions parse(@Nullable String encoding, @Nullable String decimal, @Nullable String sheet) {
        List<Fault> faults = new ArrayList<>();
        Charset charset = null;
        try {
            charset = encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            faults.add(new Fault(
                    "encoding",
                    TableCodes.UNKNOWN_ENCODING,
                    Text.of(
                            "Неизвестная кодировка %s. Допускаются, например, windows-1251, cp866, koi8-r, windows-1252.",
                            "The encoding %s is unknown. Allowed are, for example, windows-1251, cp866, koi8-r, windows-1252.",
                            Text.quoted(String.valueOf(encoding)))));
        }
        Character mark =
                decimal == null ? null : Map.of("comma", ',', "point", '.').get(decimal);
        if (decimal != null && mark == null) {
            faults.add(new Fault(
                    "decimal",
                    Codes.UNKNOWN_OPTION,
                    Text.of(
                            "Указано %s, а допускается comma или point.",
                            "%s was given, but it takes comma or point.", Text.quoted(decimal))));
        }
        Refusal.ifAny(faults);
        return new ReadOptions(charset, mark, sheet, false);
    }
}
