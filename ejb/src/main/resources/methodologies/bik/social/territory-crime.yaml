id: s.crime
profiles: [city, region]
label: {ru: "Преступность", en: Crime}
clause: "table 4.23"
weight: 3
questions:
  s.crime.index:
    type: number
    effort: slow-outcome
    plausible: "0..3000"
    label: {ru: "Индекс насильственных преступлений", en: "Violent crime index"}
    help:
      ru: "Показатель Violent Crime Rate для страны по данным World Population Review. Его можно уточнить для города или региона по национальной статистике."
      en: "The Violent Crime Rate of the country according to World Population Review. It may be adjusted to the city or region from national statistics."
    borrowable: true
checks:
  - {when: {any: [{s.crime.index: "= 2.8"}, {s.crime.index: "= 6.2"}, {s.crime.index: "= 9.5"}, {s.crime.index: "= 13.5"}]}, rulings: [BIK-8]}
bands:
  list:
    - {when: {s.crime.index: "< 2.8"}, value: leading}
    - {when: {s.crime.index: "< 6.2"}, value: strong}
    - {when: {s.crime.index: "< 9.5"}, value: normal}
    - {when: {s.crime.index: "< 13.5"}, value: poor}
  otherwise: weak
