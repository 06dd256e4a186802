id: s.benefits
label: {ru: "Социальный пакет", en: "Benefits"}
questions:
  s.benefits.spend:
    type: number
    plausible: $any-total
    label: {ru: "Расходы на социальный пакет", en: "Spending on benefits"}
    help:
      ru: "Медицинское страхование и социальные программы для работников за отчётный год."
      en: "Medical insurance and social programmes for staff in the reporting year."
    unit: $money
  s.benefits.items:
    type: list
    label: {ru: "Состав социального пакета", en: "Benefits offered"}
    help:
      ru: "Отметьте всё, что получают работники. Пустой список даёт минимальный балл, а вопрос без ответа — 0."
      en: "Tick all that staff receive. An empty list earns the lowest band, and no answer earns 0."
    options:
      medical: {label: {ru: "Добровольное медицинское страхование", en: "Private medical insurance"}}
      pension: {label: {ru: "Пенсионная программа", en: "A company pension"}}
      sanatorium: {label: {ru: "Путёвки в санатории", en: "Stays at health resorts"}}
      extra-leave: {label: {ru: "Дополнительные дни отпуска", en: "Extra days of leave"}}
      life-insurance: {label: {ru: "Страховка жизни и здоровья", en: "Life and health cover"}}
      financial-aid: {label: {ru: "Выплаты в трудных ситуациях", en: "Hardship payments"}}
      housing: {label: {ru: "Помощь с жильём или ипотекой", en: "Help with housing or a mortgage"}}
      relocation: {label: {ru: "Оплата переезда", en: "Relocation support"}}
      meals: {label: {ru: "Оплата питания", en: "Paid meals"}}
      transport: {label: {ru: "Оплата проезда", en: "Paid travel to work"}}
      phone: {label: {ru: "Оплата связи", en: "Paid phone bills"}}
      partner-discounts: {label: {ru: "Скидки у партнёров", en: "Discounts from partners"}}
      sport: {label: {ru: "Занятия спортом", en: "Sport"}}
      retiree-support: {label: {ru: "Забота о вышедших на пенсию", en: "Support for retired staff"}}
      kindergarten: {label: {ru: "Места в детском саду", en: "Kindergarten places"}}
      sick-pay: {label: {ru: "Доплата по больничному", en: "Sick pay above the legal level"}}
      loans: {label: {ru: "Займы на льготных условиях", en: "Loans on easy terms"}}
      education: {label: {ru: "Помощь молодым работникам с учёбой", en: "Study support for young staff"}}
mean:
  - id: s.benefits.per-head
    label: {ru: "Расходы на социальный пакет на работника", en: "Benefit spend per head"}
    z-score: {of: [s.benefits.spend], per: [headcount], better: more, among: $cohort}
  - id: s.benefits.breadth
    label: {ru: "Число льгот", en: "Number of benefits"}
    count:
      of: s.benefits.items
      points:
        - {items: "0..3", value: 33}
        - {items: "4..6", value: 50}
        - {items: "7..10", value: 70}
        - {items: "> 10", value: 100}
figures:
  s.benefits.spend.ratio:
    label:
      ru: "Расходы на социальный пакет к выручке"
      en: "Spending on benefits over revenue"
    divide: s.benefits.spend
    by: revenue
checks:
  - when: {s.benefits.spend.ratio: "> 1"}
    id: s.benefits.spend
    code: implausible
    warn:
      ru: "Расходы на социальный пакет больше выручки, что маловероятно. Возможно, выручка указана в тысячах или миллионах, а расходы нет. В расчёт они взяты как указаны."
      en: "Spending on benefits exceeds revenue, which is hardly possible. Revenue may be in thousands or millions while spending is not. It was scored as given."
