package org.esgrating.bench.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Bands;
import org.esgrating.scoring.rule.Checklist;
import org.esgrating.scoring.rule.Choice;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Scorecard;

/**
 * A BIK territory's scorecard as a DMN model, written as a modeller would: a decision table for each set of bands, a
 * summing table for each checklist, and formulas for the rest. It covers fully answered subjects with no optional
 * answers, and does no validation, so it has less to do than the product.
 */
final class DmnModel {

    /** A row of a decision table: FEEL tests by variable, and its output. */
    private record Row(Map<String, String> tests, String output) {}

    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final Map<String, String> decisions = new LinkedHashMap<>();
    private final Map<String, String> inputTypes = new HashMap<>();

    DmnModel(Scorecard scorecard) {
        mean("score", scorecard.root());
        List<Row> grades = scorecard.scale().scored().stream()
                .map(grade -> new Row(Map.of("score", test(grade.scores())), '"' + grade.id() + '"'))
                .toList();
        table("grade", "hitPolicy='FIRST'", grades);
    }

    static String variable(String id) {
        return "v_" + id.replaceAll("\\W", "_");
    }

    String xml() {
        return "<definitions xmlns='https://www.omg.org/spec/DMN/20191111/MODEL/' id='bik' name='bik' namespace='urn:bik'>"
                + String.join("", inputs.values()) + String.join("", decisions.values()) + "</definitions>";
    }

    private void mean(String name, Node node) {
        List<String> terms = new ArrayList<>();
        List<String> needed = new ArrayList<>();
        Rational total = Rational.ZERO;
        for (Node part : node.rule().parts()) {
            String partName = variable("factor." + part.id());
            if (part.rule().parts().isEmpty()) {
                factor(partName, part);
            } else {
                mean(partName, part);
            }
            needed.add(partName);
            terms.add(number(part.weight()) + " * " + partName);
            total = total.plus(part.weight());
        }
        formula(name, "(" + String.join(" + ", terms) + ") / " + number(total), needed);
    }

    private void factor(String name, Node factor) {
        List<Row> rows = new ArrayList<>();
        if (factor.rule() instanceof Choice choice) {
            choice.outcomes()
                    .forEach((option, outcome) -> rows.add(
                            new Row(Map.of(read(choice.question()), literal(option)), number(outcome.value()))));
        } else if (factor.rule() instanceof Bands bands) {
            bands.bands()
                    .forEach(band -> rows.addAll(
                            rows(band.when().condition(), band.outcome().value())));
            rows.add(new Row(Map.of(), number(bands.otherwise().value())));
        } else if (factor.rule() instanceof Checklist checklist) {
            String points = name + "_points";
            List<Row> items = new ArrayList<>(List.of(new Row(Map.of(), "0")));
            checklist.items().forEach(item -> items.addAll(rows(item.when().condition(), item.points())));
            table(points, "hitPolicy='COLLECT' aggregation='SUM'", items);
            checklist
                    .sums()
                    .forEach(sum -> rows.add(new Row(
                            Map.of(points, "&gt;= " + number(sum.points())),
                            number(sum.outcome().value()))));
            rows.add(new Row(Map.of(), number(checklist.otherwise().value())));
        }
        table(name, "hitPolicy='FIRST'", rows);
    }

    private List<Row> rows(Condition condition, Rational output) {
        if (condition instanceof Condition.Any any) {
            return any.parts().stream()
                    .flatMap(part -> rows(part, output).stream())
                    .toList();
        }
        Map<String, String> tests = new LinkedHashMap<>();
        for (Condition.Test test : condition.tests()) {
            tests.put(
                    read(test.input()),
                    test instanceof Condition.Within within
                            ? test(within.interval())
                            : ((Condition.OneOf) test)
                                    .values().stream().map(DmnModel::literal).collect(Collectors.joining(", ")));
        }
        return List.of(new Row(tests, number(output)));
    }

    private String read(Input input) {
        String name = variable(input.id());
        if (input instanceof Figure figure) {
            List<String> needed = List.of(read(figure.dividend()), read(figure.divisor()));
            formula(name, needed.get(0) + " * " + number(figure.times()) + " / " + needed.get(1), needed);
        } else if (input instanceof Question question) {
            inputTypes.put(
                    name,
                    switch (question.type()) {
                        case YES_NO -> "boolean";
                        case CHOICE -> "string";
                        default -> "number";
                    });
            inputs.put(
                    name,
                    "<inputData id='%1$s' name='%1$s'><variable name='%1$s' typeRef='%2$s'/></inputData>"
                            .formatted(name, type(name)));
        }
        return name;
    }

    private void formula(String name, String feel, List<String> needed) {
        decision(name, needed.stream(), "<literalExpression><text>" + feel + "</text></literalExpression>");
    }

    private void table(String name, String policy, List<Row> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.tests.keySet()));
        StringBuilder table = new StringBuilder("<decisionTable " + policy + ">");
        columns.forEach(column -> table.append("<input><inputExpression typeRef='" + type(column) + "'><text>" + column
                + "</text></inputExpression></input>"));
        table.append("<output typeRef='" + type(name) + "'/>");
        for (Row row : rows) {
            table.append("<rule>");
            columns.forEach(column ->
                    table.append("<inputEntry><text>" + row.tests.getOrDefault(column, "-") + "</text></inputEntry>"));
            table.append("<outputEntry><text>" + row.output + "</text></outputEntry></rule>");
        }
        decision(name, columns.stream(), table + "</decisionTable>");
    }

    private void decision(String name, Stream<String> needed, String logic) {
        String requirements = needed.map(each -> "<informationRequirement><%s href='#%s'/></informationRequirement>"
                        .formatted(inputs.containsKey(each) ? "requiredInput" : "requiredDecision", each))
                .collect(Collectors.joining());
        decisions.put(
                name,
                "<decision id='%1$s' name='%1$s'><variable name='%1$s' typeRef='%4$s'/>%2$s%3$s</decision>"
                        .formatted(name, requirements, logic, type(name)));
    }

    private String type(String variable) {
        return variable.equals("grade") ? "string" : inputTypes.getOrDefault(variable, "number");
    }

    private static String test(Interval range) {
        if (range.low() == null) {
            return (range.highIncluded() ? "&lt;= " : "&lt; ") + number(range.high());
        }
        if (range.high() == null) {
            return (range.lowIncluded() ? "&gt;= " : "&gt; ") + number(range.low());
        }
        return (range.lowIncluded() ? "[" : "(") + number(range.low()) + ".." + number(range.high())
                + (range.highIncluded() ? "]" : ")");
    }

    private static String literal(Value value) {
        return value instanceof Value.Word word ? '"' + word.text() + '"' : String.valueOf(((Value.Flag) value).yes());
    }

    private static String number(Rational number) {
        return number.shown().toPlainString();
    }
}
