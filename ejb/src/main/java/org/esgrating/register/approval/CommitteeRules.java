package org.esgrating.register.approval;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;

/** How the committee decides. With the defaults, one member decides at once. */
public record CommitteeRules(
        @Doc("How many members must vote alike to approve or reject a proposal.")
        int quorum,

        @Doc("The working days that an entity has to object before approval; 0 for none.")
        int noticeDays,

        @Doc("Days that are not worked, besides Saturdays and Sundays.")
        List<LocalDate> holidays,

        @Doc("Saturdays and Sundays that are worked.") List<LocalDate> workingWeekends) {

    public static final int LARGEST_QUORUM = 20;
    public static final int MOST_NOTICE_DAYS = 60;
    private static final int MOST_DATES = 500;

    public CommitteeRules {
        holidays = holidays.stream().distinct().sorted().toList();
        workingWeekends = workingWeekends.stream().distinct().sorted().toList();
    }

    /** The last day of a notice that is given on a day. That day itself is not counted, since it is not whole. */
    public LocalDate lastDayOfNotice(LocalDate given) {
        LocalDate day = given;
        int left = noticeDays;
        while (left > 0) {
            day = day.plusDays(1);
            if (isWeekend(day) ? workingWeekends.contains(day) : !holidays.contains(day)) {
                left--;
            }
        }
        return day;
    }

    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        Fault.ifOutside("quorum", quorum, 1, LARGEST_QUORUM).ifPresent(faults::add);
        Fault.ifOutside("noticeDays", noticeDays, 0, MOST_NOTICE_DAYS).ifPresent(faults::add);
        ofLength("holidays", holidays).ifPresent(faults::add);
        ofLength("workingWeekends", workingWeekends).ifPresent(faults::add);
        workingWeekends.stream()
                .limit(MOST_DATES)
                .filter(day -> !isWeekend(day) || holidays.contains(day))
                .map(day -> Text.of(
                        "День %s не подходит: допускаются субботы и воскресенья, которых нет в списке нерабочих дней.",
                        "The day %s will not do: only Saturdays and Sundays that are not among the holidays are allowed.",
                        day))
                .forEach(message -> faults.add(new Fault("workingWeekends", Codes.CONTRADICTION, message)));
        return faults;
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    private static Optional<Fault> ofLength(String field, List<LocalDate> days) {
        Text message = Text.of(
                "Дат в списке: %s; допускается не более %s. Прошедшие можно удалить.",
                "The list has %s {date|dates}; at most %s are allowed. Past ones can be removed.",
                days.size(),
                MOST_DATES);
        return days.size() > MOST_DATES ? Optional.of(new Fault(field, Codes.OVER_LIMIT, message)) : Optional.empty();
    }
}
