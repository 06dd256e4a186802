id: s.pay
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Оплата труда", en: Pay}
clause: "table 3.14"
weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
questions:
  s.pay.pct-of-national:
    type: number
    effort: investment
    plausible: "10..3000"
    label:
      ru: "Средний доход сотрудника в процентах к среднему по стране"
      en: "Average pay against the national average"
    former-labels: ["Средний доход сотрудника к среднему по стране"]
    help:
      ru: "Средний месячный доход сотрудника за последний отчётный квартал или год в процентах от среднего по стране: 100 означает равенство."
      en: "Average monthly income of an employee in the last reported quarter or year, as a percentage of the national average: 100 means equal."
    unit: $per-cent
  s.pay.max-to-min:
    type: number
    effort: decision
    label:
      ru: "Отношение наибольшего дохода к наименьшему"
      en: "Ratio of the highest pay to the lowest"
    help:
      ru: "Во сколько раз самый высокий доход в компании больше самого низкого за тот же период. Влияет только на высший уровень: для него нужно не более 5."
      en: "How many times the highest income in the company exceeds the lowest over the same period. It matters only for the top level, which needs 5 or less."
    unit: {ru: "раз", en: times}
    range: ">= 1"
    plausible: "1..100000"
bands:
  list:
    - {when: {s.pay.pct-of-national: ">= 200", s.pay.max-to-min: "<= 5"}, value: leading}
    - {when: {s.pay.pct-of-national: ">= 160"}, value: strong}
    - {when: {s.pay.pct-of-national: ">= 120"}, value: normal}
    - {when: {s.pay.pct-of-national: ">= 80"}, value: poor}
  otherwise: weak
  tolerates: [s.pay.max-to-min]
