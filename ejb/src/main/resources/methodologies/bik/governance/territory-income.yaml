id: g.income
profiles: [city, region]
label: {ru: "Рост доходов жителей", en: "Income growth"}
clause: "table 4.25"
weight: 5
questions:
  g.income.growth-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Рост реальных доходов за три года", en: "Real income growth over three years"}
    help:
      ru: "Изменение средних денежных доходов за три последних календарных года к базисному году, после налогов и обязательных платежей и с поправкой на инфляцию. Снижение указывайте со знаком минус. Важен итог за три года, а не рост в каждом из них (BIK-16)."
      en: "The change in average money income over the last three calendar years against the base year, after tax and compulsory payments and net of inflation. Give a fall with a minus sign. The three-year total counts, not growth in each year (BIK-16)."
    unit: $per-cent
    range: any
    plausible: "-80..90"
checks:
  - {when: {g.income.growth-pct: "> 1"}, rulings: [BIK-16]}
  - {when: {g.income.growth-pct: "= -1"}, rulings: [BIK-8]}
bands:
  list:
    - {when: {g.income.growth-pct: "> 10"}, value: leading}
    - {when: {g.income.growth-pct: "> 5"}, value: strong}
    - {when: {g.income.growth-pct: "> 1"}, value: normal}
    - {when: {g.income.growth-pct: ">= -1"}, value: poor}
  otherwise: weak
