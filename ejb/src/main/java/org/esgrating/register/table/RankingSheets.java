package org.esgrating.register.table;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.register.ranking.Line;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.Result;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.table.read.Remark;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.ExportSheet;

/** Rankings as tables, a company on each row. A trial and a published one have the same columns for their results. */
public final class RankingSheets {
    private static final Text SHEET = new Text("Рэнкинг", "Ranking");

    private RankingSheets() {}

    /** A trial ranking, with the warnings of the file that it came from, if any. */
    public static Export of(ForbesRanking ranking, List<Remark> warnings) {
        return trial(
                ranking.methodology(),
                ranking.results().stream().map(Result::of),
                warnings.stream().map(Remark::message));
    }

    /** A trial ranking, with the warnings of the file that it came from, if any. */
    public static Export of(InfragreenRanking ranking, List<Remark> warnings) {
        Stream<Text> near = ranking.suggestions().stream()
                .map(pair -> Text.of(
                        "Возможно, это одна компания: %s и %s.",
                        "These may be one company: %s and %s.",
                        Text.quoted(pair.name()),
                        Text.quoted(pair.nearName())));
        return trial(
                ranking.methodology(),
                ranking.results().stream().map(Result::of),
                Stream.of(
                                warnings.stream().map(Remark::message),
                                ranking.warnings().stream().map(RankingSheets::named),
                                near)
                        .flatMap(Function.identity()));
    }

    /** A stored ranking. Its warnings and unanswered questions are for those who work on it, and are not published. */
    static Export of(About about, RankingPage page, boolean withWorking) {
        Ranking ranking = page.ranking();
        Text state = Text.of(
                "Рэнкинг № %s за %s год: %s.",
                "Ranking %s for %s: %s.",
                ranking.id(),
                ranking.year(),
                ranking.status().label());
        Ranking.Signatures signatures = ranking.signatures();
        List<Warning> unpublished = withWorking || signatures == null ? List.of() : signatures.warnings();
        List<Warning> warnings = ranking.warnings().stream()
                .filter(each -> !unpublished.contains(each))
                .toList();

        ExportSheet<Line> sheet = results(
                        about,
                        ranking.edition(),
                        page.lines(),
                        Stream.concat(Stream.of(state), warnings.stream().map(Warning::message)))
                .column("entity", new Text("Объект реестра", "Entity"), line -> Datum.identifier(line.entityId()));
        String name = about.id() + "-" + ranking.year() + (withWorking ? "-proposal-" + ranking.id() : "");
        return new Export(name, List.of(withWorking ? withWorking(sheet) : sheet));
    }

    private static Export trial(About about, Stream<Result> results, Stream<Text> warnings) {
        List<Line> lines = results.map(result -> new Line(result, null, null)).toList();
        return new Export(
                about.id() + "-ranking", List.of(withWorking(results(about, about.edition(), lines, warnings))));
    }

    private static ExportSheet<Line> results(About about, String edition, List<Line> lines, Stream<Text> notices) {
        Stream<Text> provenance = Stream.concat(
                Stream.of(Text.of(
                        "%s, редакция %s. %s", "%s, edition %s. %s", about.name(), edition, about.disclaimer())),
                Stream.ofNullable(about.caveat()));
        ExportSheet<Line> sheet = new ExportSheet<>(
                        SHEET, lines, Stream.concat(provenance, notices).toList())
                .column(
                        "rank",
                        new Text("Место", "Rank"),
                        line -> Datum.number(line.result().rank()))
                .column(
                        "key",
                        SubjectField.KEY.label(),
                        line -> Datum.identifier(line.result().key()))
                .text("name", SubjectField.NAME.label(), line -> line.result().name())
                .text(
                        "industry",
                        new Text("Отрасль", "Industry"),
                        line -> line.result().industry())
                .column(
                        "industryRank",
                        new Text("Место в отрасли", "Rank in the industry"),
                        line -> Datum.number(line.result().industryRank()))
                .column(
                        "score",
                        new Text("Балл", "Score"),
                        line -> Datum.number(line.result().score()));
        if (about.grades().isEmpty()) {
            return sheet.column(
                            "citations",
                            new Text("Число источников", "Citations"),
                            line -> Datum.number(line.result().citations()))
                    .column(
                            "citationRank",
                            new Text("Место по числу источников", "Rank by citations"),
                            line -> Datum.number(line.result().citationRank()));
        }
        Map<String, Text> labels = about.grades().stream().collect(Collectors.toMap(Grade::id, Grade::label));
        Function<String, Text> label = id -> labels.getOrDefault(id, Text.same(id));
        return sheet.constants(
                        "grade",
                        new Text("Уровень", "Grade"),
                        line -> line.result().grade(),
                        id -> id,
                        label)
                .constants(
                        "baseGrade",
                        new Text("Уровень по баллу", "Grade by score"),
                        line -> line.result().baseGrade(),
                        id -> id,
                        label)
                .column("E", new Text("Экология", "Environment"), line -> component(line, "E"))
                .column("S", new Text("Социальная сфера", "Social"), line -> component(line, "S"))
                .column("G", new Text("Управление", "Governance"), line -> component(line, "G"));
    }

    private static ExportSheet<Line> withWorking(ExportSheet<Line> sheet) {
        return sheet.messages(
                        "warnings",
                        new Text("Предупреждения", "Warnings"),
                        line -> line.result().warnings().stream().map(RankingSheets::named))
                .text(
                        "missing",
                        new Text("Вопросы без ответа", "Unanswered"),
                        line -> String.join(", ", line.result().missing()));
    }

    private static Datum component(Line line, String id) {
        return Datum.number(line.result().components().get(id));
    }

    private static Text named(Warning warning) {
        return Text.same(warning.id() + ": ").then(warning.message());
    }
}
