id: g.strategy
label: {ru: "Стратегия развития и инвестиций", en: "Development and investment strategy"}
clause: table 10
weight: $strategy-weight
questions:
  g.strategy.plans:
    type: choice
    effort: decision
    label: {ru: "Проработанность планов", en: "Detail of plans"}
    help:
      ru: "Насколько полно планы задают операционные, инвестиционные и финансовые показатели и понятно ли, когда цель считается достигнутой."
      en: "How fully the plans set operating, investment and financial targets, and whether it is clear when a target is met."
    options:
      exhaustive:
        label: {ru: "Полные, с чёткими критериями", en: "Complete, with clear criteria"}
      general:
        label: {ru: "Общие, но с критериями", en: "General, but with criteria"}
      no-criteria:
        label: {ru: "Общие и без критериев", en: "General, with no criteria"}
      none:
        label: {ru: "Планы не представлены", en: "No plans provided"}
  g.strategy.horizon-years:
    type: number
    effort: decision
    plausible: "0..60"
    unit: {ru: "лет", en: "years"}
    label: {ru: "Горизонт планирования", en: "Planning horizon"}
    help:
      ru: "На сколько лет вперёд составлены планы. Можно указать дробное число: полгода — 0,5. Если планов нет, укажите 0."
      en: "How many years ahead the plans reach. Fractions are allowed: six months is 0.5. Give 0 if there are no plans."
  g.strategy.financial-model:
    type: choice
    effort: decision
    label: {ru: "Финансовая модель", en: "Financial model"}
    help:
      ru: "Модель, которую компания представила для оценки. Если модели нет, выберите худший ответ (NKR-11)."
      en: "The model that the company provided for the assessment. If there is none, take the worse answer (NKR-11)."
    options:
      detailed:
        label: {ru: "Подробная, с допущениями о главных показателях", en: "Detailed, with assumptions for the key figures"}
      general:
        label: {ru: "Общая, без допущений", en: "General, with no stated assumptions"}
  g.strategy.sustainability-goals:
    type: choice
    effort: slow-outcome
    label: {ru: "Цели устойчивого развития в стратегии", en: "Sustainability goals in the strategy"}
    help:
      ru: "Есть ли в стратегии такие цели и планы их достижения и удавалось ли компании выполнять подобные планы раньше."
      en: "Whether the strategy has such goals with plans to reach them, and whether the company has met such goals before."
    options:
      achieved:
        label: {ru: "Подробные планы и успешный опыт", en: "Detailed plans and a record of success"}
      little-experience:
        label: {ru: "Планы есть, опыта очень мало", en: "Plans, but very little experience"}
      no-experience:
        label: {ru: "Планы есть, опыта нет", en: "Plans, but no experience"}
      none:
        label: {ru: "Целей нет", en: "No such goals"}
  g.strategy.project-screening:
    type: choice
    effort: decision
    label: {ru: "Проверка проектов на соответствие целям устойчивого развития", en: "Screening of projects against sustainability goals"}
    help:
      ru: "Проверяет ли компания свои крупные проекты и инвестиции с точки зрения этих целей."
      en: "Whether the company tests its large projects and investments against those goals."
    options:
      all:
        label: {ru: "Проверяются все крупные проекты", en: "Every large project is screened"}
      limited:
        label: {ru: "Проверяются не все или не проверяются вовсе", en: "Only some are screened, or none"}
  g.strategy.risk-effect:
    type: adjustment
    range: "-1..1"
    step: 0.25
    unit: $points
    label: {ru: "Влияние стратегии на риски", en: "Effect of the strategy on risk"}
    help:
      ru: "Оценка повышается, если стратегия уменьшит деловые, финансовые или регуляторные риски и этим приблизит ESG-цели. Оценка снижается, если она, скорее всего, ухудшит финансовое положение и помешает этим целям: не учитывает изменений в отрасли и регулировании, строится на нереальном или устаревшем прогнозе экономики либо слишком агрессивна (очень быстрый рост, крупные поглощения)."
      en: "Credit if the strategy will lower business, financial or regulatory risk and so bring ESG goals closer. A deduction if it is likely to strain finances and those goals: it overlooks changes in the industry or its regulation, rests on an unrealistic or outdated economic outlook, or is too aggressive (very fast growth, large takeovers)."
  g.strategy.clean-research:
    type: adjustment
    range: "0..1"
    step: 0.25
    unit: $points
    label: {ru: "Разработка чистых технологий", en: "Research into clean technology"}
    help:
      ru: "Оценка повышается, если компания сама создаёт либо постоянно ищет и испытывает технологии, способные уменьшить её вред природе, и сами эти работы заметного вреда не наносят."
      en: "Credit if the company develops, or steadily seeks and tests, technology that could lessen its environmental harm, and that work does no marked harm itself."
ladder:
  start: 5
  caps:
    - {when: {g.strategy.plans: general}, cap: 3}
    - {when: {g.strategy.plans: no-criteria}, cap: 1}
    - {when: {g.strategy.plans: none}, cap: 1}
    - {when: {g.strategy.horizon-years: "< 3"}, cap: 4}
    - {when: {g.strategy.horizon-years: "< 1"}, cap: 1}
    - {when: {g.strategy.financial-model: general}, cap: 2, rulings: [NKR-11]}
    - {when: {g.strategy.sustainability-goals: little-experience}, cap: 4}
    - {when: {g.strategy.sustainability-goals: no-experience}, cap: 3}
    - {when: {g.strategy.sustainability-goals: none}, cap: 2}
    - {when: {g.strategy.project-screening: limited}, cap: 3, rulings: [NKR-7]}
adjustments: {within: "1..5", sum-within: $sub-factor-adjustment-sum, rulings: [NKR-2]}
checks:
  - when: {g.strategy.plans: none, g.strategy.sustainability-goals: achieved}
    id: g.strategy.sustainability-goals
    warn:
      ru: "Указаны подробные планы устойчивого развития, хотя никаких планов компания не представила. Проверьте оба ответа."
      en: "Detailed sustainability plans are claimed, yet the company provided no plans at all. Check both answers."
