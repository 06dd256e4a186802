package org.esgrating.authoring;

import java.util.Map;
import org.esgrating.scoring.Text;

/** The words for the keys of a definition. Any other key, such as an id, stands for itself. */
final class KeyNames {

    private static final Map<String, Text> NAMES = Map.ofEntries(
            name("ru", "(рус.)", "(Russian)"),
            name("en", "(англ.)", "(English)"),
            name("name", "название", "name"),
            name("publisher", "издатель", "publisher"),
            name("source", "источник", "source"),
            name("caveat", "оговорка", "caveat"),
            name("unanswered", "вопросы без ответа", "unanswered questions"),
            name("validity-months", "срок действия в месяцах", "months of validity"),
            name("range", "диапазон", "range"),
            name("guidance", "общие указания", "guidance"),
            name("documents", "документы", "documents"),
            name("meaning", "смысл", "meaning"),
            name("scale", "шкала", "scale"),
            name("lifecycle", "жизненный цикл", "lifecycle"),
            name("published", "дата публикации", "date of publication"),
            name("suspension", "приостановка", "suspension"),
            name("review-months", "месяцев между пересмотрами", "months between reviews"),
            name("deviations-per-quarter", "отступлений за квартал", "deviations in a quarter"),
            name("watch-grade", "уровень под наблюдением", "grade on watch"),
            name("label", "название", "label"),
            name("help", "пояснение", "help"),
            name("unit", "единица", "unit"),
            name("clause", "пункт методологии", "clause"),
            name("rulings", "толкования", "rulings"),
            name("text", "текст", "text"),
            name("decision", "решение", "decision"),
            name("alternatives", "альтернативы", "alternatives"),
            name("type", "тип", "type"),
            name("questions", "вопросы", "questions"),
            name("options", "варианты", "options"),
            name("levels", "оценки", "levels"),
            name("step", "шаг", "step"),
            name("default", "по умолчанию", "default"),
            name("optional", "необязателен", "optional"),
            name("required", "обязателен", "required"),
            name("plausible", "правдоподобный диапазон", "plausible range"),
            name("ignored-when", "не учитывается при", "ignored when"),
            name("weight", "вес", "weight"),
            name("mean", "части", "parts"),
            name("score", "балл", "score"),
            name("value", "значение", "value"),
            name("values", "значения", "values"),
            name("choice", "выбор", "choice"),
            name("bands", "интервалы", "bands"),
            name("list", "строка", "row"),
            name("when", "условие", "condition"),
            name("otherwise", "иначе", "otherwise"),
            name("line", "отрезок", "line"),
            name("from", "от", "from"),
            name("to", "до", "to"),
            name("gives", "даёт", "gives"),
            name("checklist", "перечень", "checklist"),
            name("items", "пункты", "items"),
            name("points", "баллы", "points"),
            name("sums", "суммы", "sums"),
            name("min", "не менее", "at least"),
            name("plan", "план", "plan"),
            name("ladder", "лестница", "ladder"),
            name("start", "начало", "start"),
            name("caps", "ограничения", "caps"),
            name("cap", "не выше", "at most"),
            name("matrix", "таблица", "matrix"),
            name("adjustments", "поправки", "adjustments"),
            name("checks", "проверки", "checks"),
            name("grade", "уровень", "grade"),
            name("move", "сдвиг", "move"),
            name("limit", "предел", "limit"),
            name("rounding", "округление", "rounding"),
            name("incident", "негативное событие", "incident"),
            name("remedied", "после устранения", "once remedied"),
            name("calendar-years", "календарных лет", "calendar years"));

    private KeyNames() {}

    static Text of(String key) {
        return NAMES.getOrDefault(key, Text.same(key));
    }

    private static Map.Entry<String, Text> name(String key, String ru, String en) {
        return Map.entry(key, new Text(ru, en));
    }
}
