id: E
profiles: [non-financial]
label: $e-label
clause: table 3
weight: 30 # for category IV; ComponentWeights sets the weights of E and S for each company
questions:
  e.impact:
    type: choice
    effort: investment
    label: {ru: "Воздействие на воздух, воду и почву", en: "Impact on air, water and soil"}
    help:
      ru: "Сравните выбросы, сбросы и обращение с отходами с нормативами и со стандартами отрасли."
      en: "Compare emissions, discharges and waste handling with legal limits and with the standards of the industry."
    options:
      far-over-limits:
        label: {ru: "Намного выше нормативов", en: "Far over the limits"}
        help:
          ru: "Нормативы и стандарты отрасли превышаются сильно и регулярно."
          en: "Legal limits and industry standards are exceeded widely and regularly."
      slightly-over-limits:
        label: {ru: "Немного выше нормативов", en: "Slightly over the limits"}
        help:
          ru: "Превышения есть, но они невелики."
          en: "Limits are exceeded, but not by much."
      within-limits:
        label: {ru: "В пределах нормативов", en: "Within the limits"}
        help:
          ru: "Компания укладывается и в нормативы, и в стандарты отрасли."
          en: "The company stays within both legal limits and industry standards."
  e.clean-technology:
    type: yes-no
    effort: investment
    label: {ru: "Технологии снижают опасные отходы ниже нормативов", en: "Technology cuts hazardous waste below the limits"}
    help:
      ru: "Да, если уже работают или внедряются технологии, с которыми опасных отходов меньше, чем разрешают нормативы и стандарты отрасли."
      en: "Yes if technology in use, or being introduced, leaves less hazardous waste than legal limits and industry standards allow."
  e.resource-saving:
    type: adjustment
    range: "0..1.5"
    step: 0.25
    unit: $points
    label: {ru: "Ресурсосберегающие технологии", en: "Resource-saving technology"}
    help:
      ru: "Оценка повышается за действующие или внедряемые технологии, которые берегут энергию, воду и невозобновляемое сырьё, уменьшают углеродный след или количество отходов, плохо поддающихся переработке."
      en: "Credit for technology, in use or being introduced, that saves energy, water or non-renewable materials, or cuts the carbon footprint or hard-to-recycle waste."
  e.restoration:
    type: adjustment
    range: "0..1.5"
    step: 0.25
    unit: $points
    label: {ru: "Вложения в восстановление природы", en: "Investment in restoring nature"}
    help:
      ru: "Оценка повышается за вложения в посадку и охрану лесов и парков, уборку и переработку отходов, расчистку рек и озёр, восстановление почв."
      en: "Credit for money put into planting and protecting greenery, collecting and recycling litter, cleaning rivers and lakes, restoring soil."
  e.suppliers:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Экологическая добросовестность поставщиков", en: "Suppliers' environmental record"}
    help:
      ru: "Оценка повышается, если за главными поставщиками нет серьёзных нарушений природоохранных законов и стандартов отрасли."
      en: "Credit if the main suppliers have no serious breaches of environmental law or of industry standards."
  e.one-off-damage: $e-one-off-damage
  e.one-off-damage.date: $e-one-off-damage-date
  e.lawsuits:
    type: adjustment
    range: "-3..0"
    step: 0.25
    unit: $points
    label: {ru: "Экологические иски и штрафы", en: "Environmental lawsuits and fines"}
    help:
      ru: "Оценка снижается, если к компании предъявлены иски о нарушении природоохранных законов или она оштрафована по ним."
      en: "A deduction if the company is being sued, or has been fined, under environmental law."
matrix:
  rows: e.impact
  columns: [{e.clean-technology: false}, {e.clean-technology: true}]
  values:
    far-over-limits: [1, 1.5]
    slightly-over-limits: [1.5, 2]
    within-limits: [2.5, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
checks:
  - $e-one-off-damage-check
