id: s.life
profiles: [city, region]
label: {ru: "Продолжительность жизни", en: "Length of life"}
clause: "table 4.18"
weight: 3
questions:
  s.life.years:
    type: number
    effort: slow-outcome
    plausible: "30..100"
    label: {ru: "Средняя продолжительность жизни", en: "Average length of life"}
    help:
      ru: "Среднее между показателями мужчин и женщин. Берите фактическую продолжительность жизни, а если статистика её не даёт — ожидаемую."
      en: "The mean of the figures for men and women. Use the actual length of life, or life expectancy if the statistics lack it."
    unit: {ru: "лет", en: years}
    borrowable: true
checks:
  - {when: {any: [{s.life.years: "= 81"}, {s.life.years: "= 78"}, {s.life.years: "= 74"}]}, rulings: [BIK-8]}
bands:
  list:
    - {when: {s.life.years: ">= 81"}, value: leading}
    - {when: {s.life.years: ">= 78"}, value: strong}
    - {when: {s.life.years: ">= 74"}, value: normal}
    - {when: {s.life.years: ">= 70"}, value: poor}
  otherwise: weak
