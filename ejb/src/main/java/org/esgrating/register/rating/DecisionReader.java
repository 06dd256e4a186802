package org.esgrating.register.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/** Checks the fields of one action, whatever the rating's state. */
final class DecisionReader {

    private static final BigDecimal HALF = BigDecimal.valueOf(50);
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final String NO_OUTLOOK = "none";

    private final ActionRequest sent;
    private final String prefix;
    private final List<Fault> faults;

    /** Makes a reader that adds to {@code faults}, naming each field after {@code prefix}. */
    DecisionReader(ActionRequest sent, String prefix, List<Fault> faults) {
        this.sent = sent;
        this.prefix = prefix;
        this.faults = faults;
    }

    /** The verb, if it is one of those allowed. Fields that it does not take are refused, so that none is lost. */
    @Nullable
    Verb verb(List<Verb> allowed) {
        String id = sent.action();
        Verb verb = id == null ? null : Coded.find(Verb.values(), id).orElse(null);
        if (verb == null || !allowed.contains(verb)) {
            faults.add(id == null ? Fault.required(prefix + "action") : Coded.unknown(prefix + "action", id, allowed));
            return null;
        }
        Verb[] decided = {Verb.RATE, Verb.OUTLOOK, Verb.SUSPEND, Verb.REINSTATE, Verb.WITHDRAW};
        onlyWith(verb, "date", sent.date(), decided);
        onlyWith(verb, "deviation", sent.deviation(), decided);
        onlyWith(verb, "deviationReason", sent.deviationReason(), decided);
        onlyWith(verb, "profile", sent.profile(), Verb.RATE, Verb.REINSTATE);
        onlyWith(verb, "answers", filled(sent.submission()), Verb.RATE, Verb.REINSTATE);
        onlyWith(verb, "outlook", sent.outlook(), Verb.RATE, Verb.OUTLOOK, Verb.REINSTATE);
        onlyWith(verb, "incidentDate", sent.incidentDate(), Verb.SUSPEND);
        onlyWith(verb, "governanceFailure", sent.governanceFailure(), Verb.SUSPEND);
        if (sent.incident() != null && (verb != Verb.RATE || !isReport(sent.submission()))) {
            Text message = new Text(
                    "Поле incident допускается только в сообщении о событии, то есть в действии rate, где нет других ответов, кроме trigger, trigger.date и trigger.remedied.",
                    "The field incident is taken only in a report of an incident: a rate with no answers but trigger, trigger.date and trigger.remedied.");
            faults.add(new Fault(prefix + "incident", LifecycleFaults.NOT_APPLICABLE, message));
        }
        onlyWith(verb, "ground", sent.ground(), Verb.WITHDRAW);
        onlyWith(verb, "revenueFallPct", sent.revenueFallPct(), Verb.WITHDRAW);
        onlyWith(verb, "replaces", sent.replaces(), Verb.CORRECT);
        onlyWith(verb, "replacement", sent.replacement(), Verb.CORRECT);
        onlyWith(verb, "annul", sent.annul() ? "true" : null, Verb.CORRECT);
        return verb;
    }

    /** The decision, as far as it could be read. It is whole only if no fault was added. */
    Decision decision(Verb verb, String entityKind, LocalDate defaultDate, LocalDate today) {
        LocalDate date = Objects.requireNonNullElse(sent.date(), defaultDate);
        LifecycleFaults.ofDate(prefix + "date", date, today).ifPresent(faults::add);
        if (verb == Verb.SUSPEND) {
            checkIncident(date);
        }
        return new Decision(
                verb,
                date,
                text("reason", sent.reason(), verb != Verb.RATE),
                deviation(),
                sent.profile(),
                submission(verb),
                outlook(verb),
                sent.incidentDate(),
                sent.governanceFailure(),
                verb == Verb.WITHDRAW ? ground(entityKind) : null,
                sent.revenueFallPct(),
                sent.incident(),
                sent.dossier());
    }

    @Nullable
    String text(String field, @Nullable String text, boolean required) {
        LifecycleFaults.ofText(prefix + field, text, required).ifPresent(faults::add);
        return isBlank(text) ? null : text;
    }

    private @Nullable Deviation deviation() {
        boolean given = !isBlank(sent.deviation()) || !isBlank(sent.deviationReason());
        String description = text("deviation", sent.deviation(), given);
        String reason = text("deviationReason", sent.deviationReason(), given);
        return description == null || reason == null ? null : new Deviation(description, reason);
    }

    private @Nullable Submission submission(Verb verb) {
        Submission submission = verb == Verb.RATE ? sent.submission() : filled(sent.submission());
        if (submission == null && (verb == Verb.RATE || (verb == Verb.REINSTATE && sent.profile() != null))) {
            required("answers");
        }
        return submission;
    }

    private @Nullable Outlook outlook(Verb verb) {
        String id = sent.outlook();
        if (id == null && verb == Verb.OUTLOOK) {
            required("outlook");
        }
        if (id == null || id.equals(NO_OUTLOOK)) {
            return null;
        }
        Optional<Outlook> outlook = Coded.find(Outlook.values(), id);
        if (outlook.isEmpty()) {
            List<String> allowed = Stream.concat(
                            Arrays.stream(Outlook.values()).map(Outlook::id), Stream.of(NO_OUTLOOK))
                    .toList();
            faults.add(LifecycleFaults.unknownOption(prefix + "outlook", id, allowed));
        }
        return outlook.orElse(null);
    }

    private void checkIncident(LocalDate date) {
        LocalDate incident = sent.incidentDate();
        if (incident == null) {
            required("incidentDate");
        } else {
            LifecycleFaults.ofDate(prefix + "incidentDate", incident, date).ifPresent(faults::add);
        }
        if (sent.governanceFailure() == null) {
            required("governanceFailure");
        }
    }

    private @Nullable Ground ground(String entityKind) {
        String id = sent.ground();
        if (id == null) {
            required("ground");
            return null;
        }
        List<Ground> open = Ground.openTo(entityKind);
        Ground ground = Coded.find(Ground.values(), id).orElse(null);
        if (ground == null || !open.contains(ground)) {
            faults.add(Coded.unknown(prefix + "ground", id, open));
        } else if (ground == Ground.FORCE_MAJEURE) {
            checkRevenueFall();
        } else if (sent.revenueFallPct() != null) {
            notApplicable("revenueFallPct", "ground: " + Ground.FORCE_MAJEURE.id());
        }
        return ground;
    }

    private void checkRevenueFall() {
        BigDecimal fall = sent.revenueFallPct();
        if (fall == null) {
            required("revenueFallPct");
        } else if (!Decimals.isReasonable(fall)) {
            faults.add(Decimals.unreasonable(prefix + "revenueFallPct", fall.toString()));
        } else if (fall.compareTo(HALF) <= 0 || fall.compareTo(WHOLE) > 0) {
            Text message = Text.of(
                    "Указано %s, а выручка (у территории — доходы бюджета) за полгода после события должна упасть к тому же периоду прошлого года больше чем на 50%% (и не больше чем на 100%%).",
                    "%s was given, but revenue (for a territory, budget income) in the half-year after the event must have fallen by over 50%% (and at most 100%%) against a year before.",
                    Decimals.text(fall));
            faults.add(new Fault(prefix + "revenueFallPct", Codes.OUT_OF_RANGE, message));
        }
    }

    private void onlyWith(Verb verb, String field, @Nullable Object value, Verb... taking) {
        if (value != null && !List.of(taking).contains(verb)) {
            notApplicable(
                    field, "action: " + Arrays.stream(taking).map(Verb::id).collect(Collectors.joining(", ")));
        }
    }

    private void notApplicable(String field, String where) {
        Text message = Text.of(
                "Поле %s здесь не применяется; оно допускается только при %s.",
                "The field %s does not apply here; it is taken only with %s.", field, where);
        faults.add(new Fault(prefix + field, LifecycleFaults.NOT_APPLICABLE, message));
    }

    private void required(String field) {
        faults.add(Fault.required(prefix + field));
    }

    private static @Nullable Submission filled(@Nullable Submission submission) {
        return Submission.of(Map.of()).equals(submission) ? null : submission;
    }

    private static boolean isReport(@Nullable Submission submission) {
        return submission != null && TriggerReport.in(submission).isPresent();
    }

    private static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }
}
