id: s.welfare
label: {ru: "Социальная защита и развитие работников", en: "Staff welfare and development"}
clause: §2.3
weight: 4
questions:
  s.welfare.medical-after-six-months:
    type: yes-no
    effort: investment
    optional: true
    label: {ru: "Медобслуживание для всех после полугода работы", en: "Medical cover for all after six months"}
    help:
      ru: "Да, если его за счёт компании получает каждый штатный работник со стажем от полугода. Тогда охват указывать не нужно."
      en: "Yes if the company pays for it for every employee with six months' service. The share covered is then not needed."
  s.welfare.medical-pct:
    type: number
    effort: investment
    range: "0..100"
    plausible: "0..100"
    unit: $per-cent
    ignored-when: s.welfare.medical-after-six-months
    label: {ru: "Охват медобслуживанием", en: "Staff with medical cover"}
    help:
      ru: "Работники, чьё медобслуживание оплачивает компания, к среднесписочной численности за последний календарный год."
      en: "Employees whose medical care the company pays for, over the average headcount of the last calendar year."
  s.welfare.pension-after-six-months:
    type: yes-no
    effort: investment
    optional: true
    label: {ru: "Пенсионная программа для всех после полугода работы", en: "Pension plan for all after six months"}
    help:
      ru: "Да, если в неё входит каждый штатный работник со стажем от полугода. Тогда охват указывать не нужно."
      en: "Yes if it takes in every employee with six months' service. The share covered is then not needed."
  s.welfare.pension-pct:
    type: number
    effort: investment
    range: "0..100"
    plausible: "0..100"
    unit: $per-cent
    ignored-when: s.welfare.pension-after-six-months
    label: {ru: "Охват пенсионными программами", en: "Staff in pension plans"}
    help:
      ru: "Участники корпоративных пенсионных программ к среднесписочной численности за последний календарный год; 0, если программ нет."
      en: "Members of company pension plans, over the average headcount of the last calendar year; 0 if there are no plans."
  s.welfare.training:
    type: choice
    effort: investment
    label: {ru: "Обучение работников", en: "Staff training"}
    help:
      ru: "Доступ к дополнительному образованию за последний календарный год."
      en: "Access to further education over the last calendar year."
    options:
      none: {label: {ru: "Обучения нет", en: "No training"}}
      as-needed:
        label: {ru: "По необходимости", en: "As needed"}
        help:
          ru: "Обучение есть, но за год его проходит не больше половины работников либо нет ни своего университета, ни договоров с учебными заведениями (ERA-14)."
          en: "There is training, but at most half of staff have it in a year, or there is neither a corporate university nor contracts with colleges (ERA-14)."
      majority:
        label: {ru: "Учится большинство", en: "Most staff are trained"}
        help:
          ru: "Нужны оба условия: ежегодно учится больше половины работников и есть свой университет или договоры с учебными заведениями."
          en: "Both are needed: over half of staff train every year, and there is a corporate university or contracts with colleges."
  s.welfare.rated-insurer:
    type: adjustment
    range: "= 0.5"
    label: {ru: "ДМС у надёжного страховщика", en: "Medical insurance from a sound insurer"}
    help:
      ru: "Не менее половины штатных работников застрахованы в компаниях с кредитным рейтингом от ruA."
      en: "At least half of employees are insured with companies rated ruA or better."
  s.welfare.other-benefits:
    type: adjustment
    range: "0..1"
    label: {ru: "Прочие льготы работникам", en: "Other staff benefits"}
    help:
      ru: "Одна общая надбавка за материальную помощь, доплату по больничным, оплату питания, проезда, связи и подобное. В методологии её размер — 1; меньшее значение оставьте для символических льгот (ERA-13)."
      en: "One overall addition for hardship grants, full sick pay, subsidised meals, travel, phones and the like. The methodology's figure is 1; less is for a token benefit (ERA-13)."
mean:
  total: 100
  of:
    - id: s.welfare.medical
      label: {ru: "Медобслуживание", en: "Medical cover"}
      clause: §2.3
      weight: 35
      bands:
        list:
          - {when: {any: [s.welfare.medical-after-six-months, {s.welfare.medical-pct: $wide-cover}]}, value: 1}
          - {when: {s.welfare.medical-pct: $partial-cover}, value: 0}
        otherwise: -1
      checks:
        - {when: {any: [{s.welfare.medical-pct: "= 25"}, {s.welfare.medical-pct: "= 80"}]}, rulings: [ERA-5]}
    - id: s.welfare.pension
      label: {ru: "Пенсионные программы", en: "Pension plans"}
      clause: §2.3
      weight: 15
      bands:
        list:
          - {when: {any: [s.welfare.pension-after-six-months, {s.welfare.pension-pct: $wide-cover}]}, value: 1}
          - {when: {s.welfare.pension-pct: $partial-cover}, value: 0}
        otherwise: -1
      checks:
        - {when: {any: [{s.welfare.pension-pct: "= 25"}, {s.welfare.pension-pct: "= 80"}]}, rulings: [ERA-5]}
    - id: s.welfare.training
      label: {ru: "Обучение", en: "Training"}
      clause: §2.3
      weight: 50
      choice: {of: s.welfare.training, values: {none: -1, as-needed: 0, majority: 1}}
adjustments: $factor-range
checks:
  - {when: {s.welfare.training: as-needed}, rulings: [ERA-14]}
  - {when: {s.welfare.other-benefits: "> 0, < 1"}, rulings: [ERA-13]}
  - when: {s.welfare.rated-insurer: "> 0", s.welfare.medical-pct: "< 50"}
    id: s.welfare.rated-insurer
    warn:
      ru: "Надбавка за ДМС предполагает полисы хотя бы у половины работников, а охват медобслуживанием меньше 50%."
      en: "The addition for medical insurance presumes that half of staff are insured, yet medical cover is below 50%."
