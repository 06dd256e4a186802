id: e.air
profiles: [city, region]
label: {ru: "Воздействие на воздух", en: "Impact on the air"}
clause: "table 4.1"
weight: 4
questions:
  e.air.emissions-tonnes:
    type: number
    effort: slow-outcome
    plausible: "1..50000000000"
    label: {ru: "Выбросы в воздух за год", en: "Yearly emissions to air"}
    help:
      ru: "Оксиды углерода, диоксиды серы и азота, углеводороды и твёрдые частицы от стационарных и передвижных источников вместе. Общий объём заимствовать нельзя: если его нет, укажите выбросы на жителя и на км²."
      en: "Carbon oxides, sulphur and nitrogen dioxides, hydrocarbons and particulates from fixed and mobile sources together. A total cannot be borrowed: if it is unknown, give the emissions per head and per km²."
    unit: {ru: "т", en: tonnes}
    ignored-when: {e.air.kg-per-head: answered, e.air.tonnes-per-km2: answered}
  e.air.kg-per-head:
    type: number
    effort: slow-outcome
    plausible: "0.15..200000"
    label: {ru: "Выбросы на жителя, готовый показатель", en: "Emissions per head, as stated"}
    help:
      ru: "Заменяет расчёт по общему объёму и численности. Нужен, например, когда показатель взят у более крупной территории."
      en: "Replaces the figure worked out from the total and the population. Use it, for example, when borrowing from a larger territory."
    unit: $kg-per-head
    optional: true
    borrowable: true
  e.air.tonnes-per-km2:
    type: number
    effort: slow-outcome
    plausible: "0.0001..1000000"
    label: {ru: "Выбросы на км², готовый показатель", en: "Emissions per km², as stated"}
    help:
      ru: "Заменяет расчёт по общему объёму и площади. Нужен, например, когда показатель взят у более крупной территории."
      en: "Replaces the figure worked out from the total and the area. Use it, for example, when borrowing from a larger territory."
    unit: $tonnes-per-km2
    optional: true
    borrowable: true
figures:
  e.air.per-head:
    label: {ru: "Выбросы на жителя", en: "Emissions per head"}
    unit: $kg-per-head
    divide: e.air.emissions-tonnes
    by: population
    times: 1000
    unless-given: e.air.kg-per-head
  e.air.per-km2:
    label: {ru: "Выбросы на км²", en: "Emissions per km²"}
    unit: $tonnes-per-km2
    divide: e.air.emissions-tonnes
    by: area-km2
    unless-given: e.air.tonnes-per-km2
checks:
  - when: {e.air.kg-per-head: unanswered, e.air.emissions-tonnes: ">= 1", e.air.per-head: "< 0.15"}
    id: e.air.emissions-tonnes
    code: implausible
    warn:
      ru: "Выбросы меньше 0,15 кг на жителя маловероятны. Возможно, объём указан в тысячах тонн, а не в тоннах. В расчёт он взят как указан."
      en: "Emissions under 0.15 kg per head are hardly possible. The total may be in thousands of tonnes. It was scored as given."
  - when:
      any:
        - {e.air.per-head: {by-profile: {city: "> 85", region: "> 170"}}, e.air.per-km2: {by-profile: {city: "<= 640", region: "<= 8"}}}
        - {e.air.per-head: {by-profile: {city: "<= 85", region: "<= 170"}}, e.air.per-km2: {by-profile: {city: "> 640", region: "> 8"}}}
    rulings: [BIK-7]
bands:
  list:
    - {when: {e.air.per-head: {by-profile: {city: "<= 35", region: "<= 70"}}, e.air.per-km2: {by-profile: {city: "<= 200", region: "<= 2.5"}}}, value: leading}
    - {when: {e.air.per-head: {by-profile: {city: "<= 50", region: "<= 100"}}, e.air.per-km2: {by-profile: {city: "<= 340", region: "<= 4.25"}}}, value: strong}
    - {when: {e.air.per-head: {by-profile: {city: "<= 65", region: "<= 130"}}, e.air.per-km2: {by-profile: {city: "<= 480", region: "<= 6"}}}, value: normal}
    - {when: {e.air.per-head: {by-profile: {city: "<= 85", region: "<= 170"}}, e.air.per-km2: {by-profile: {city: "<= 640", region: "<= 8"}}}, value: poor}
  otherwise: weak
