id: e.water
profiles: [city, region]
label: {ru: "Воздействие на воду", en: "Impact on water"}
clause: "tables 4.2, 4.3"
weight: 4
questions:
  e.water.use-m3-per-head:
    type: number
    effort: slow-outcome
    plausible: "1..50000"
    label: {ru: "Расход пресной воды на жителя", en: "Fresh water used per head"}
    help:
      ru: "Вся пресная вода, использованная за год на любые нужды, делённая на число жителей."
      en: "All fresh water used in a year for any purpose, divided by the population."
    unit: {ru: "м³ в год", en: "m³ a year"}
    borrowable: true
  e.water.untreated-pct:
    type: number
    effort: investment
    label: {ru: "Доля недостаточно очищенных стоков", en: "Share of under-treated waste water"}
    help:
      ru: "Недостаточно очищенные сточные воды в процентах от всех стоков."
      en: "Insufficiently treated waste water as a percentage of all waste water."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.water.untreated-falling:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Сброс недостаточно очищенных сточных вод сокращается"
      en: "Under-treated waste water is falling"
    former-labels: ["Недостаточно очищенных стоков становится меньше"]
    help:
      ru: "Да, если их объём на жителя явно снижался на протяжении трёх последних календарных лет."
      en: "Yes if its volume per head has clearly fallen over the last three calendar years."
    borrowable: true
  e.water.microbial-fail-pct:
    type: number
    effort: investment
    label:
      ru: "Доля проб воды, не отвечающих нормативам по микробиологическим показателям"
      en: "Share of water samples failing microbial tests"
    former-labels: ["Доля проб воды, плохих по микробиологии"]
    help:
      ru: "Пробы из систем централизованного водоснабжения, не отвечающие местным микробиологическим нормативам, в процентах от всех проб."
      en: "Mains water samples that break the local microbiological standards, as a percentage of all samples."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
  e.water.chemical-fail-pct:
    type: number
    effort: investment
    label:
      ru: "Доля проб воды, не отвечающих нормативам по санитарно-химическим показателям"
      en: "Share of water samples failing chemical tests"
    former-labels: ["Доля проб воды, плохих по химическому составу"]
    help:
      ru: "Пробы из систем централизованного водоснабжения, не отвечающие местным санитарно-химическим нормативам, в процентах от всех проб."
      en: "Mains water samples that break the local sanitary and chemical standards, as a percentage of all samples."
    unit: $per-cent
    range: "0..100"
    plausible: "0..100"
    borrowable: true
checklist:
  items:
    - {when: {e.water.use-m3-per-head: "< 130"}, points: 3}
    - {when: {e.water.untreated-pct: "<= 0.4"}, points: 2}
    - {when: e.water.untreated-falling, points: 2}
    - {when: {e.water.microbial-fail-pct: "<= 1"}, points: 2}
    - {when: {e.water.chemical-fail-pct: "<= 20"}, points: 2}
  sums: $sums-of-11
  otherwise: weak
