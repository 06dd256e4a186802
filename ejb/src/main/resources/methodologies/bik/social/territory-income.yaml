id: s.income
profiles: [city, region]
label: {ru: "Доходы жителей", en: Incomes}
clause: "table 4.15"
weight: 3
questions:
  s.income.pct-of-national:
    type: number
    effort: slow-outcome
    plausible: "10..1000"
    label:
      ru: "Среднедушевой доход в процентах к среднему по стране"
      en: "Average income against the national average"
    former-labels: ["Средний доход жителя к среднему по стране"]
    help:
      ru: "Среднедушевой месячный доход до налогов за последний отчётный месяц, квартал или год в процентах от среднего по стране. Страну сравнивайте с группой стран, в которую она входит."
      en: "Monthly income per head before tax in the last reported month, quarter or year, as a percentage of the national average. Compare a country with the group of countries that it belongs to."
    unit: $per-cent
bands:
  list:
    - {when: {s.income.pct-of-national: ">= 200"}, value: leading}
    - {when: {s.income.pct-of-national: ">= 160"}, value: strong}
    - {when: {s.income.pct-of-national: ">= 120"}, value: normal}
    - {when: {s.income.pct-of-national: ">= 80"}, value: poor}
  otherwise: weak
