id: g.compliance
label: {ru: "Комплаенс", en: "Compliance"}
questions:
  g.compliance.items:
    type: list
    label: {ru: "Элементы комплаенса", en: "Elements of compliance"}
    help:
      ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
      en: "Tick all that the company has in force. An empty list means that it has none of them."
    options:
      policy: {label: {ru: "Комплаенс-политика", en: "A compliance policy"}}
      officer: {label: {ru: "Ответственный за комплаенс", en: "A compliance officer"}}
      anti-corruption: {label: {ru: "Антикоррупционная политика", en: "An anti-corruption policy"}}
      anti-laundering: {label: {ru: "Правила против отмывания денег и финансирования терроризма", en: "Rules against money laundering and terrorist financing"}}
      insider: {label: {ru: "Правила защиты инсайдерской информации", en: "Rules on inside information"}}
      ethics-code: {label: {ru: "Этический кодекс", en: "A code of ethics"}}
      hotline: {label: {ru: "Горячая линия", en: "A hotline"}}
count: {of: g.compliance.items, points: $count}
