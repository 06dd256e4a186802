package org.esgrating.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.names.NearNames.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the companies here are invented. */
class NearNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Мост-Юг           | Мост Юг              | true
            Группа «Мост»     | ПАО Мост (г. Тверь)  | true
            Лютик             | Лютин                | true
            Лютик             | Лютики               | true
            Лютик             | Блютик               | true
            Ромашка           | Ромшка               | true
            Мост              | Мест                 | false
            Лютик             | Лютень               | false
            Лютик             | Лютиков              | false
            Северсплавюг      | Сиверсплафюг         | true
            Северсплавюг      | Северрсплаввюг       | true
            Северсплавюг      | Сиверсплафюк         | false
            Северсплавюг      | Сееверрсплаввюг      | false
            Северсплаво       | Сиверсплафо          | false
            Энергомост-1      | Энергомост-2         | false
            Энергомост-1      | Энергомост 1         | true
            Банк              | Группа               | false
            """)
    void tellsNearNamesFromOthers(String one, String other, boolean near) {
        List<Pair> expected = near ? List.of(new Pair(0, 1)) : List.of();
        assertThat(NearNames.among(List.of(one, other))).isEqualTo(expected);
        assertThat(NearNames.among(List.of(other, one))).isEqualTo(expected);
    }

    @Test
    void findsASlipAtEitherEndAmongManyNames() {
        List<String> names = new ArrayList<>(List.of("Барвинок", "Ромашка"));
        for (char letter = 'в'; letter <= 'ц'; letter++) {
            names.add(String.valueOf(letter).repeat(7));
        }
        names.addAll(List.of("Ромашкя", "Ярвинок-", "Шарвинок"));
        int last = names.size() - 1;

        assertThat(NearNames.among(names)).containsExactly(new Pair(0, last), new Pair(1, last - 2));
    }
}
