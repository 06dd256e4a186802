id: s.safety
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Охрана труда", en: "Safety at work"}
clause: "tables 3.17, 3.18"
weight: {by-profile: {industrial: 5, "non-polluting, office": 5, financial: 4}}
questions:
  s.safety.low-risk:
    type: yes-no
    label: {ru: "Работа по своей природе безопасна", en: "The work is low-risk by nature"}
    help:
      ru: "Да, если сам род деятельности почти не угрожает жизни и здоровью: прежде всего услуги, ИТ, медицина, образование."
      en: "Yes if the line of business itself poses almost no risk to life and health: chiefly services, IT, medicine and education."
    changeable: false
  s.safety.rules:
    type: yes-no
    effort: decision
    label:
      ru: "Правила безопасности приняты и соблюдаются"
      en: "Safety rules exist and are followed"
    help:
      ru: "Да, если правила отвечают особенностям работы, сводят риски для сотрудников к минимуму и выполняются."
      en: "Yes if the rules suit the work, keep risks to staff at a minimum and are obeyed."
  s.safety.no-deaths:
    type: yes-no
    label: {ru: "Не было гибели сотрудников", en: "No employee has died at work"}
    help:
      ru: "Да, если за всё время существования компании никто из сотрудников не погиб из-за несчастного случая или аварии."
      en: "Yes if no employee has been killed in an accident in the whole history of the company."
    changeable: false
  s.safety.no-disability:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "За год не было травм с длительной нетрудоспособностью"
      en: "No long injury absence in the last year"
    former-labels: ["За год не было травм с долгой нетрудоспособностью"]
    help:
      ru: "Да, если в последнем календарном году несчастные случаи и аварии никого не лишили трудоспособности больше чем на пять календарных дней."
      en: "Yes if no accident in the last calendar year left anyone unable to work for over five calendar days."
  s.safety.ltifr:
    type: number
    effort: slow-outcome
    plausible: "0..100"
    label:
      ru: "Частота травматизма (LTIFR)"
      en: "Lost-time injury frequency (LTIFR)"
    former-labels: ["Частота травм (LTIFR)"]
    help:
      ru: "Число травм на миллион отработанных часов. Считаются травмы, из-за которых человек не работал больше 24 часов, стал инвалидом или погиб."
      en: "Injuries per million hours worked. An injury counts if it kept someone off work for over 24 hours, or caused lasting disability or death."
    unit: {ru: "на 1 млн часов", en: "per million hours"}
checks:
  - when: {s.safety.ltifr: "= 0", s.safety.no-disability: false}
    id: s.safety.ltifr
    warn:
      ru: "Частота травм равна нулю, хотя за год были травмы с длительной нетрудоспособностью. Проверьте оба ответа."
      en: "The injury frequency is zero, yet there was a long injury absence in the last year. Check both answers."
checklist:
  items:
    - {when: s.safety.low-risk, points: 3}
    - {when: s.safety.rules, points: 2}
    - {when: s.safety.no-deaths, points: 2}
    - {when: s.safety.no-disability, points: 2}
    - {when: {s.safety.ltifr: "< 0.2"}, points: 2}
  sums: $sums-of-11
  otherwise: weak
