id: s.health
profiles: [city, region]
label: {ru: "Расходы на здравоохранение", en: "Spending on health care"}
clause: "table 4.20"
weight: 3
questions:
  s.health.budget-pct:
    type: number
    effort: investment
    label: {ru: "Доля бюджета на здравоохранение", en: "Budget share for health care"}
    help:
      ru: "Расходы на здравоохранение в процентах от всего бюджета территории."
      en: "Spending on health care as a percentage of the whole budget of the territory."
    unit: $per-cent
    range: "0..100"
    plausible: "0..70"
    borrowable: true
  s.health.usd-per-head:
    type: number
    effort: investment
    plausible: "0..25000"
    label: {ru: "Расходы на здравоохранение на жителя", en: "Spending on health care per head"}
    help:
      ru: "Годовые расходы на здравоохранение из всех источников, не только из бюджета, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
      en: "Yearly spending on health care from all sources, not the budget alone, divided by the population. Convert to US dollars at the weighted average rate."
    unit: $dollars-a-year
    borrowable: true
checks:
  - when:
      any:
        - {s.health.budget-pct: "< 9", s.health.usd-per-head: ">= 2000"}
        - {s.health.budget-pct: "< 6", s.health.usd-per-head: ">= 1000, < 2000"}
        - {s.health.budget-pct: "< 3", s.health.usd-per-head: ">= 250, < 1000"}
    id: s.health.usd-per-head
    warn:
      ru: "Такого сочетания доли бюджета и расходов на здравоохранение на жителя в методологии нет, поэтому уровень нормальный. Из-за этого правила рост расходов иногда понижает уровень."
      en: "The methodology does not list this pair of budget share and spending on health care per head, so the level is normal. Under this rule, spending more can lower the level."
    rulings: [BIK-10]
bands:
  list:
    - {when: {s.health.budget-pct: ">= 9", s.health.usd-per-head: ">= 2000"}, value: leading}
    - {when: {s.health.budget-pct: ">= 6", s.health.usd-per-head: ">= 1000, < 2000"}, value: strong}
    - {when: {s.health.budget-pct: ">= 3", s.health.usd-per-head: ">= 250, < 1000"}, value: normal}
    - {when: {s.health.usd-per-head: ">= 50, < 250"}, value: poor}
    - {when: {s.health.usd-per-head: ">= 250"}, value: normal, rulings: [BIK-10]}
  otherwise: weak
