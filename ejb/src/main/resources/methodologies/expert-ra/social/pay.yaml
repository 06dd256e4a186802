id: s.pay
label: {ru: "Оплата труда", en: "Pay"}
clause: §2.2
weight: 3
questions:
  s.pay.ratio:
    type: number
    effort: investment
    plausible: "0.1..10"
    label: {ru: "Зарплата относительно отрасли в регионе", en: "Pay relative to the industry in the region"}
    help:
      ru: "Средняя зарплата в компании за последний год, делённая на среднюю по отрасли в регионе: 1,1 значит на 10% выше."
      en: "The company's average pay over the last year, divided by the industry's average in the region: 1.1 means 10% higher."
  s.pay.indexation:
    type: choice
    effort: investment
    label: {ru: "Индексация зарплаты", en: "Indexation of pay"}
    help: {ru: "Как часто зарплату повышают вслед за инфляцией.", en: "How often pay is raised to follow inflation."}
    options:
      rare: {label: {ru: "Реже раза в три года или без графика", en: "Less than every three years, or unscheduled"}}
      other: {label: {ru: "Промежуточный случай", en: "In between"}}
      yearly: {label: {ru: "Не реже раза в год для более чем половины работников", en: "At least yearly, for over half of staff"}}
  s.pay.bonus-system:
    type: yes-no
    effort: decision
    label: {ru: "Система премий и доплат", en: "System of bonuses and allowances"}
    help:
      ru: "Да, если условия выплат ясны, а для более чем половины работников установлена и периодичность премий."
      en: "Yes if the criteria are clear, and over half of staff have a set schedule of bonuses."
  s.pay.tax-evasion:
    type: adjustment
    range: "-1..0"
    label: {ru: "Уклонение от зарплатных налогов", en: "Evasion of payroll taxes"}
    help:
      ru: "Надёжно известно, что компания недоплачивает налоги и взносы за работников."
      en: "The company is reliably known to dodge taxes and contributions for its staff."
  s.pay.high-pay-gap:
    type: adjustment
    range: "-1..0"
    label: {ru: "Большой разрыв в оплате", en: "Wide pay gap"}
    help:
      ru: "Средняя зарплата высшего руководства больше 2,5 медианных зарплат по компании."
      en: "Top managers' average pay is more than 2.5 times the company's median."
  s.pay.low-pay-gap:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Малый разрыв в оплате", en: "Narrow pay gap"}
    help:
      ru: "Средняя зарплата высшего руководства не больше двух медианных зарплат по компании."
      en: "Top managers' average pay is at most twice the company's median."
  s.pay.above-inflation:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Индексация выше инфляции", en: "Indexation above inflation"}
    help:
      ru: "Зарплаты проиндексированы сильнее, чем выросли потребительские цены за тот же год."
      en: "Pay was indexed by more than consumer prices rose in the same year."
  s.pay.labour-sanctions:
    type: adjustment
    range: "-2..0"
    label: {ru: "Санкции за нарушение трудового права", en: "Sanctions under labour law"}
    help:
      ru: "Например, по статье 5.27 КоАП РФ. Учтите тяжесть и давность нарушений и то, как быстро их устраняют."
      en: "Such as under article 5.27 of Russia's Code of Administrative Offences. Weigh how grave and recent the breaches are, and how fast they are put right."
mean:
  total: 100
  of:
    - id: s.pay.ratio
      label: {ru: "Уровень зарплаты", en: "Level of pay"}
      clause: §2.2
      weight: 50
      line: {of: s.pay.ratio, from: 0.7, to: 1.3, gives: "-1..1"}
    - id: s.pay.indexation
      label: {ru: "Индексация", en: "Indexation"}
      clause: §2.2
      weight: 30
      choice: {of: s.pay.indexation, values: {rare: -1, other: 0, yearly: 1}}
    - id: s.pay.bonus-system
      label: {ru: "Премии и доплаты", en: "Bonuses and allowances"}
      clause: §2.2
      weight: 20
      choice: {of: s.pay.bonus-system, values: {no: 0, yes: 1}}
adjustments: $factor-range
checks:
  - {when: {s.pay.labour-sanctions: "< -1"}, rulings: [ERA-2]}
  - when: {s.pay.high-pay-gap: "< 0", s.pay.low-pay-gap: "> 0"}
    id: s.pay.low-pay-gap
    code: contradiction
    refuse:
      ru: "Указаны сразу малый (s.pay.low-pay-gap) и большой (s.pay.high-pay-gap) разрыв в оплате. Допускается только одна из этих корректировок."
      en: "Both a narrow pay gap (s.pay.low-pay-gap) and a wide one (s.pay.high-pay-gap) were given. Only one of these adjustments is allowed."
