id: e.spending
profiles: [city, region]
label: {ru: "Расходы на охрану природы", en: "Spending on the environment"}
clause: "table 4.11"
weight: 6
questions:
  e.spending.usd-per-head:
    type: number
    label: {ru: "Расходы на охрану природы на жителя", en: "Environmental spending per head"}
    help:
      ru: "Расходы на охрану окружающей среды и климата за последний календарный год, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
      en: "Spending on protecting the environment and climate in the last calendar year, divided by the population. Convert to US dollars at the weighted average rate."
    unit: $dollars-a-year
    borrowable: true
bands:
  list:
    - {when: {e.spending.usd-per-head: "> 3"}, value: leading}
    - {when: {e.spending.usd-per-head: "> 2"}, value: strong}
    - {when: {e.spending.usd-per-head: "> 1"}, value: normal}
    - {when: {e.spending.usd-per-head: "> 0.5"}, value: poor}
  otherwise: weak
