id: e.accounting
profiles: [industrial, non-polluting]
label: {ru: "Экологический учёт", en: "Environmental accounting"}
clause: "tables 3.8, 3.9"
weight: {by-profile: {industrial: 4, non-polluting: 2}}
questions:
  e.accounting.spending:
    type: yes-no
    effort: decision
    label:
      ru: "Экологические расходы учитываются отдельно"
      en: "Environmental spending is tracked separately"
    help:
      ru: "Да, если природоохранные затраты выделены в учёте в отдельную статью."
      en: "Yes if money spent on the environment has its own line in the accounts."
  e.accounting.air:
    type: yes-no
    effort: decision
    label: {ru: "Ведётся учёт выбросов в воздух", en: "Emissions to air are recorded"}
    help:
      ru: "Да, если вредные выбросы учитываются или компания не вредит воздуху."
      en: "Yes if harmful emissions are recorded, or the company does no harm to the air."
  e.accounting.water:
    type: yes-no
    effort: decision
    label: {ru: "Ведётся учёт сбросов в воду", en: "Discharges to water are recorded"}
    help:
      ru: "Да, если вредные сбросы учитываются или компания не вредит водной среде (BIK-15)."
      en: "Yes if harmful discharges are recorded, or the company does no harm to water (BIK-15)."
  e.accounting.soil:
    type: yes-no
    effort: decision
    label: {ru: "Ведётся учёт воздействия на почву", en: "Impact on soil is recorded"}
    help:
      ru: "Да, если учитывается всё, что загрязняет почву и истощает природные ресурсы, или такого вреда нет."
      en: "Yes if whatever pollutes the soil or depletes natural resources is recorded, or there is no such harm."
  e.accounting.energy:
    type: yes-no
    effort: decision
    label: {ru: "Анализируется энергоэффективность", en: "Energy efficiency is analysed"}
    help:
      ru: "Да, если компания изучает, насколько экономно расходует топливо, тепло и электричество."
      en: "Yes if the company studies how efficiently it uses fuel, heat and power."
  e.accounting.weight-multiplier:
    type: number
    profiles: [industrial]
    label:
      ru: "Множитель веса: экологический учёт"
      en: "Weight multiplier: environmental accounting"
    help: $multiplier-help
    range: "1..2"
    optional: true
    default: 1
    changeable: false
checklist:
  items:
    - {when: e.accounting.spending, points: 1}
    - {when: e.accounting.air, points: 2}
    - {when: e.accounting.water, points: 2}
    - {when: e.accounting.soil, points: 2}
    - {when: e.accounting.energy, points: 4}
  sums: $sums-of-11
  otherwise: weak
  gaps: {10: BIK-3}
checks:
  - {when: e.accounting.water, rulings: [BIK-15]}
