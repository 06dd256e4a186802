package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the tutorial, finding each control by the words that the tutorial gives for it. */
class TutorialIT extends BrowserTest {
    private static final String PASSWORD = "an invented password";

    private Page page;
    private String tutorial;
    private boolean russian;

    @ParameterizedTest
    @CsvSource({"ru, tutorial.ru.md, '2,7'", "en, tutorial.md, 2.7"})
    void leadsFromNoAccountToAnApprovedRating(String language, String file, String score) {
        tutorial = Project.read("docs/guides/" + file);
        russian = language.equals("ru");
        String run = UUID.randomUUID().toString();
        page = open("/?lang=" + language);
        page.onDialog(Dialog::accept);

        enter(User.ADMIN.name(), User.ADMIN.password());
        createAccount("anna-" + run, word("Аналитик", "Analyst"));
        createAccount("boris-" + run, word("Член комитета", "Committee member"));
        press(word("Выйти", "Sign out"));

        enter("anna-" + run, PASSWORD);
        press(word("Реестр", "Register"));
        press(word("Добавить объект", "Add an entity"));
        field(word("Название", "Name")).fill(run);
        field(word("Вид объекта", "Kind")).selectOption(new SelectOption().setLabel(word("Регион", "Region")));
        press(word("Сохранить", "Save"));
        exactly(page.locator("#rating-nkr"), word("Оценка", "Assessment")).click();
        press(word("Создать досье", "Start the dossier"));
        answer();
        assertThat(byId(page, "live-score")).containsText(score);
        press(word("Предложение", "Proposal"));
        field(word("Прогноз", "Outlook")).selectOption(new SelectOption().setLabel(word("Стабильный", "Stable")));
        press(word("Отправить в комитет", "Send to the committee"));
        assertThat(byId(page, "cancel")).isVisible();
        press(word("Выйти", "Sign out"));

        enter("boris-" + run, PASSWORD);
        press(word("Комитет", "Committee"));
        assertThat(page.locator("main")).containsText(word("Ожидают решения", "Waiting for a decision"));
        page.locator("#proposals tr:has-text('" + run + "') a").first().click();
        press(word("Утвердить", "Approve"));
        assertThat(page.locator(".notice.success")).isVisible();
        press(run);
        assertThat(page.locator("#rating-nkr .grade")).hasText("ESG-III");
        assertThat(exactly(page.locator("main"), word("Отчёт (PDF)", "Report (PDF)")))
                .isVisible();
    }

    private void enter(String name, String password) {
        press(word("Войти", "Sign in"));
        signIn(page, name, password);
        byId(page, "sign-out").waitFor();
    }

    private void createAccount(String name, String role) {
        press(word("Администрирование", "Administration"));
        byId(page, "name").fill(name);
        byId(page, "password").fill(PASSWORD);
        page.getByLabel(role + " —").check();
        press(word("Создать", "Create"));
        assertThat(page.locator(".notice.success")).containsText(name);
    }

    /** Gives the answers of the tutorial's table. */
    private void answer() {
        List<String[]> rows = tutorial.lines()
                .filter(line -> line.startsWith("| "))
                .skip(2)
                .map(line -> line.substring(2, line.length() - 2).split(" \\| "))
                .toList();
        Assertions.assertThat(rows).hasSize(6);
        for (String[] row : rows) {
            page.locator(".question:has(.asks :text-is('" + row[0] + "'))")
                    .getByLabel(Pattern.compile("^\\s*" + row[1]))
                    .first()
                    .check();
        }
    }

    private String word(String ru, String en) {
        String word = russian ? ru : en;
        Assertions.assertThat(tutorial).contains("**" + word + "**");
        return word;
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private void press(String words) {
        exactly(page.locator("body"), words).click();
    }

    private static Locator exactly(Locator within, String words) {
        return within.locator(":is(a, button):text-is('" + words + "'), [type=submit][value='" + words + "']")
                .first();
    }
}
