id: e.spending
profiles: [city, region]
label: {ru: "Расходы на охрану природы", en: "Spending on the environment"}
clause: "table 4.11"
weight: 6
questions:
  e.spending.usd-per-head:
    type: number
    effort: investment
    plausible: "0..5000"
    label: {ru: "Расходы на охрану природы на жителя", en: "Environmental spending per head"}
    help:
      ru: "Сколько сама территория, то есть её бюджет, направила на охрану окружающей среды и климата за последний календарный год, в расчёте на жителя. Затраты предприятий не учитываются. Пересчитывайте в доллары США по средневзвешенному курсу."
      en: "What the territory itself, that is its budget, spent on protecting the environment and climate in the last calendar year, divided by the population. Spending by businesses does not count. Convert to US dollars at the weighted average rate."
    unit: $dollars-a-year
    borrowable: true
bands:
  list:
    - {when: {e.spending.usd-per-head: "> 3"}, value: leading}
    - {when: {e.spending.usd-per-head: "> 2"}, value: strong}
    - {when: {e.spending.usd-per-head: "> 1"}, value: normal}
    - {when: {e.spending.usd-per-head: "> 0.5"}, value: poor}
  otherwise: weak
