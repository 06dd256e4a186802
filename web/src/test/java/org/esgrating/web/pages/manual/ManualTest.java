package org.esgrating.web.pages.manual;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private final Manual manual = new Manual();

    @Test
    void everyGuideAndTheIndexAreInBothLanguages() {
        for (Language language : Language.values()) {
            assertThat(manual.find(Manual.INDEX, language).map(Chapter::language))
                    .contains(language);
            for (String guide : new ManualPage().getGuides()) {
                assertThat(manual.find("guides/" + guide, language).map(Chapter::language))
                        .as(guide)
                        .contains(language);
            }
        }
    }

    @Test
    void aPageWithNoTranslationIsGivenInEnglish() {
        Chapter chapter = manual.find("api", Language.RU).orElseThrow();
        assertThat(chapter.language()).isEqualTo(Language.EN);
        assertThat(chapter.title()).isEqualTo("The REST interface");
        assertThat(chapter.html()).doesNotContain("<h1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nothing", "guides", "guides/../api", "/api", "api.md", "guides/bank.ru"})
    void onlyAPagesOwnNameFindsIt(String name) {
        assertThat(manual.find(name, Language.RU)).isEmpty();
    }

    @Test
    void linksLeadToTheServedPages() {
        String text = """
                # Title

                ## Первый шаг

                [a](bank.ru.md#портфель) [b](../api.md#limits) [c](#первый-шаг) [the `d` file](../../examples/d.json)
                [e](https://example.org/e.md) ![f](../images/f.png) <b>g</b>
                """;
        assertThat(Markdown.render("guides/portal.ru.md", text, Language.RU).html())
                .contains(
                        "<h2 id=\"on-первый-шаг\">",
                        "href=\"/manual?page=guides/bank#on-портфель\"",
                        "href=\"/manual?page=api#on-limits\"",
                        "href=\"/manual?page=guides/portal#on-первый-шаг\"",
                        "</a> the <code>d</code> file",
                        "href=\"https://example.org/e.md\"",
                        "&lt;b&gt;g")
                .doesNotContain("<img", "d.json");
        assertThat(Markdown.render("README.md", "# T\n[ru](guides/bank.ru.md)", Language.EN)
                        .html())
                .contains("href=\"/manual?page=guides/bank&amp;lang=ru\"");
    }
}
