id: company
label: {ru: "Размер компании", en: "The company's size"}
clause: {ru: "разд. «Как присваиваются баллы»", en: "section on how points are given"}
questions:
  headcount:
    type: number
    range: "> 0"
    plausible: "5..3000000"
    required: true
    label: {ru: "Среднесписочная численность", en: "Average headcount"}
    help:
      ru: "За отчётный год. На неё делятся кадровые показатели."
      en: "In the reporting year. Staff figures are divided by it."
    unit: $people
  revenue:
    type: number
    range: "> 0"
    plausible: $any-total
    required: true
    label: {ru: "Выручка за отчётный год", en: "Revenue in the reporting year"}
    help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
    unit: $money
  revenue.prior:
    type: number
    range: "> 0"
    plausible: $any-total
    required: true
    label: {ru: "Выручка за предыдущий год", en: "Revenue in the year before"}
    help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
    unit: $money
  output:
    type: number
    profiles: [manufacturing, mining, transport]
    range: "> 0"
    plausible: $any-total
    required: true
    label: {ru: "Объём выпуска или перевозок", en: "Output made or carried"}
    help:
      ru: "За отчётный год. На него делятся экологические показатели."
      en: "In the reporting year. Environmental figures are divided by it."
    unit: $physical
figures:
  revenue.ratio:
    label:
      ru: "Выручка к выручке предыдущего года"
      en: "Revenue over that of the year before"
    divide: revenue
    by: revenue.prior
checks:
  - when: {any: [{revenue.ratio: "> 100"}, {revenue.ratio: "< 0.01"}]}
    id: revenue
    code: implausible
    warn:
      ru: "Выручка за год изменилась более чем в сто раз, что маловероятно. Возможно, один из годов указан в тысячах. В расчёт она взята как указана."
      en: "Revenue changed over a hundredfold in a year, which is hardly possible. One of the years may be in thousands. It was scored as given."
