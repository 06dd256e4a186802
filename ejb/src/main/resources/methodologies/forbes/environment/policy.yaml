id: e.policy
label: {ru: "Экологическое управление", en: "Environmental policy"}
questions:
  e.policy.items:
    type: list
    label: {ru: "Элементы экологического управления", en: "Elements of environmental policy"}
    help:
      ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
      en: "Tick all that the company has in force. An empty list means that it has none of them."
    options:
      policy: {label: {ru: "Утверждённая экологическая политика", en: "An adopted environmental policy"}}
      strategy: {label: {ru: "Стратегия охраны природы", en: "An environmental strategy"}}
      targets: {label: {ru: "Измеримые природоохранные цели", en: "Measurable environmental targets"}}
      biodiversity-policy: {label: {ru: "Политика сохранения биоразнообразия", en: "A biodiversity policy"}}
      biodiversity-programme: {label: {ru: "Программа сохранения биоразнообразия", en: "A biodiversity programme"}}
      iso-14001: {label: {ru: "Сертификат ISO 14001", en: "An ISO 14001 certificate"}}
      counterparty-risk: {label: {ru: "Проверка контрагентов на экологические риски", en: "Counterparties are checked for environmental risk"}}
      risk-process: {label: {ru: "Порядок управления экологическими рисками", en: "A process for managing environmental risk"}}
      green-office: {profiles: $not-industrial, label: {ru: "«Зелёный офис»", en: "A green office programme"}}
      portfolio-testing: {profiles: $financial, label: {ru: "Проверка кредитов и инвестиций на экологические риски", en: "Loans and investments are tested for environmental risk"}}
      product-risk: {profiles: $financial, label: {ru: "Учёт экологических рисков в новых продуктах", en: "New products take environmental risk into account"}}
      risk-integration: {profiles: $financial, label: {ru: "Экологические риски входят в общий риск-менеджмент", en: "Environmental risk is part of overall risk management"}}
count: {of: e.policy.items, points: $count}
