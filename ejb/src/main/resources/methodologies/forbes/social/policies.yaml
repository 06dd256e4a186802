id: s.policies
label: {ru: "Социальные политики", en: "Social policies"}
questions:
  s.policies.items:
    type: list
    label: {ru: "Социальные политики компании", en: "The company's social policies"}
    help:
      ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
      en: "Tick all that the company has in force. An empty list means that it has none of them."
    options:
      hr-strategy: {label: {ru: "Кадровая стратегия", en: "A staff strategy"}}
      hr-policy: {label: {ru: "Кадровая политика", en: "A staff policy"}}
      human-rights: {label: {ru: "Политика по правам человека", en: "A human rights policy"}}
      diversity: {label: {ru: "Политика разнообразия и равных возможностей", en: "A diversity and inclusion policy"}}
      charity: {label: {ru: "Правила благотворительности и спонсорства", en: "A charity and sponsorship policy"}}
      collective-agreement: {label: {ru: "Коллективный договор", en: "A collective agreement"}}
      stakeholders: {label: {ru: "Порядок работы с заинтересованными сторонами", en: "A way of engaging stakeholders"}}
      safety: {label: {ru: "Политика безопасности труда", en: "A health and safety policy"}}
count: {of: s.policies.items, points: $count}
