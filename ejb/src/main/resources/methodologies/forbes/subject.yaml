id: company
label: {ru: "Размер компании", en: "The company's size"}
clause: {ru: "разд. «Как присваиваются баллы»", en: "section on how points are given"}
questions:
  headcount:
    type: number
    range: "> 0"
    required: true
    label: {ru: "Среднесписочная численность", en: "Average headcount"}
    help:
      ru: "За отчётный год. На неё делятся кадровые показатели."
      en: "In the reporting year. Staff figures are divided by it."
    unit: $people
  revenue:
    type: number
    range: "> 0"
    required: true
    label: {ru: "Выручка за отчётный год", en: "Revenue in the reporting year"}
    help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
    unit: $money
  revenue.prior:
    type: number
    range: "> 0"
    required: true
    label: {ru: "Выручка за предыдущий год", en: "Revenue in the year before"}
    help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
    unit: $money
  output:
    type: number
    profiles: [manufacturing, mining, transport]
    range: "> 0"
    required: true
    label: {ru: "Объём выпуска или перевозок", en: "Output made or carried"}
    help:
      ru: "За отчётный год. На него делятся экологические показатели."
      en: "In the reporting year. Environmental figures are divided by it."
    unit: $physical
