id: E
profiles: [financial]
label: $e-label
clause: table 4
weight: 20
questions:
  e.green-policy:
    type: choice
    effort: slow-outcome
    label: {ru: "Подход к зелёным активам", en: "Approach to green assets"}
    help:
      ru: "Растёт ли доля зелёных активов в кредитах и инвестициях и чем это вызвано."
      en: "Whether the green share of loans and investments is growing, and why."
    options:
      no-requirements:
        label: {ru: "Доля не растёт, требований нет", en: "No growth and no requirements"}
        help:
          ru: "Доля не увеличивается, и от заёмщиков и других контрагентов не требуют соблюдать экологические условия."
          en: "The share is not rising, and borrowers and other counterparties face no environmental conditions."
      requirements:
        label: {ru: "Требования есть, но доля не растёт", en: "Requirements, but no growth"}
        help:
          ru: "Экологические условия для контрагентов установлены, однако доля не увеличивается."
          en: "Counterparties must meet environmental conditions, yet the share is not rising."
      passive-growth:
        label: {ru: "Доля растёт сама по себе", en: "Growth without much effort"}
        help:
          ru: "Доля увеличивается, но усилия компании мало на это влияют."
          en: "The share is rising, but owes little to the company's own efforts."
      deliberate-growth:
        label: {ru: "Долю наращивают намеренно", en: "Deliberate growth"}
        help:
          ru: "Компания целенаправленно наращивает портфель зелёных инструментов, и их доля увеличивается."
          en: "The company sets out to build a green portfolio, and its share is rising."
  e.green-assets-pct:
    type: number
    effort: investment
    range: "0..100"
    plausible: "0..100"
    unit: {ru: "%", en: "%"}
    label: {ru: "Доля зелёных активов в портфеле", en: "Share of green assets in the portfolio"}
    help:
      ru: "Зелёные активы в процентах от кредитного и инвестиционного портфелей вместе. Зелёными считаются инструменты, которые отвечают критериям финансирования зелёных проектов; агентство опирается на отдельную методику такой проверки."
      en: "Green assets as a percentage of the loan and investment portfolios together. An instrument is green if it meets the criteria for financing green projects, which the agency tests by a separate method."
  e.resource-saving:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Ресурсосберегающие технологии", en: "Resource-saving technology"}
    help:
      ru: "Оценка повышается за экономию энергии, воды и материалов в собственной работе компании: в офисах, отделениях, центрах обработки данных."
      en: "Credit for saving energy, water and materials in the company's own operations, such as offices, branches and data centres."
  e.green-preferences:
    type: adjustment
    range: "0..1.5"
    step: 0.25
    unit: $points
    label: {ru: "Льготы для зелёных проектов", en: "Preferential terms for green projects"}
    help:
      ru: "Оценка повышается, если зелёные проекты получают заметно лучшие условия, чем остальные, например по ставке или сроку."
      en: "Credit if green projects get markedly better terms than others, such as a lower rate or a longer term."
  e.restoration:
    type: adjustment
    range: "0..2"
    step: 0.25
    unit: $points
    label: {ru: "Вложения в восстановление природы", en: "Investment in restoring nature"}
    help:
      ru: "Оценка повышается за крупные вложения, включая пожертвования, в посадку и охрану лесов и парков, уборку и переработку отходов, расчистку рек и озёр, восстановление почв."
      en: "Credit for large sums, donations included, put into planting and protecting greenery, collecting and recycling litter, cleaning rivers and lakes, restoring soil."
  e.harmful-portfolio:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Преобладание вредных активов в портфеле", en: "Portfolio dominated by harmful assets"}
    help:
      ru: "Оценка снижается, если основная часть портфеля вложена в бизнес, который серьёзно вредит природе или здоровью людей, и сокращать эту часть компания не планирует."
      en: "A deduction if most of the portfolio funds business that seriously harms nature or people's health, and the company has no target to reduce it."
  e.harmful-project:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Недавно одобренный крупный вредный проект", en: "Large harmful project recently approved"}
    help:
      ru: "Оценка снижается, если за последние 12 месяцев одобрено финансирование проекта, который серьёзно вредит природе или здоровью людей и попал или попадёт в десятку крупнейших в портфеле."
      en: "A deduction if, in the last 12 months, the company agreed to fund a project that seriously harms nature or people's health and is, or will be, among its ten largest."
  e.one-off-damage: $e-one-off-damage
  e.one-off-damage.date: $e-one-off-damage-date
matrix:
  rows: e.green-policy
  columns:
    - {e.green-assets-pct: "<= 2"}
    - {e.green-assets-pct: "> 2, < 20"}
    - {e.green-assets-pct: ">= 20"}
  values:
    no-requirements: [1, 1.5, 2]
    requirements: [1.5, 2, 3]
    passive-growth: [2, 2.5, 3]
    deliberate-growth: [2.5, 3, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
checks:
  - $e-one-off-damage-check
  - {when: {e.one-off-damage: "< 0"}, rulings: [NKR-8]}
  - when: {e.green-policy: [passive-growth, deliberate-growth], e.green-assets-pct: "= 0"}
    id: e.green-assets-pct
    warn:
      ru: "Указано, что доля зелёных активов растёт, но она равна нулю. Проверьте оба ответа."
      en: "The share of green assets is said to be growing, but it is zero. Check both answers."
