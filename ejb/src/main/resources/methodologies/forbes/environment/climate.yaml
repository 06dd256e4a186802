id: e.climate
label: {ru: "Климатическое управление", en: "Climate policy"}
questions:
  e.climate.items:
    type: list
    label: {ru: "Элементы климатического управления", en: "Elements of climate policy"}
    help:
      ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
      en: "Tick all that the company has in force. An empty list means that it has none of them."
    options:
      policy: {label: {ru: "Утверждённая климатическая политика", en: "An adopted climate policy"}}
      strategy: {label: {ru: "Стратегия по климату", en: "A climate strategy"}}
      efficiency-policy: {label: {ru: "Политика энергосбережения", en: "An energy efficiency policy"}}
      efficiency-programme: {label: {ru: "Программа энергосбережения", en: "An energy efficiency programme"}}
      renewables: {label: {ru: "Энергия из возобновляемых источников", en: "Renewable energy is used"}}
      targets: {label: {ru: "Измеримые цели по климату, выбросам или энергии", en: "Measurable targets for climate, emissions or energy"}}
      counterparty-risk: {label: {ru: "Проверка контрагентов на климатические риски", en: "Counterparties are checked for climate risk"}}
      risk-process: {label: {ru: "Порядок управления климатическими рисками", en: "A process for managing climate risk"}}
      portfolio-testing: {profiles: $financial, label: {ru: "Проверка кредитов и инвестиций на климатические риски", en: "Loans and investments are tested for climate risk"}}
      product-risk: {profiles: $financial, label: {ru: "Учёт климатических рисков в новых продуктах", en: "New products take climate risk into account"}}
      risk-integration: {profiles: $financial, label: {ru: "Климатические риски входят в общий риск-менеджмент", en: "Climate risk is part of overall risk management"}}
count: {of: e.climate.items, points: $count}
