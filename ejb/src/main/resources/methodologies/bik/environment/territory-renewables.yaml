id: e.renewables
profiles: [city, region]
label: {ru: "Чистая энергия", en: "Clean energy"}
clause: "table 4.12"
weight: 5
questions:
  e.renewables.share-pct:
    type: number
    effort: investment
    label: {ru: "Доля чистой энергии", en: "Share of clean energy"}
    help:
      ru: "Доля энергии ветра, солнца, воды и недр во всём энергопотреблении. Дрова и другое возобновляемое топливо с большими выбросами CO₂ не считаются. Считается вся энергия, а не только электрическая (BIK-17)."
      en: "Wind, solar, hydro and geothermal energy as a share of all energy used. Wood and other renewable fuels that emit much CO₂ do not count. All energy counts, not electricity alone (BIK-17)."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
bands:
  list:
    - {when: {e.renewables.share-pct: ">= 65"}, value: leading}
    - {when: {e.renewables.share-pct: ">= 45"}, value: strong}
    - {when: {e.renewables.share-pct: ">= 25"}, value: normal}
    - {when: {e.renewables.share-pct: ">= 10"}, value: poor}
  otherwise: weak
checks:
  - {when: {e.renewables.share-pct: answered}, rulings: [BIK-17]}
