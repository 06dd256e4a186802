id: support-and-stress
label: {ru: "Поддержка и стресс-факторы", en: "Support and stress factors"}
clause: §III.10, §III.11, sections 4, 5
questions:
  support:
    type: choice
    optional: true
    default: none
    reason: true
    options: $up-to-strong
    label: {ru: "Фактор поддержки", en: "Support factor"}
    help:
      ru: "Особое преимущество компании, которое не отразили остальные ответы. Повышает уровень рейтинга."
      en: "A particular strength of the company that the other answers miss. It raises the grade."
  stress.incidents:
    type: choice
    optional: true
    default: none
    reason: true
    options: $up-to-strong
    label: {ru: "Стресс-фактор: значимые происшествия", en: "Stress factor: significant incidents"}
    help:
      ru: "За пять лет была авария с серьёзным вредом природе, конфликт с работниками или клиентами, вызвавший социальную напряжённость в регионе, либо кризис управления, нарушивший работу. Учтите масштаб, давность и принятые меры."
      en: "The last five years saw an accident that badly harmed nature, a dispute with staff or clients that unsettled a region, or a management crisis that disrupted work. Weigh the scale, the age and the response."
  stress.incidents.cause:
    type: text
    optional: true
    ignored-when: {stress.incidents: none}
    label: {ru: "Причина значимых происшествий", en: "Cause of the significant incidents"}
    help:
      ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
      en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
  stress.environmental-law:
    type: choice
    optional: true
    default: none
    reason: true
    options: $up-to-very-strong
    label: {ru: "Стресс-фактор: нарушение экологического права", en: "Stress factor: breach of environmental law"}
    help:
      ru: "В последние годы выявлены нарушения природоохранных норм, которые прямо или косвенно навредили природе."
      en: "Recent years brought to light breaches of environmental rules that harmed nature, directly or not."
  stress.environmental-law.cause:
    type: text
    optional: true
    ignored-when: {stress.environmental-law: none}
    label: {ru: "Причина нарушения экологического права", en: "Cause of the breach of environmental law"}
    help:
      ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
      en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
  stress.social-law:
    type: choice
    optional: true
    default: none
    reason: true
    options: $up-to-very-strong
    label: {ru: "Стресс-фактор: нарушение прав работников или клиентов", en: "Stress factor: breach of labour or consumer law"}
    help:
      ru: "В последние годы выявлены нарушения закона, от которых люди пострадали напрямую и очень серьёзно."
      en: "Recent years brought to light breaches of the law that hurt people directly and very badly."
  stress.social-law.cause:
    type: text
    optional: true
    ignored-when: {stress.social-law: none}
    label: {ru: "Причина нарушения прав работников или клиентов", en: "Cause of the breach of labour or consumer law"}
    help:
      ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
      en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
  stress.other:
    type: choice
    optional: true
    default: none
    reason: true
    options: $up-to-strong
    label: {ru: "Иной стресс-фактор", en: "Other stress factor"}
    help:
      ru: "Особая слабость компании, которую не отразили остальные ответы. Понижает уровень рейтинга."
      en: "A particular weakness of the company that the other answers miss. It lowers the grade."
  stress.other.cause:
    type: text
    optional: true
    ignored-when: {stress.other: none}
    label: {ru: "Причина иного стресс-фактора", en: "Cause of the other stress factor"}
    help:
      ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
      en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
