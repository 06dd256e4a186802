id: g.transparency
label: {ru: "Открытость", en: "Transparency"}
questions:
  g.transparency.level:
    type: choice
    label: {ru: "Отчёт об устойчивом развитии", en: "Sustainability report"}
    help:
      ru: "Выпускает ли его компания и как он проверен."
      en: "Whether the company publishes one, and how it is checked."
    options:
      none: {label: {ru: "Отчёта нет", en: "No report"}}
      report: {label: {ru: "Отчёт без заверения", en: "A report with no assurance"}}
      limited-assurance: {label: {ru: "Ограниченная уверенность или общественное заверение", en: "Limited or public assurance"}}
      reasonable-assurance: {label: {ru: "Заверение с разумной уверенностью", en: "Reasonable assurance"}}
bands:
  list:
    - {when: {g.transparency.level: reasonable-assurance}, value: 100}
    - {when: {g.transparency.level: limited-assurance}, value: 75}
    - {when: {g.transparency.level: report}, value: 50}
  otherwise: 0
