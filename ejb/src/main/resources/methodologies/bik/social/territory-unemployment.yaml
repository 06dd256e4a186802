id: s.unemployment
profiles: [city, region]
label: {ru: "Безработица", en: Unemployment}
clause: "table 4.16"
weight: 3
questions:
  s.unemployment.pct:
    type: number
    effort: slow-outcome
    label: {ru: "Уровень безработицы", en: "Unemployment rate"}
    help:
      ru: "Доля безработных в численности рабочей силы за последний отчётный месяц, квартал или год."
      en: "The jobless as a share of the labour force in the last reported month, quarter or year."
    unit: $per-cent
    range: "0..100"
    plausible: "0.1..80"
    borrowable: true
  s.unemployment.understated:
    type: yes-no
    label: {ru: "Данные о безработице занижены", en: "Unemployment is understated"}
    help:
      ru: "Да, если есть признаки неверного подсчёта, например учтены не все, у кого нет постоянного заработка. Понижает фактор на один уровень."
      en: "Yes if there are signs of miscounting, such as leaving out people with no steady earnings. It lowers the factor by one level."
    optional: true
    changeable: false
checks:
  - {when: {s.unemployment.pct: "= 7"}, rulings: [BIK-8]}
bands:
  list:
    - {when: {s.unemployment.pct: "<= 2"}, value: leading}
    - {when: {s.unemployment.pct: "<= 3.5"}, value: strong}
    - {when: {s.unemployment.pct: "<= 5"}, value: normal}
    - {when: {s.unemployment.pct: "<= 7"}, value: poor}
  otherwise: weak
  shifts:
    - {when: s.unemployment.understated, by: -1}
