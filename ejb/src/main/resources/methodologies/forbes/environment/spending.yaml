id: e.spending
label: {ru: "Природоохранные расходы", en: "Environmental spending"}
questions:
  e.spending.amount:
    type: number
    label: {ru: "Природоохранные расходы за отчётный год", en: "Environmental spending in the reporting year"}
    help:
      ru: "Без штрафов и платы за вред окружающей среде."
      en: "Without fines and fees for environmental harm."
    unit: $money
  e.spending.amount.prior:
    type: number
    changeable: false
    label: {ru: "Природоохранные расходы за предыдущий год", en: "Environmental spending in the year before"}
    help:
      ru: "Без штрафов и платы за вред окружающей среде."
      en: "Without fines and fees for environmental harm."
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
