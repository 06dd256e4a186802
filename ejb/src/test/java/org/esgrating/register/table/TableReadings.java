package org.esgrating.register.table;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.Reading;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.ForbesTable;
import org.esgrating.table.rank.InfragreenTable;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectHeadings;
import org.esgrating.table.subject.SubjectTable;

/** What each kind of table is read as, before any service sees it. Two files are read alike if these are equal. */
enum TableReadings {
    PORTFOLIO((file, reading) -> PositionTable.read(file, reading).positions()),
    COMPANIES((file, reading) -> EntityTable.read(file, EntityKind.COMPANY, reading)),
    REGIONS((file, reading) -> EntityTable.read(file, EntityKind.REGION, reading)),
    FORBES((file, reading) -> ForbesTable.read(file, "services", reading).participants()),
    INFRAGREEN((file, reading) ->
            InfragreenTable.read(file, CohortOptions.NONE, reading).results()),
    SCORES(TableReadings::subjects);

    private final BiFunction<TableFile, Reading, List<?>> reader;

    TableReadings(BiFunction<TableFile, Reading, List<?>> reader) {
        this.reader = reader;
    }

    FromTable<List<?>> read(byte[] content) {
        return read(content, Assignment.NONE);
    }

    FromTable<List<?>> read(byte[] content, Assignment assignment) {
        return TableCall.trial(
                new ByteArrayInputStream(content), ReadOptions.NONE.with(assignment), reader, rows -> rows);
    }

    private static List<?> subjects(TableFile file, Reading reading) {
        SubjectTable table = SubjectTable.of(file, Bik.HEADINGS, "region");
        reading.take(table.table(), table.warnings());
        List<List<?>> subjects = new ArrayList<>();
        table.forEach(subject -> {
            subjects.add(Arrays.asList(
                    subject.key(), subject.name(), subject.date(SubjectField.AS_OF), subject.submission()));
            subject.faults().forEach(reading::refuse);
        });
        return subjects;
    }

    /** Indexed only if a test needs them. */
    private static final class Bik {
        static final Edition EDITION = org.esgrating.methodology.bik.Bik.METHOD.builtIn();
        static final SubjectHeadings HEADINGS = new SubjectHeadings(
                EDITION.about(),
                profile -> EDITION.scorecard(profile).questionnaire(),
                List.of(SubjectField.AS_OF),
                heading -> false);
    }
}
