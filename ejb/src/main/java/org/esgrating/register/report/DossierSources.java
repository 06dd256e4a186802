package org.esgrating.register.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.report.Figures;
import org.esgrating.scoring.Text;

/** Where a dossier says that each answer came from, in the words of a report. */
final class DossierSources {

    private static final int SHOWN_HASH = 12;

    private DossierSources() {}

    /** By question id: the named source, the date of the data, and the files. */
    static Map<String, List<Text>> of(DossierSeal dossier) {
        Map<String, List<Text>> sources = new HashMap<>();
        Function<String, List<Text>> of = question -> sources.computeIfAbsent(question, first -> new ArrayList<>());
        dossier.provenance().forEach((question, from) -> {
            if (from.source() != null) {
                of.apply(question).add(Text.same(from.source()));
            }
            if (from.dataDate() != null) {
                of.apply(question).add(Text.of("Данные на %s", "Data as of %s", Figures.date(from.dataDate())));
            }
        });
        for (DossierSeal.SealedFile file : dossier.files()) {
            if (file.question() != null) {
                of.apply(file.question())
                        .add(Text.of(
                                "Файл %s, SHA-256 %s…",
                                "File %s, SHA-256 %s…",
                                file.name(),
                                file.sha256().substring(0, SHOWN_HASH)));
            }
        }
        return sources;
    }
}
