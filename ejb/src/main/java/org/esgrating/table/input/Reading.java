package org.esgrating.table.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableCodes;
import org.jspecify.annotations.Nullable;

/** One pass over a file: its faults and warnings, and the cells that certain fields of the request came from. */
public final class Reading {
    static final int MOST_WARNINGS = 1000;

    private record Seen(String code, Object where) {}

    private final NavigableSet<String> wanted;
    private final Map<String, Place> places = new HashMap<>();
    private final Map<Seen, Remark> faults = new LinkedHashMap<>();
    private final Map<Seen, Remark> warnings = new LinkedHashMap<>();
    private int moreWarnings;
    private RowAccount account = RowAccount.NONE;

    /** Only the places of the wanted paths are kept, since all of them would take more memory than the request. */
    Reading(Collection<String> wanted) {
        this.wanted = new TreeSet<>(wanted);
    }

    public void refuse(Remark fault) {
        if (!isFull()) {
            faults.putIfAbsent(seen(fault), fault);
        }
    }

    public void warn(Remark warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.putIfAbsent(seen(warning), warning);
        } else {
            moreWarnings++;
        }
    }

    /** Enters a table's rows in the account, and takes what was not read of it. Call it once for each table. */
    public void take(Table table, List<Remark> unread) {
        account = account.plus(table.account());
        unread.forEach(this::warn);
    }

    /** Counts a row as refused, where that does not refuse the file. */
    public void refuseRow() {
        account = account.refusing(1);
    }

    RowAccount account() {
        return account;
    }

    /** Takes the faults and warnings of a row that has been read. Of one whose cells have shifted, only that is said. */
    public void collect(RowReader row) {
        if (row.isShifted()) {
            refuse(row.faults().get(0));
        } else {
            row.faults().forEach(this::refuse);
            row.warnings().forEach(this::warn);
        }
    }

    /** Notes that the entry at a path such as {@code results[3]} came from a row, and each field from a column or -1. */
    public void origin(String path, RowReader row, ToIntFunction<String> columnOf) {
        origin(path, field -> row.place(columnOf.applyAsInt(field)));
    }

    /** Notes the place of each field of an entry; the entry itself is the field with no name. A later note wins. */
    public void origin(String path, Function<String, @Nullable Place> placeOf) {
        for (String id : wanted.subSet(path, true, path + "/", false)) {
            if (id.equals(path) || id.startsWith(path + ".")) {
                Place place = placeOf.apply(id.substring(Math.min(id.length(), path.length() + 1)));
                if (place != null) {
                    places.put(id, place);
                }
            }
        }
    }

    @Nullable
    Place placeOf(String path) {
        return places.get(path);
    }

    boolean isFull() {
        return faults.size() >= Faults.MOST;
    }

    List<Remark> faults() {
        return List.copyOf(faults.values());
    }

    List<Remark> warnings() {
        List<Remark> all = new ArrayList<>(warnings.values());
        if (moreWarnings > 0) {
            Text cause = Text.of(
                    "Показаны первые %s {предупреждение|предупреждения|предупреждений}; остальных: %s.",
                    "The first %s {warning is|warnings are} shown; there are %s more.", MOST_WARNINGS, moreWarnings);
            all.add(new Remark("file", Codes.OVER_LIMIT, cause, null));
        }
        return all;
    }

    /** A cell that is read for two purposes is reported once. */
    private static Seen seen(Remark remark) {
        Place place = remark.place();
        boolean ofCellOrShift =
                place != null && (place.column() != null || remark.code().equals(TableCodes.EXTRA_CELLS));
        return new Seen(remark.code(), place != null && ofCellOrShift ? place : remark);
    }
}
