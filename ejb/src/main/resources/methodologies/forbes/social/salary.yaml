id: s.salary
label: {ru: "Заработная плата", en: "Pay"}
questions:
  s.salary.average:
    type: number
    label: {ru: "Средняя зарплата в компании", en: "Average pay in the company"}
    help:
      ru: "За месяц, без выплат членам совета директоров и правления."
      en: "A month's pay, leaving out what directors and the management board receive."
    unit: $money
  s.salary.industry-average:
    type: number
    optional: true
    changeable: false
    label: {ru: "Средняя зарплата в отрасли", en: "Average pay in the industry"}
    help:
      ru: "По статистике Росстата. Используется, только если компания не сообщила свою."
      en: "From Rosstat's statistics. It is used only if the company gives no figure of its own."
    unit: $money
z-score: {of: [s.salary.average], stand-in: s.salary.industry-average, better: more, among: $cohort}
