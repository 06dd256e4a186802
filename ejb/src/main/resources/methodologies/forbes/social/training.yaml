id: s.training
label: {ru: "Обучение", en: "Training"}
questions:
  s.training.trained:
    type: number
    plausible: "0..10000000"
    label: {ru: "Прошли обучение за год", en: "Staff trained in the year"}
    help:
      ru: "Не считайте обязательное отраслевое обучение и инструктажи по безопасности."
      en: "Leave out training that the industry makes compulsory, and safety training."
    unit: $people
  s.training.spend:
    type: number
    plausible: $any-total
    label: {ru: "Расходы на обучение", en: "Spending on training"}
    help:
      ru: "За отчётный год, без обязательного обучения и инструктажей по безопасности."
      en: "In the reporting year, without compulsory and safety training."
    unit: $money
mean:
  - id: s.training.reach
    label: {ru: "Доля обученных", en: "Share of staff trained"}
    z-score: {of: [s.training.trained], per: [headcount], better: more, among: $cohort}
  - id: s.training.per-head
    label: {ru: "Расходы на обучение на работника", en: "Training spend per head"}
    z-score: {of: [s.training.spend], per: [headcount], better: more, among: $cohort}
figures:
  s.training.spend.ratio:
    label:
      ru: "Расходы на обучение к выручке"
      en: "Spending on training over revenue"
    divide: s.training.spend
    by: revenue
checks:
  - when: {s.training.spend.ratio: "> 1"}
    id: s.training.spend
    code: implausible
    warn:
      ru: "Расходы на обучение больше выручки, что маловероятно. Возможно, выручка указана в тысячах или миллионах, а расходы нет. В расчёт они взяты как указаны."
      en: "Spending on training exceeds revenue, which is hardly possible. Revenue may be in thousands or millions while spending is not. It was scored as given."
