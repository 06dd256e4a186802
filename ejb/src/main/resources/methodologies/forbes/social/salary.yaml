id: s.salary
label: {ru: "Заработная плата", en: "Pay"}
questions:
  s.salary.average:
    type: number
    plausible: $any-total
    label: {ru: "Средняя зарплата в компании", en: "Average pay in the company"}
    help:
      ru: "Среднемесячная за год, следующий за отчётным (FOR-4), без выплат членам совета директоров и правления."
      en: "A month's pay in the year after the reporting year (FOR-4), leaving out what directors and the management board receive."
    unit: $money
  s.salary.industry-average:
    type: number
    plausible: $any-total
    optional: true
    changeable: false
    label: {ru: "Средняя зарплата в отрасли", en: "Average pay in the industry"}
    help:
      ru: "По данным Росстата, среднемесячная за год, следующий за отчётным. Используется, только если компания не сообщила свою."
      en: "From Rosstat: a month's pay in the year after the reporting year. It is used only if the company gives no figure of its own."
    unit: $money
z-score: {of: [s.salary.average], stand-in: s.salary.industry-average, better: more, among: $cohort}
