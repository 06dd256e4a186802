id: e.plans
profiles: [city, region]
label: {ru: "Экологические планы и инновации", en: "Environmental plans and innovation"}
clause: "tables 4.9, 4.10"
weight: 4
questions:
  e.plans.innovation-incentives:
    type: yes-no
    effort: investment
    label:
      ru: "Власти стимулируют экологические инновации бизнеса"
      en: "Business is urged to adopt green innovation"
    former-labels: ["Бизнес побуждают внедрять экологические новшества"]
    help:
      ru: "Да, если власти активно выполняют планы на срок до трёх лет, которые льготами или ограничениями стимулируют бизнес внедрять природосберегающие технологии."
      en: "Yes if the authorities are actively carrying out plans of up to three years that use benefits or restrictions to move business to technology that spares nature."
  e.plans.improvement-plans:
    type: yes-no
    effort: investment
    label:
      ru: "Выполняются планы улучшения экологии"
      en: "Plans to improve the environment are under way"
    help:
      ru: "Да, если такие планы активно выполняются или при нынешних технологиях сокращать выбросы и отходы дальше трудно."
      en: "Yes if such plans are being actively carried out, or present technology makes further cuts in emissions and waste hard."
  e.plans.energy-saving:
    type: yes-no
    effort: investment
    label: {ru: "Выполняются планы энергосбережения", en: "Energy-saving plans are under way"}
    help:
      ru: "Да, если планы экономии энергии активно выполняются или при нынешних технологиях экономить дальше уже трудно."
      en: "Yes if plans to use less energy are being actively carried out, or present technology leaves little more to save."
figures:
  e.plans.density:
    label: {ru: "Плотность населения", en: "Population density"}
    unit: {ru: "чел. на км²", en: "people per km²"}
    divide: population
    by: area-km2
checklist:
  items:
    - {when: e.plans.innovation-incentives, points: 4}
    - {when: e.plans.improvement-plans, points: 3}
    - {when: {e.plans.density: {by-profile: {city: "<= 3000", region: "<= 70"}}}, points: 2}
    - {when: e.plans.energy-saving, points: 2}
  sums: $strict-sums-of-11
  otherwise: weak
