id: G
profiles: [government]
label: $g-label
clause: table 13
weight: 30
questions:
  g.compliance:
    type: choice
    effort: slow-outcome
    label: {ru: "Законность управленческих процедур", en: "Lawfulness of administration"}
    help:
      ru: "Соблюдают ли власти установленный порядок государственного управления и к чему приводят нарушения."
      en: "Whether the authority follows the required procedures of public administration, and what any breaches lead to."
    options:
      serious-breaches:
        label: {ru: "Нарушения с серьёзными последствиями", en: "Breaches with serious consequences"}
        help:
          ru: "Нарушения заметно ослабляют социальную защиту жителей или создают угрозу для природы."
          en: "Breaches markedly weaken residents' social protection or put the environment at risk."
      minor-breaches:
        label: {ru: "Нарушения без серьёзных последствий", en: "Breaches without serious consequences"}
        help:
          ru: "Нарушения бывают, но на социальной защите и на природе заметно не сказываются."
          en: "Breaches occur, but have no marked effect on social protection or the environment."
      compliant:
        label: {ru: "Нарушений нет", en: "No breaches"}
        help:
          ru: "Соблюдаются и законы, и ведомственные правила."
          en: "Both the law and departmental rules are observed."
  g.digital-services:
    type: yes-no
    effort: investment
    label: {ru: "Электронный документооборот с жителями", en: "Electronic dealings with residents"}
    help:
      ru: "Да, если обмен документами с жителями переведён в электронный вид и успешно работает."
      en: "Yes if documents are exchanged with residents electronically, and this works well."
  g.disclosure:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Открытость сверх требований закона", en: "Openness beyond what the law requires"}
    help:
      ru: "Оценка повышается, если власти подробнее, чем обязаны, информируют жителей о своих планах и их выполнении."
      en: "Credit for telling residents more than is required about plans and their progress."
  g.faster-services:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Ускорение оказания услуг", en: "Faster public services"}
    help:
      ru: "Оценка повышается, если жители и бизнес стали быстрее получать услуги, в том числе разрешения."
      en: "Credit for cutting the time that services take, permits included."
  g.lean-structure:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Упрощение структуры управления", en: "Leaner administration"}
    help:
      ru: "Оценка повышается за более рациональное устройство администрации, например за отказ от подразделений с одинаковыми функциями."
      en: "Credit for streamlining the administration, for instance by ending overlaps between departments."
  g.staff-training:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Обучение служащих", en: "Training of officials"}
    help:
      ru: "Оценка повышается за обучение служащих современным методам управления."
      en: "Credit for training officials to modern standards of management."
matrix:
  rows: g.compliance
  columns: [{g.digital-services: false}, {g.digital-services: true}]
  values:
    serious-breaches: [1, 1.5]
    minor-breaches: [2, 2.5]
    compliant: [2.5, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
