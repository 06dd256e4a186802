id: s.degrees
profiles: [city, region]
label: {ru: "Высшее образование", en: "Higher education"}
clause: "table 4.22"
weight: 3
questions:
  s.degrees.pct:
    type: number
    effort: slow-outcome
    label: {ru: "Доля жителей с высшим образованием", en: "Share of residents with a degree"}
    help:
      ru: "Считается среди жителей в возрасте от 25 лет."
      en: "Counted among residents aged 25 and over."
    unit: $per-cent
    range: "0..100"
    plausible: "0.7..95"
    borrowable: true
bands:
  list:
    - {when: {s.degrees.pct: ">= 50"}, value: leading}
    - {when: {s.degrees.pct: ">= 40"}, value: strong}
    - {when: {s.degrees.pct: ">= 30"}, value: normal}
    - {when: {s.degrees.pct: ">= 20"}, value: poor}
  otherwise: weak
