id: s.education
profiles: [city, region]
label: {ru: "Расходы на образование", en: "Spending on education"}
clause: "table 4.21"
weight: 3
questions:
  s.education.budget-pct:
    type: number
    effort: investment
    label: {ru: "Доля бюджета на образование", en: "Budget share for education"}
    help:
      ru: "Расходы на образование в процентах от всего бюджета территории."
      en: "Spending on education as a percentage of the whole budget of the territory."
    unit: $per-cent
    range: "0..100"
    plausible: "0 or 1..90"
    borrowable: true
  s.education.usd-per-head:
    type: number
    effort: investment
    plausible: "0..15000"
    label: {ru: "Расходы на образование на жителя", en: "Spending on education per head"}
    help:
      ru: "Годовые расходы на образование из всех источников, не только из бюджета, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
      en: "Yearly spending on education from all sources, not the budget alone, divided by the population. Convert to US dollars at the weighted average rate."
    unit: $dollars-a-year
    borrowable: true
checks:
  - when:
      any:
        - {s.education.budget-pct: "< 5", s.education.usd-per-head: ">= 1500"}
        - {s.education.budget-pct: "< 4", s.education.usd-per-head: ">= 700, < 1500"}
        - {s.education.budget-pct: "< 3", s.education.usd-per-head: ">= 300, < 700"}
    id: s.education.usd-per-head
    warn:
      ru: "Такого сочетания доли бюджета и расходов на образование на жителя в методологии нет, поэтому уровень нормальный. Из-за этого правила рост расходов иногда понижает уровень."
      en: "The methodology does not list this pair of budget share and spending on education per head, so the level is normal. Under this rule, spending more can lower the level."
    rulings: [BIK-10]
bands:
  list:
    - {when: {s.education.budget-pct: ">= 5", s.education.usd-per-head: ">= 1500"}, value: leading}
    - {when: {s.education.budget-pct: ">= 4", s.education.usd-per-head: ">= 700, < 1500"}, value: strong}
    - {when: {s.education.budget-pct: ">= 3", s.education.usd-per-head: ">= 300, < 700"}, value: normal}
    - {when: {s.education.usd-per-head: ">= 50, < 300"}, value: poor}
    - {when: {s.education.usd-per-head: ">= 300"}, value: normal, rulings: [BIK-10]}
  otherwise: weak
