package org.esgrating.web.pages.register;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.esgrating.register.overview.GradeOverview;
import org.esgrating.scoring.scorecard.Grade;

/** Lays out a rating's history in an SVG 400 units wide: a row for each grade, best on top, and a bar for each period. */
public record HistoryChart(int height, List<Mark> grades, List<Mark> years, List<Bar> bars) {
    private static final int LEFT = 66;
    private static final int RIGHT = 392;
    private static final int ROW = 18;
    private static final int MOST_YEARS = 6;
    private static final int SHORTEST_BAR = 4;

    /** A label at a place on its axis. */
    public record Mark(String label, long at) {}

    public record Bar(GradeOverview.Period period, long left, long top, long width) {}

    static HistoryChart of(GradeOverview overview) {
        // An earlier edition may have had grades that this one lacks.
        List<String> rows = Stream.concat(
                        overview.edition().grades().stream().map(Grade::id),
                        overview.periods().stream().map(GradeOverview.Period::grade))
                .distinct()
                .toList();
        LocalDate end = overview.rating().asOf();
        LocalDate start =
                (overview.periods().isEmpty() ? end : overview.periods().get(0).from()).withDayOfYear(1);
        long days = Math.max(1, ChronoUnit.DAYS.between(start, end));
        ToLongFunction<LocalDate> across = day -> LEFT + (RIGHT - LEFT) * ChronoUnit.DAYS.between(start, day) / days;
        int step = (end.getYear() - start.getYear()) / MOST_YEARS + 1;
        return new HistoryChart(
                ROW * (rows.size() + 1),
                rows.stream().map(grade -> new Mark(grade, middle(rows, grade))).toList(),
                Stream.iterate(start, day -> !day.isAfter(end), day -> day.plusYears(step))
                        .map(day -> new Mark(String.valueOf(day.getYear()), across.applyAsLong(day)))
                        .toList(),
                overview.periods().stream()
                        .map(period -> new Bar(
                                period,
                                across.applyAsLong(period.from()),
                                middle(rows, period.grade()) - 5,
                                Math.max(
                                        SHORTEST_BAR,
                                        across.applyAsLong(period.to()) - across.applyAsLong(period.from()))))
                        .toList());
    }

    private static long middle(List<String> rows, String grade) {
        return (long) ROW * rows.indexOf(grade) + ROW / 2;
    }
}
