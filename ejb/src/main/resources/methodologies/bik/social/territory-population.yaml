id: s.population
profiles: [city, region]
label: {ru: "Прирост населения", en: "Population growth"}
clause: "table 4.17"
weight: 3
questions:
  s.population.growth-pct:
    type: number
    effort: slow-outcome
    label: {ru: "Прирост населения за год", en: "Yearly population growth"}
    help:
      ru: "Естественный и миграционный прирост вместе. Убыль указывайте со знаком минус."
      en: "Natural change and migration together. Give a decline with a minus sign."
    unit: $per-cent
    range: any
    plausible: "-30..30"
    borrowable: true
  s.population.emergency:
    type: yes-no
    label:
      ru: "Убыль населения вызвана чрезвычайной ситуацией"
      en: "An emergency caused the population decline"
    help:
      ru: "Да, если причина убыли — авария, пандемия или другое непредвиденное бедствие. При отрицательном приросте повышает фактор на один уровень."
      en: "Yes if an industrial accident, a pandemic or another unforeseen disaster caused the decline. With negative growth it raises the factor by one level."
    optional: true
    changeable: false
checks:
  - when: {s.population.emergency: true, s.population.growth-pct: ">= 0"}
    id: s.population.emergency
    warn:
      ru: "Население не убывает, поэтому отметка о чрезвычайной ситуации на оценку не влияет."
      en: "The population is not declining, so the emergency has no effect on the score."
bands:
  list:
    - {when: {s.population.growth-pct: ">= 1"}, value: leading}
    - {when: {s.population.growth-pct: ">= 0.5"}, value: strong}
    - {when: {s.population.growth-pct: ">= 0"}, value: normal}
    - {when: {s.population.growth-pct: ">= -0.5"}, value: poor}
  otherwise: weak
  shifts:
    - {when: {s.population.emergency: true, s.population.growth-pct: "< 0"}, by: 1}
