id: s.rights
profiles: [city, region]
label: {ru: "Права человека", en: "Human rights"}
clause: "table 4.24"
weight: 3
questions:
  s.rights.index:
    type: number
    label:
      ru: "Индекс политических и гражданских свобод"
      en: "Index of political and civil liberties"
    help:
      ru: "Оценка страны от 0 до 100 по данным Freedom House с поправкой на местные особенности. Поправку агентство делает по своей инструкции, которой у нас нет: если меняете оценку страны, объясните это в обосновании (BIK-18)."
      en: "The score from 0 to 100 that Freedom House gives the country, adjusted for local conditions. The agency adjusts it by an instruction of its own, which we lack: if you depart from the country's figure, say why in the reason (BIK-18)."
    range: "0..100"
    plausible: "0 or 1..100"
    changeable: false
    borrowable: true
bands:
  list:
    - {when: {s.rights.index: ">= 85"}, value: leading}
    - {when: {s.rights.index: ">= 71"}, value: strong}
    - {when: {s.rights.index: ">= 61"}, value: normal}
    - {when: {s.rights.index: ">= 35"}, value: poor}
  otherwise: weak
checks:
  - {when: {s.rights.index: answered}, rulings: [BIK-18]}
