package org.esgrating.web.pages.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.access.Directory;
import org.esgrating.access.Roles;
import org.esgrating.register.approval.CommitteeRules;
import org.esgrating.register.approval.CommitteeRulesService;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.web.pages.shell.InputParser;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.TypedForm;
import org.esgrating.web.pages.shell.Visitor;

/** The committee's rules: {@code /admin/rules}. */
@Named
@RequestScoped
public class RulesPage {

    @Inject
    CommitteeRulesService service;

    @Inject
    Directory directory;

    @Inject
    TypedForm form;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    public void prepare() {
        if (!form.isPosted()) {
            CommitteeRules rules = service.get();
            form.put("quorum", rules.quorum());
            form.put("noticeDays", rules.noticeDays());
            form.put("holidays", written(rules.holidays()));
            form.put("workingWeekends", written(rules.workingWeekends()));
        }
    }

    public void save() {
        if (notices.attempt(() -> form.write(key -> service.set(typed(), key)))) {
            notices.done(messages.get("voting", "rulesSaved"));
            Replies.redirect("/admin/rules");
        }
    }

    public int getMembers() {
        return directory.withRole(Roles.COMMITTEE).size();
    }

    public boolean isOutOfReach() {
        return service.get().quorum() > getMembers();
    }

    private CommitteeRules typed() {
        return new CommitteeRules(whole("quorum"), whole("noticeDays"), dates("holidays"), dates("workingWeekends"));
    }

    private int whole(String field) {
        String typed = Objects.toString(form.text(field), "");
        if (!typed.matches("[0-9]{1,9}")) {
            Text message = Text.of(
                    "Нужно целое число, а указано %s.",
                    "It takes a whole number, but %s was given.", Text.quoted(typed));
            throw new Refusal(Refusal.Kind.INVALID, field, Codes.WRONG_TYPE, message);
        }
        return Integer.parseInt(typed);
    }

    private List<LocalDate> dates(String field) {
        return Stream.of(Objects.toString(form.text(field), "").split("[\\s,;]+"))
                .filter(typed -> !typed.isEmpty())
                .map(typed -> InputParser.date(field, typed))
                .toList();
    }

    private String written(List<LocalDate> days) {
        return days.stream()
                .map(day -> InputParser.of(day, visitor.getLanguage()))
                .collect(Collectors.joining(", "));
    }
}
