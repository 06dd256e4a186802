id: g.strategy
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Стратегия развития", en: "Development strategy"}
clause: "tables 3.29, 3.30"
weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 9}}
questions:
  g.strategy.document:
    type: yes-no
    effort: decision
    label:
      ru: "Стратегия развития оформлена отдельным документом"
      en: "Development strategy is a separate document"
    help:
      ru: "Да, если в документе есть продуманные меры, отвечающие рынку и улучшающие финансы компании, и ясные показатели для контроля каждой цели."
      en: "Yes if the document has well-considered measures that suit the market and improve the finances of the company, and clear indicators to track each goal."
  g.strategy.stable:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Стратегия развития меняется редко", en: "Development strategy seldom changes"}
    help:
      ru: "Да, если ни в одном из трёх последних календарных лет стратегию не пересматривали больше двух раз. Изменения из-за внешних обстоятельств тоже считаются."
      en: "Yes if the strategy was amended no more than twice in each of the last three calendar years. Amendments forced by outside events count too."
  g.strategy.targets-met:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Годовые цели стратегии выполняются", en: "Yearly targets of the strategy are met"}
    help:
      ru: "Да, если в каждом из трёх последних календарных лет достигнуто свыше 80% годовых показателей стратегии."
      en: "Yes if over 80% of the yearly indicators of the strategy were reached in each of the last three calendar years."
  g.strategy.sustainable:
    type: yes-no
    effort: decision
    label:
      ru: "Стратегия развития согласована с ЦУР"
      en: "Development strategy agrees with the SDGs"
    help:
      ru: "Да, если стратегия целиком согласуется с Целями устойчивого развития ООН (ЦУР). Компании засчитывается и отдельная стратегия устойчивого развития."
      en: "Yes if the strategy is wholly in line with the UN Sustainable Development Goals (SDGs). A company may show this in a separate sustainability strategy."
checklist:
  items:
    - {when: g.strategy.document, points: 3}
    - {when: g.strategy.stable, points: 2}
    - {when: g.strategy.targets-met, points: 2}
    - {when: g.strategy.sustainable, points: 2}
  sums: $sums-of-9
  otherwise: weak
