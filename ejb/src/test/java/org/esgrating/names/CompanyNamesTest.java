package org.esgrating.names;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All the companies here are invented. */
class CompanyNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Зелёный мост",
                "ЗЕЛЕНЫЙ МОСТ",
                "Зеле\u0308ныи\u0306 мост",
                "Зелëный мо\u0301ст",
                "  Зелёный \t\u00A0мост\n",
                "Зелёныймост",
                "«Зелёный мост»",
                "„Зелёный“ 'мост'",
                "＂Зелёный´ мост＂",
                "\uFEFFЗелё\u00ADный \u200Eмо\u3164ст\u200B",
                "Зeлёный MOCT",
                "ПАО «Зелёный мост»",
                "ПАО«Зелёный мост»",
                "П\u200EAO \"Зелёный мост\"",
                "OOO Зелёный мост",
                "О.О.О. Зелёный мост",
                "(АО) Зелёный мост",
                "АО, Зелёный мост",
                "Зелёный мост ПАО",
                "«Зелёный мост», ПАО",
                "Зелёный мост,ООО",
                "Зелёный мост (ПАО)",
                "Зелёный мост( ПАО )",
                "Зелёный мост Ltd.",
                "Public Joint-Stock Company Зелёный мост",
                "Публичное  акционерное   общество «Зелёный мост»",
                "Зелёный мост, публичное акционерное общество",
                "Зелёный мост (общество с ограниченной ответственностью)",
                "Международная компания публичное акционерное общество «Зелёный мост» (МКПАО)"
            })
    void theseAreOneName(String spelling) {
        assertThat(CompanyNames.normalise(spelling)).isEqualTo("зеленыймост");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Аорта            | аорта
            Какао            | какао
            АО-Мост          | ао-мост
            Мост АО Юг       | мостаоюг
            Мост (Юг)        | мост(юг)
            Группа Мост      | группамост
            Мост — Юг−2      | мост-юг-2
            ПАО              | пао
            (ПАО)            | (пао)
            ООО «АО»         | ао
            АО ,             | ао,
            Публичное акционерное общество | публичноеакционерноеобщество
            « »              | ''
            """)
    void theRestOfANameMatters(String name, String expected) {
        assertThat(CompanyNames.normalise(name)).isEqualTo(expected);
    }

    @Test
    void everyLatinTwinIsFoldedInBothCases() {
        assertThat(CompanyNames.normalise("ABCEHKMOPTXY abcehkmoptxy")).isEqualTo("авсенкмортху".repeat(2));
    }

    @Test
    void aPartOfANameIsAPartOfItsForm() {
        assertThat(CompanyNames.normalise("Green Бридж LLC")).contains(CompanyNames.normalise("green"));
    }

    @ParameterizedTest
    @CsvSource({"Green Bridge LLC, greenbridge", "Оak Z, oakz", "MOCT, мост", "Мост Юг S, мостюгs", "ООО Мост-1, мост-1"
    })
    void aKeyCanBeRead(String name, String key) {
        assertThat(CompanyNames.key(name)).isEqualTo(key);
    }
}
