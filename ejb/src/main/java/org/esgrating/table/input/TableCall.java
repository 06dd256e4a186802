package org.esgrating.table.input;

import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TableFile;

/** Reads a file into a request and calls a service with it, so that the faults of both come at once, each at its cell. */
public final class TableCall {
    private TableCall() {}

    /** Calls a service that stores nothing. */
    public static <R, T> FromTable<T> trial(
            InputStream content,
            ReadOptions options,
            BiFunction<TableFile, Reading, R> reader,
            Function<R, T> service) {
        return storing(content, options, reader, service, (request, warnings) -> service.apply(request));
    }

    /**
     * Calls a service only if every cell could be read.
     *
     * @param reader is called a second time after a refusal, to find the cells that the faults are about
     * @param check finds the service's faults and stores nothing; it stands in for the service after a bad cell
     * @param service is given the warnings too, in case it keeps them
     * @throws Refusal with the faults of the cells and of the service, in the order of the rows
     */
    public static <R, T> FromTable<T> storing(
            InputStream content,
            ReadOptions options,
            BiFunction<TableFile, Reading, R> reader,
            Function<R, ?> check,
            BiFunction<R, List<Remark>, T> service) {
        try (TableFile file = TableFile.open(content, options.keepingRows())) {
            Reading reading = new Reading(List.of());
            R request = reader.apply(file, reading);
            try {
                if (reading.faults().isEmpty()) {
                    return new FromTable<>(
                            service.apply(request, reading.warnings()), reading.warnings(), reading.account());
                }
                if (!reading.isFull()) {
                    var unused = check.apply(request);
                }
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.INVALID && refusal.kind() != Refusal.Kind.CONFLICT) {
                    throw refusal;
                }
                Reading again = new Reading(PlacedFaults.pathsIn(refusal.faults()));
                var unused = reader.apply(file, again);
                throw new Refusal(
                        reading.faults().isEmpty() ? refusal.kind() : Refusal.Kind.INVALID,
                        PlacedFaults.of(again, refusal.faults()));
            }
            throw new Refusal(Refusal.Kind.INVALID, PlacedFaults.of(reading, List.of()));
        }
    }
}
