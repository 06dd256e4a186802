package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.entity.Drafts.inn;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.esgrating.register.RatedRegister;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.scoring.Language;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.write.TableFormat;
import org.junit.jupiter.api.Test;

class PortfolioTableTest extends RatedRegister {
    private final PortfolioTableService tables = services.get(PortfolioTableService.class);

    @Test
    void aBadIdentifierMarksItsRowAndTotalsAreNotCountedTwice() {
        FromTable<Portfolio> assessed = tx(() -> assess("Договор;ИНН;Сумма\n;;руб.\n" + "a;" + inn(1)
                + ";1 000,50\nИтого по филиалу;;1 000,50\nb;7,70431E+09;20\nc;277000000;300\nd;;4\nИтого;;1 324,50\n"));

        Portfolio portfolio = assessed.value();
        assertThat(portfolio.total().amount()).isEqualByComparingTo("1324.5");
        assertThat(portfolio.rows())
                .extracting(row -> row.standing("bik"))
                .containsExactly(Standing.RATED, Standing.INVALID, Standing.UNKNOWN, Standing.INVALID);
        assertThat(portfolio.rows().get(1).fault().message().en())
                .startsWith("Row 5, column B (ИНН), cell \"7,70431E+09\". Excel took");
        assertThat(assessed.warnings())
                .extracting(warning -> warning.place().row() + " " + warning.code())
                .containsExactlyInAnyOrder("2 skipped-row", "4 skipped-row", "6 zero-restored", "8 skipped-row");
    }

    @Test
    void aBadSumStopsEverything() {
        assertThat(refusal(() -> assess("inn;exposure\n" + inn(1) + ";-5\n" + inn(2) + ";12*\n")))
                .containsExactly(
                        "INVALID", "positions[0].exposure out-of-range", "positions[1].exposure footnote-mark");
    }

    @Test
    void aLapsedGradeIsNotWrittenAndTheFileReadsBack() {
        Portfolio portfolio = tx(() -> assess("key;inn;exposure\n007;" + inn(2) + ";1,5\n=1+1;" + inn(5) + ";2\n"))
                .value();

        assertThat(new String(written(portfolio, TableFormat.CSV), StandardCharsets.UTF_8))
                .contains(
                        ";1,5;",
                        ";rated;BBB.esg;;2026-06-02;",
                        "\r\n'=1+1;",
                        ";suspended;;;2026-06-01;",
                        "independent calculation");
        for (TableFormat format : TableFormat.values()) {
            InputStream file = new ByteArrayInputStream(written(portfolio, format));
            assertThat(tx(() -> tables.assess(file, ReadOptions.NONE, "bik", null))
                            .value()
                            .rows())
                    .isEqualTo(portfolio.rows());
        }
    }

    private static byte[] written(Portfolio portfolio, TableFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PortfolioSheets.of(portfolio, List.of()).write(format, Language.EN, out);
        return out.toByteArray();
    }

    private FromTable<Portfolio> assess(String csv) {
        return tables.assess(new ByteArrayInputStream(Tables.utf8(csv)), ReadOptions.NONE, "bik", null);
    }
}
