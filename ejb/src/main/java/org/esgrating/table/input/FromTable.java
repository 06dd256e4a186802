package org.esgrating.table.input;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.TableCodes;

/**
 * What a service made of a file.
 *
 * @param warnings what was not read, or was read with a change; show them with the value
 */
public record FromTable<T>(T value, List<Remark> warnings, RowAccount rowAccount) {
    public FromTable(T value, List<Remark> warnings) {
        this(value, warnings, RowAccount.NONE);
    }

    public FromTable<T> with(T other) {
        return new FromTable<>(other, warnings, rowAccount);
    }

    /** For a reply that is a file: the warnings, and then the account of rows in words. */
    public List<Remark> notices() {
        Remark account = new Remark("file", TableCodes.ROW_ACCOUNT, rowAccount.describe(), null);
        return Stream.concat(warnings.stream(), Stream.of(account)).toList();
    }
}
