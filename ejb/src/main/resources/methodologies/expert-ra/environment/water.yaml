id: e.water
label: {ru: "Воздействие на водные ресурсы", en: "Impact on water"}
clause: §1.3
profiles: [non-financial]
weight: 4
questions:
  e.water.heavy-industry:
    type: yes-no
    changeable: false
    label: {ru: "Водоёмкая отрасль", en: "Industry weighs heavily on water"}
    help:
      ru: "Да прежде всего для сельского хозяйства; в зависимости от подотрасли — для строительства, промышленности и электроэнергетики."
      en: "Yes for farming above all; depending on the segment, for building, manufacturing and power too."
  e.water.use:
    type: choice
    effort: investment
    label: {ru: "Потребление воды в сравнении с отраслью", en: "Water use against the industry"}
    help:
      ru: "Сравните расход воды на единицу продукции со средним по отрасли."
      en: "Compare water used per unit of output with the industry's average."
    options:
      far-below: {label: {ru: "Намного ниже среднего", en: "Far below average"}}
      below: {label: {ru: "Ниже среднего", en: "Below average"}}
      average: {label: {ru: "На среднем уровне", en: "Average"}}
      moderately-above: {label: {ru: "Умеренно выше среднего", en: "Moderately above average"}}
      far-above: {label: {ru: "Намного выше среднего", en: "Far above average"}}
      not-metered: {advisable: false, label: {ru: "Не измеряется", en: "Not metered"}}
  e.water.harmful-intake:
    type: adjustment
    range: "-1..0"
    label: {ru: "Вредный водозабор", en: "Harmful water intake"}
    help:
      ru: "Забор воды напрямую из водоёма вредит или может серьёзно навредить ему, например привести к обмелению."
      en: "Drawing directly from a river or lake does, or could do, it serious harm, such as drying it up."
  e.water.clean-return:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Возврат чистой воды", en: "Clean water returned"}
    help:
      ru: "Вода возвращается в источник почти с прежними составом и температурой."
      en: "Water goes back to its source with nearly the same make-up and temperature."
  e.water.rainwater:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Использование дождевой воды", en: "Use of rainwater"}
    help: {ru: "Собранные осадки заметно уменьшают забор свежей воды.", en: "Collected rain markedly reduces the intake of fresh water."}
  e.water.best-technology:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Передовые технологии защиты воды", en: "Advanced technology for water"}
    help:
      ru: "Оборотное водоснабжение, современная очистка стоков и подобные решения дают результат."
      en: "Water reuse, modern effluent treatment or similar methods give results."
matrix:
  rows: e.water.use
  columns: [{e.water.heavy-industry: true}, {e.water.heavy-industry: false}]
  values:
    far-below: [0, 1]
    below: [-0.5, 1]
    average: $water-average
    moderately-above: [-1, 0.5]
    far-above: [-1, 0]
    not-metered: $water-not-metered
adjustments: $factor-range
checks:
  - {when: {e.water.use: average, e.water.heavy-industry: false}, rulings: [ERA-1]}
  - when: {e.water.use: not-metered, e.water.heavy-industry: true}
    id: e.water.use
    rulings: [ERA-1]
    warn:
      ru: "Компания водоёмкой отрасли не измеряет потребление воды и получает балл выше, чем при среднем потреблении. Проверьте, оправдано ли это."
      en: "A heavy water user does not meter its use, and so scores better than it would for average use. Check that this is deserved."
