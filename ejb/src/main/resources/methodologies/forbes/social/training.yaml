id: s.training
label: {ru: "Обучение", en: "Training"}
questions:
  s.training.trained:
    type: number
    label: {ru: "Прошли обучение за год", en: "Staff trained in the year"}
    help:
      ru: "Не считайте обязательное отраслевое обучение и инструктажи по безопасности."
      en: "Leave out training that the industry makes compulsory, and safety training."
    unit: $people
  s.training.spend:
    type: number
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
