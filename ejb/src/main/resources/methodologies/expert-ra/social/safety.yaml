id: s.safety
label: {ru: "Охрана труда", en: "Health and safety at work"}
clause: §2.5
weight: 3
questions:
  s.safety.industry-risk:
    type: choice
    changeable: false
    label: {ru: "Опасность отрасли для работников", en: "Danger of the industry to workers"}
    help:
      ru: "Оценивается риск для жизни и здоровья, свойственный отрасли, а не самой компании."
      en: "The risk to life and health that comes with the industry, not with this company."
    options:
      elevated: {label: {ru: "Повышенная", en: "Elevated"}}
      other: {label: {ru: "Обычная", en: "Ordinary"}}
      minimal: {label: {ru: "Минимальная", en: "Minimal"}}
  s.safety.policy:
    type: choice
    effort: decision
    label: {ru: "Организация охраны труда", en: "Safety arrangements"}
    help:
      ru: "Выберите лучший из вариантов, которому компания соответствует."
      en: "Choose the best description that the company meets."
    options:
      other: {label: {ru: "Нет ни чётких правил, ни тренингов", en: "Neither clear rules nor training"}}
      requirements:
        label: {ru: "Чёткие правила", en: "Clear rules"}
        help:
          ru: "Их соблюдение сводит риск к минимуму, возможному для такой работы."
          en: "Following them brings risk as low as such work allows."
      training:
        label: {ru: "Регулярные тренинги", en: "Regular training"}
        help:
          ru: "Занятия по безопасности охватывают риски, свойственные работе сотрудников."
          en: "Safety sessions cover the hazards of the staff's own jobs."
  s.safety.deaths-per-10k:
    type: number
    plausible: "0..1000"
    changeable: false
    unit: {ru: "на 10 000 работников", en: "per 10,000 staff"}
    label:
      ru: "Несчастные случаи со смертельным исходом"
      en: "Fatal accidents at work"
    former-labels: ["Смертность на производстве", "Deaths at work"]
    help:
      ru: "Смертельные несчастные случаи и аварии за последний полный календарный год в расчёте на 10 000 работников. Считайте случаи, а не погибших."
      en: "Fatal accidents in the last full calendar year, per 10,000 staff. Count the accidents, not those who died."
  s.safety.death-free-five-years:
    type: yes-no
    changeable: false
    label: {ru: "Пять лет без гибели работников", en: "Five years with no death at work"}
    help:
      ru: "Да, если за последние пять лет на производстве никто не погиб."
      en: "Yes if nobody has died at work in the last five years."
  s.safety.ltifr:
    type: number
    effort: slow-outcome
    plausible: "0..100"
    unit: {ru: "на 1 млн часов", en: "per million hours"}
    label: {ru: "Частота травматизма (LTIFR)", en: "Lost-time injury frequency (LTIFR)"}
    help:
      ru: "Обычно это число травм с потерей трудоспособности на миллион отработанных часов. Берётся за последний полный календарный год."
      en: "Usually the number of lost-time injuries per million hours worked. Take the last full calendar year."
  s.safety.ohsas:
    type: adjustment
    range: "0..0.25"
    label: {ru: "Сертификат OHSAS 18001", en: "OHSAS 18001 certificate"}
    help:
      ru: "Засчитывается и национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
      en: "A national equivalent will do. The certifier must be reputable, for instance accredited by the state or by an IAF member."
mean:
  total: 100
  of:
    - id: s.safety.industry-risk
      label: {ru: "Отраслевой риск", en: "Industry risk"}
      clause: §2.5
      weight: 25
      choice: {of: s.safety.industry-risk, values: {elevated: -1, other: 0, minimal: 1}}
    - id: s.safety.policy
      label: {ru: "Организация охраны труда", en: "Safety arrangements"}
      clause: §2.5
      weight: 25
      choice: {of: s.safety.policy, values: {other: -1, requirements: 0, training: 1}}
    - id: s.safety.accidents
      label: {ru: "Несчастные случаи", en: "Accidents"}
      clause: §2.5
      weight: 50
      lowest:
        - id: s.safety.deaths
          label: {ru: "Гибель работников", en: "Deaths"}
          clause: §2.5
          bands:
            list:
              - {when: s.safety.death-free-five-years, value: 1}
              - {when: {s.safety.deaths-per-10k: "< 0.75"}, value: 0}
            otherwise: -1
        - id: s.safety.injuries
          label: {ru: "Травматизм", en: "Injuries"}
          clause: §2.5
          questions:
            s.safety.ltifr-trend:
              type: adjustment
              range: "-1..1"
              label: {ru: "Динамика LTIFR", en: "Trend of LTIFR"}
              help:
                ru: "Для травмоопасных отраслей, где общие пороги не показательны (строительство, сельское хозяйство, транспорт): поправка по изменению LTIFR за пять лет."
                en: "For injury-prone industries that the common benchmarks do not suit (building, farming, transport): a correction by how LTIFR has moved over five years."
          line: {of: s.safety.ltifr, from: 0.75, to: 0.25, gives: "-1..1"}
          adjustments: $factor-range
          rulings: [ERA-7]
adjustments: $factor-range
checks:
  - when: {s.safety.death-free-five-years: true, s.safety.deaths-per-10k: "> 0"}
    id: s.safety.deaths-per-10k
    code: contradiction
    refuse:
      ru: "Указана гибель работников за последний год и одновременно пять лет без гибели (s.safety.death-free-five-years). При таком ответе допускается только 0."
      en: "Deaths were given for the last year, along with five years free of them (s.safety.death-free-five-years). With that answer only 0 is allowed."
