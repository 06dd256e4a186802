id: e.plans
profiles: [industrial, non-polluting]
label: {ru: "Экологические планы и инновации", en: "Environmental plans and innovation"}
clause: "tables 3.6, 3.7"
weight: 4
questions:
  e.plans.active-plans:
    type: yes-no
    effort: investment
    label:
      ru: "Выполняются планы снижения вреда природе"
      en: "Plans to cut environmental harm are under way"
    help:
      ru: "Да, если компания активно выполняет или уже выполнила планы на срок до трёх лет по сокращению выбросов и отходов либо выполняет планы улучшения экологической обстановки в регионе или стране."
      en: "Yes if the company is actively carrying out, or has carried out, plans of up to three years to cut emissions and waste, or is carrying out plans to improve the environment of its region or country."
  e.plans.completed-plans:
    type: yes-no
    effort: investment
    label:
      ru: "Вред природе уже сведён к минимуму"
      en: "Environmental harm is already at its minimum"
    help:
      ru: "Да, если планы выполнены и сокращать выбросы и отходы дальше трудно либо деятельность вовсе не вредит природе."
      en: "Yes if the plans are complete and further cuts in emissions and waste are hard to make, or operations do no harm at all."
  e.plans.campaigns:
    type: yes-no
    effort: decision
    label:
      ru: "Регулярное участие в экологических акциях"
      en: "Takes part in environmental campaigns regularly"
    help:
      ru: "Да, если компания чаще двух раз за календарный год участвует в проектах по охране природы и устойчивому развитию и привлекает к ним других."
      en: "Yes if the company joins and promotes conservation or sustainability projects more than twice a calendar year."
  e.plans.iso-14001:
    type: yes-no
    effort: investment
    label: {ru: "Есть сертификат ISO 14001", en: "Certified to ISO 14001"}
    help:
      ru: "Да, если система экологического менеджмента сертифицирована по ISO 14001:2015 или равнозначному национальному стандарту."
      en: "Yes if the environmental management system is certified to ISO 14001:2015 or its national equivalent."
  e.plans.energy-saving:
    type: yes-no
    effort: investment
    label: {ru: "Выполняются планы энергосбережения", en: "Energy-saving plans are under way"}
    help:
      ru: "Да, если планы экономии энергии активно выполняются или при нынешних технологиях экономить дальше уже трудно. Экономия от спада деятельности не считается."
      en: "Yes if plans to use less energy are being actively carried out, or present technology leaves little more to save. Savings from shrinking activity do not count."
  e.plans.weight-multiplier:
    type: number
    profiles: [industrial]
    label: {ru: "Множитель веса: экологические планы", en: "Weight multiplier: environmental plans"}
    help: $multiplier-help
    range: "1..2"
    optional: true
    default: 1
    changeable: false
checklist:
  items:
    - {when: e.plans.active-plans, points: 3}
    - {when: e.plans.completed-plans, points: 2}
    - {when: e.plans.campaigns, points: 2}
    - {when: e.plans.iso-14001, points: 2}
    - {when: e.plans.energy-saving, points: 2}
  sums: $sums-of-11
  otherwise: weak
