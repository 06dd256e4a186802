package org.esgrating.register.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules once more, as simply as they can be put: grades are numbers, and every question replays every step. */
final class Model {

    static final int WATCH = -1;
    static final int NONE = -2;

    enum Kind {
        RATE,
        OUTLOOK,
        SUSPEND,
        REINSTATE,
        WITHDRAW,
        OPEN,
        PROVEN,
        CLEARED
    }

    /** An approved action. The grade is what its answers score, 0 being the best, or NONE. */
    record Step(Kind kind, LocalDate date, int grade, String outlook, LocalDate incident, boolean failure) {}

    private final List<String> timeline = new ArrayList<>();
    private final List<LocalDate> barredThrough = new ArrayList<>();
    private final List<Integer> barredGrade = new ArrayList<>();
    private String status = "none";
    private String outlook;
    private LocalDate until;
    private LocalDate latest = LocalDate.MIN;
    private int grade = NONE;
    private int beforeWatch = NONE;
    private int scored = NONE;

    /** The model on a day, or empty if one of the steps up to it is not allowed. */
    static Optional<Model> on(List<Step> steps, LocalDate day) {
        Model model = new Model();
        for (Step step : steps) {
            if (!step.date().isAfter(day) && !model.take(step)) {
                return Optional.empty();
            }
        }
        model.passTo(day);
        return Optional.of(model);
    }

    /** The type and date of everything that has happened. */
    List<String> timeline() {
        return timeline;
    }

    String describe() {
        return status.equals("none")
                ? status
                : status + " " + (grade == WATCH ? "ESG-W" : Asks.FIVE_GRADES.get(grade))
                        + (outlook == null ? "" : " " + outlook) + " until " + until;
    }

    private void passTo(LocalDate day) {
        if (isLive() && day.isAfter(until)) {
            status = "withdrawn expired";
            outlook = null;
            timeline.add("withdrawn " + until.plusDays(1));
        }
    }

    private boolean take(Step step) {
        passTo(step.date());
        boolean allowed = switch (step.kind()) {
            case RATE -> !status.equals("suspended");
            case REINSTATE -> status.equals("suspended");
            case WITHDRAW -> isLive();
            case OUTLOOK, SUSPEND, OPEN, PROVEN, CLEARED -> status.equals("active");
        };
        if (!allowed || step.date().isBefore(latest)) {
            return false;
        }
        latest = step.date();
        outlook = step.outlook();
        if (step.grade() != NONE) {
            until = step.date().plusYears(1);
            scored = step.grade();
        }
        timeline.add(apply(step) + " " + step.date());
        return true;
    }

    private String apply(Step step) {
        return switch (step.kind()) {
            case RATE, CLEARED -> {
                int before = isLive() ? beforeWatch : NONE;
                activate(barred(scored, step.date()));
                yield before == NONE
                        ? "assigned"
                        : grade == before ? "affirmed" : grade < before ? "upgraded" : "downgraded";
            }
            case OPEN, PROVEN -> {
                activate(step.kind() == Kind.OPEN ? WATCH : 4);
                yield "triggered";
            }
            case OUTLOOK -> "outlook-changed";
            case SUSPEND -> {
                if (step.failure()) {
                    barredThrough.add(step.incident().plusYears(1));
                    barredGrade.add(grade);
                }
                status = "suspended";
                yield "suspended";
            }
            case REINSTATE -> {
                activate(barred(Math.max(grade, step.grade()), step.date()));
                yield "reinstated";
            }
            case WITHDRAW -> {
                status = "withdrawn sanctions";
                yield "withdrawn";
            }
        };
    }

    private void activate(int newGrade) {
        status = "active";
        grade = newGrade;
        beforeWatch = newGrade == WATCH ? beforeWatch : newGrade;
    }

    private int barred(int wanted, LocalDate day) {
        int allowed = wanted;
        for (int i = 0; i < barredGrade.size(); i++) {
            while (!day.isAfter(barredThrough.get(i)) && allowed <= barredGrade.get(i) && allowed < 4) {
                allowed++;
            }
        }
        return allowed;
    }

    private boolean isLive() {
        return status.equals("active") || status.equals("suspended");
    }
}
