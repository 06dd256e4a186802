id: e.waste
profiles: [city, region]
label: {ru: "Отходы", en: Waste}
clause: "tables 4.6, 4.7"
weight: 4
questions:
  e.waste.safe-disposal:
    type: yes-no
    effort: investment
    label: {ru: "Отходы утилизируются безопасно", en: "Waste is disposed of safely"}
    help:
      ru: "Да, если у местных предприятий нет отходов, утилизация которых серьёзно вредит природе, а обезвреживание идёт по самым современным технологиям."
      en: "Yes if local businesses make no waste whose disposal seriously harms nature, and treatment uses the most modern technology."
    borrowable: true
  e.waste.separate-collection:
    type: yes-no
    effort: investment
    label: {ru: "Действует раздельный сбор отходов", en: "Waste is collected separately"}
    help:
      ru: "Да, если жители и организации сортируют бытовые отходы, их к этому поощряют, а контейнеры для раздельного сбора установлены повсеместно."
      en: "Yes if residents and businesses sort their refuse, are encouraged to, and have separate bins everywhere."
    borrowable: true
  e.waste.processed-pct:
    type: number
    effort: investment
    label:
      ru: "Доля твёрдых коммунальных отходов, направленных на переработку"
      en: "Share of household waste sent for processing"
    former-labels: ["Доля бытовых отходов, идущих в переработку"]
    help:
      ru: "В процентах от всех твёрдых коммунальных отходов жителей и организаций."
      en: "As a percentage of all solid household waste from residents and businesses."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.waste.reused-pct:
    type: number
    effort: investment
    label:
      ru: "Доля твёрдых коммунальных отходов, использованных повторно"
      en: "Share of household waste reused"
    former-labels: ["Доля бытовых отходов, используемых повторно"]
    help:
      ru: "Отходы, вернувшиеся в оборот после переработки, в процентах от массы всех твёрдых коммунальных отходов."
      en: "Waste put back to use after processing, as a percentage of the mass of all solid household waste."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.waste.processing-growing:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Доля переработки отходов растёт", en: "The share of waste processed is growing"}
    help:
      ru: "Да, если доля отходов, идущих в переработку, росла каждый год на протяжении трёх последних календарных лет."
      en: "Yes if the share of waste sent for processing grew every year over the last three calendar years."
    borrowable: true
  e.waste.circular-economy:
    type: yes-no
    effort: investment
    label: {ru: "Развивается экономика замкнутого цикла", en: "Promotes a circular economy"}
    help:
      ru: "Да, если власти сами бережно расходуют ресурсы, добиваются глубокой переработки и использования вторсырья и побуждают к этому бизнес."
      en: "Yes if the authorities use resources sparingly, pursue thorough recycling and the use of recycled materials, and urge business to do the same."
    borrowable: true
checks:
  - when: {e.waste.reused-pct: "> 30", e.waste.processed-pct: "<= 30"}
    id: e.waste.reused-pct
    warn:
      ru: "Повторно используется больше отходов, чем идёт в переработку. Проверьте обе доли."
      en: "More waste is reused than is sent for processing. Check both shares."
checklist:
  items:
    - {when: e.waste.safe-disposal, points: 3}
    - {when: e.waste.separate-collection, points: 2}
    - {when: {e.waste.processed-pct: "> 70"}, points: 2}
    - {when: {e.waste.reused-pct: "> 30"}, points: 2}
    - {when: e.waste.processing-growing, points: 2}
    - {when: e.waste.circular-economy, points: 2}
  sums: $sums-of-13
  otherwise: weak
