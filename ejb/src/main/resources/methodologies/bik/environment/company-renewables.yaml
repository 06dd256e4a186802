id: e.renewables
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Возобновляемая энергия", en: "Renewable energy"}
clause: "table 3.10"
weight: {by-profile: {industrial: 4, "non-polluting, office": 6, financial: 6}}
questions:
  e.renewables.share-pct:
    type: number
    effort: investment
    label: {ru: "Доля возобновляемой энергии", en: "Share of renewable energy"}
    help:
      ru: "Доля возобновляемых источников во всей потреблённой энергии. Для покупного электричества и тепла берите структуру мощностей их конечного производителя. Считается вся энергия, а не только электрическая (BIK-17)."
      en: "Renewable sources as a share of all energy used. For bought power and heat, use the capacity mix of their final producer. All energy counts, not electricity alone (BIK-17)."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
bands:
  list:
    - {when: {e.renewables.share-pct: ">= 65"}, value: leading}
    - {when: {e.renewables.share-pct: ">= 45"}, value: strong}
    - {when: {e.renewables.share-pct: ">= 25"}, value: normal}
    - {when: {e.renewables.share-pct: ">= 10"}, value: poor}
  otherwise: weak
checks:
  - {when: {e.renewables.share-pct: answered}, rulings: [BIK-17]}
