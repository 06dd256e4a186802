id: s.turnover
label: {ru: "Текучесть кадров", en: "Staff turnover"}
clause: §2.4
weight: 1
questions:
  s.turnover.ratio:
    type: number
    effort: slow-outcome
    plausible: "0..5"
    label: {ru: "Коэффициент текучести кадров", en: "Staff turnover ratio"}
    help:
      ru: "Число уволившихся за год, делённое на среднесписочную численность. Указывается долей: 0,15, а не 15."
      en: "The year's leavers divided by the average headcount. Give it as a fraction: 0.15, not 15."
  s.turnover.managers-leave:
    type: adjustment
    range: "-1..0"
    label: {ru: "Повышенная текучесть руководителей", en: "High turnover of managers"}
    help:
      ru: "За последний год руководители уходили чаще, чем работники в целом."
      en: "Over the last year managers left more often than staff as a whole."
  s.turnover.business-model:
    type: adjustment
    range: "= 1"
    label: {ru: "Текучесть объясняется бизнес-моделью", en: "Turnover comes with the business model"}
    help:
      ru: "Высокая текучесть естественна, как при вахтовой работе, а массовые нарушения трудовых прав маловероятны."
      en: "Frequent change is natural, as with rotational work, and widespread breaches of labour rights are unlikely."
bands:
  list:
    - {when: {s.turnover.ratio: "<= 0.2"}, value: 1}
    - {when: {s.turnover.ratio: "<= 0.3"}, value: 0.5}
    - {when: {s.turnover.ratio: "<= 0.4"}, value: 0}
    - {when: {s.turnover.ratio: "<= 0.5"}, value: -0.5}
  otherwise: -1
adjustments: $factor-range
checks:
  - when: {s.turnover.ratio: "> 3"}
    id: s.turnover.ratio
    warn:
      ru: "Выходит, что за год персонал сменился больше трёх раз. Если это проценты, укажите долю: 0,15 вместо 15."
      en: "This says that the staff changed more than three times over in a year. If it is a percentage, give a fraction: 0.15 for 15."
