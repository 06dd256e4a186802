id: e.accounting
label: {ru: "Экологический учёт", en: "Environmental records"}
clause: §1.6
profiles: [non-financial]
weight: 6
questions:
  e.accounting.emissions:
    type: choice
    effort: slow-outcome
    options: $accounting-options
    label: {ru: "Учёт выбросов", en: "Records of emissions"}
    help:
      ru: "Охватывает загрязняющие вещества и парниковые газы. Не нужен, если существенных выбросов нет."
      en: "Covers pollutants and greenhouse gases. Not needed if there are no significant emissions."
  e.accounting.water:
    type: choice
    effort: slow-outcome
    options: $accounting-options
    label: {ru: "Учёт потребления воды", en: "Records of water use"}
    help: {ru: "Не нужен, если вода идёт только на бытовые нужды.", en: "Not needed if water serves only domestic needs."}
  e.accounting.waste:
    type: choice
    effort: slow-outcome
    options: $accounting-options
    label: {ru: "Учёт отходов", en: "Records of waste"}
    help:
      ru: "Не нужен, если отходы — лишь бытовой мусор и списанные основные средства."
      en: "Not needed if the only waste is household rubbish and retired fixed assets."
lowest:
  - id: e.accounting.emissions
    label: {ru: "Учёт выбросов", en: "Records of emissions"}
    clause: §1.6
    choice: {of: e.accounting.emissions, values: $accounting-values}
  - id: e.accounting.water
    label: {ru: "Учёт потребления воды", en: "Records of water use"}
    clause: §1.6
    choice: {of: e.accounting.water, values: $accounting-values}
  - id: e.accounting.waste
    label: {ru: "Учёт отходов", en: "Records of waste"}
    clause: §1.6
    choice: {of: e.accounting.waste, values: $accounting-values}
checks:
  - when: {e.water.use: not-metered, e.accounting.water: regular}
    id: e.accounting.water
    warn:
      ru: "Указан регулярный учёт воды, хотя её потребление не измеряется."
      en: "Water records are said to be regular, yet water use is not metered."
