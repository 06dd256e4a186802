INF-1:
  text:
    ru: "Результаты переводятся в 100-балльную шкалу по типам, но формул нет."
    en: "Results are converted to 100 points by type, and no formulas are given."
  decision:
    ru: "Тип 1 — положение на шкале; 2 — равномерно по местам внутри уровня; 3 — середина уровня; 4 — отношение к лучшему значению; 5 — доля списка не выше этого места."
    en: "Type 1: the position on the scale. 2: evenly by place within the tier. 3: the middle of the tier. 4: the ratio to the best value. 5: the share of the list at or below the place."
  assumed: true
INF-2:
  text:
    ru: "Текст можно понять так, что исключаются лишь не выполнившие оба условия сразу."
    en: "It can be read as excluding only those who fail both conditions."
  decision: {ru: "Для исключения достаточно одного.", en: "Failing either excludes."}
INF-3:
  text:
    ru: "Группа учитывается по головной компании, но не сказано, какой из двух результатов брать."
    en: "A group counts under its head company, and it is not said which of two results stands."
  decision: {ru: "Запрос отклоняется, и названы оба результата.", en: "The request is refused, and both are named."}
INF-4:
  text:
    ru: "Названия приводятся к единому написанию по правовой форме и ИНН."
    en: "Names are unified by the legal form and the INN."
  decision:
    ru: "Компании различаются по ключу, обычно ИНН. У результатов без ключа правовая форма не учитывается, так как источники пишут её по-разному."
    en: "Companies are told apart by their key, normally the INN. For results with no key the legal form is ignored, since sources write it in different ways."
INF-5:
  text:
    ru: "Компании, не прошедшие отбор по числу упоминаний, исключаются из итогового списка."
    en: "Companies that fail the test of citations are left out of the final list."
  decision:
    ru: "Их результат рассчитывается и хранится без места. На страницах читатель видит только компании с местом; API отдаёт все строки."
    en: "Their result is worked out and kept, with no rank. The pages show a reader only ranked companies; the API gives every line."
