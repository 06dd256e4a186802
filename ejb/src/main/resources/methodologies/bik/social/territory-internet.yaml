id: s.internet
profiles: [city, region]
label: {ru: "Доступность и свобода интернета", en: "Internet access and freedom"}
clause: "table 4.19"
weight: 3
questions:
  s.internet.freedom:
    type: choice
    label: {ru: "Свобода интернета", en: "Internet freedom"}
    help:
      ru: "Статус страны по оценке Freedom House с поправкой на местные особенности. Поправку агентство делает по своей инструкции, которой у нас нет: если меняете оценку страны, объясните это в обосновании (BIK-18)."
      en: "The status that Freedom House gives the country, adjusted for local conditions. The agency adjusts it by an instruction of its own, which we lack: if you depart from the country's figure, say why in the reason (BIK-18)."
    options:
      free: {label: {ru: "Свободный", en: Free}}
      partly-free: {label: {ru: "Частично свободный", en: "Partly free"}}
      not-free: {label: {ru: "Несвободный", en: "Not free"}}
    changeable: false
    borrowable: true
  s.internet.access-pct:
    type: number
    effort: investment
    label: {ru: "Доля жителей с доступом в интернет", en: "Share of residents with internet access"}
    help:
      ru: "Считается среди жителей в возрасте от шести лет."
      en: "Counted among residents aged six and over."
    unit: $per-cent
    range: "0..100"
    plausible: "0 or 1..100"
    borrowable: true
checks:
  - {when: {s.internet.freedom: answered}, rulings: [BIK-18]}
  - when:
      any:
        - {s.internet.freedom: free, s.internet.access-pct: ">= 80, < 85"}
        - {s.internet.freedom: partly-free, s.internet.access-pct: ">= 85"}
    rulings: [BIK-9]
bands:
  list:
    - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 95"}, value: leading}
    - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 90"}, value: strong}
    - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 85"}, value: normal}
    - {when: {s.internet.freedom: [free, partly-free], s.internet.access-pct: ">= 80"}, value: poor}
  otherwise: weak
