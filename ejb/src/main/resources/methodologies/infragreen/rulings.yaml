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
