id: e.air
label: {ru: "Воздействие на атмосферу", en: "Impact on the air"}
clause: §1.2
profiles: [non-financial]
weight: 4
questions:
  e.air.heavy-industry:
    type: yes-no
    changeable: false
    label: {ru: "Отрасль сильно загрязняет воздух", en: "Industry pollutes the air heavily"}
    help:
      ru: "Да для металлургии, химии, нефти и газа, машиностроения, энергетики и коммунального снабжения; иногда для строительства, сельского хозяйства и транспорта. Для большинства услуг — нет."
      en: "Yes for metals, chemicals, oil and gas, engineering, power and utilities; sometimes for building, farming and transport. No for most services."
  e.air.emissions:
    type: choice
    effort: investment
    label: {ru: "Выбросы в сравнении с отраслью", en: "Emissions against the industry"}
    help:
      ru: "Сравните выбросы загрязняющих веществ и парниковых газов со средними по отрасли."
      en: "Compare emissions of pollutants and greenhouse gases with the industry's average."
    options:
      far-below: {label: {ru: "Намного ниже средних", en: "Far below average"}}
      below: {label: {ru: "Ниже средних", en: "Below average"}}
      average: {label: {ru: "На среднем уровне", en: "Average"}}
      moderately-above: {label: {ru: "Умеренно выше средних", en: "Moderately above average"}}
      far-above: {label: {ru: "Намного выше средних", en: "Far above average"}}
  e.air.no-combustion:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Работа без сжигания", en: "No combustion"}
    help: {ru: "Компания ничего не сжигает, хотя в её отрасли это обычно.", en: "The company burns nothing, although its peers do."}
  e.air.no-agrochemicals:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Работа без агрохимии", en: "No agrochemicals"}
    help:
      ru: "Компания обходится без пестицидов и химических удобрений, которыми пользуются конкуренты."
      en: "The company does without the pesticides and chemical fertilisers that its peers use."
  e.air.no-air-freight:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Работа без авиаперевозок", en: "No air freight"}
    help:
      ru: "Конкуренты возят грузы самолётами, а компания — транспортом, который мало загрязняет воздух."
      en: "Peers fly their goods, while the company uses transport that pollutes little."
  e.air.best-technology:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Передовые технологии защиты воздуха", en: "Advanced technology for clean air"}
    help:
      ru: "Современная очистка или иные новые решения на деле сокращают выбросы."
      en: "Modern filters or other new methods do cut emissions."
matrix:
  rows: e.air.emissions
  columns: [{e.air.heavy-industry: true}, {e.air.heavy-industry: false}]
  values: {far-below: [0, 1], below: [-0.5, 1], average: $air-average, moderately-above: [-1, 0.5], far-above: $air-far-above}
adjustments: $factor-range
checks:
  - when: {any: [{e.air.emissions: average}, {e.air.emissions: far-above, e.air.heavy-industry: false}]}
    rulings: [ERA-1]
