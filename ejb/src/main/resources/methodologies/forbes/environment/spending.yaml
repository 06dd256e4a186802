id: e.spending
label: {ru: "Природоохранные расходы", en: "Environmental spending"}
questions:
  e.spending.amount:
    type: number
    plausible: $any-total
    label: {ru: "Природоохранные расходы за отчётный год", en: "Environmental spending in the reporting year"}
    help:
      ru: "Без штрафов и платы за негативное воздействие на окружающую среду."
      en: "Without fines, and without charges for negative environmental impact."
    unit: $money
  e.spending.amount.prior:
    type: number
    plausible: $any-total
    changeable: false
    label: {ru: "Природоохранные расходы за предыдущий год", en: "Environmental spending in the year before"}
    help:
      ru: "Без штрафов и платы за негативное воздействие на окружающую среду."
      en: "Without fines, and without charges for negative environmental impact."
    unit: $money
rulings: [FOR-9]
mean:
  - id: e.spending.level
    label: {ru: "Природоохранные расходы к выручке", en: "Environmental spending to revenue"}
    z-score: {of: [e.spending.amount, e.spending.amount.prior], per: [revenue, revenue.prior], better: more, among: $industry}
  - id: e.spending.trend
    label: {ru: "Динамика природоохранных расходов", en: "Trend of environmental spending"}
    rulings: [FOR-4]
    trend: {of: e.spending.amount, from: e.spending.amount.prior, better: more, points: $trend}
figures:
  e.spending.amount.ratio:
    label:
      ru: "Природоохранные расходы к выручке"
      en: "Environmental spending over revenue"
    divide: e.spending.amount
    by: revenue
checks:
  - when: {e.spending.amount.ratio: "> 1"}
    id: e.spending.amount
    code: implausible
    warn:
      ru: "Природоохранные расходы больше выручки, что маловероятно. Возможно, выручка указана в тысячах или миллионах, а расходы нет. В расчёт они взяты как указаны."
      en: "Environmental spending exceeds revenue, which is hardly possible. Revenue may be in thousands or millions while spending is not. It was scored as given."
