# The section on sources of information.
- id: questionnaire
  profiles: [non-financial, financial]
  label:
    ru: "Заполненная анкета"
    en: "The completed questionnaire"
- id: charter
  profiles: [non-financial, financial]
  label:
    ru: "Действующий устав"
    en: "The current charter"
- id: organisation
  profiles: [non-financial, financial]
  label:
    ru: "Схема организационной структуры"
    en: "The organisation chart"
- id: ownership
  profiles: [non-financial, financial]
  label:
    ru: "Структура собственности с бенефициарами: текущая и за два предыдущих года"
    en: "The ownership structure with its beneficiaries, now and for the two years before"
- id: ifrs
  profiles: [non-financial, financial]
  label:
    ru: "Отчётность по МСФО за три года: аудированная годовая и промежуточная"
    en: "Three years of IFRS statements, audited annual and interim"
- id: national-accounts
  profiles: [non-financial, financial]
  label:
    ru: "Годовая отчётность по РСБУ за три года с заключением аудитора или отметкой налогового органа"
    en: "Three years of annual accounts to Russian standards, audited or stamped by the tax office"
- id: group
  profiles: [non-financial, financial]
  label:
    ru: "Состав группы, роли её компаний и потоки товаров и денег между ними"
    en: "The group's members, their roles, and the flows of goods and money among them"
- id: governance
  profiles: [non-financial, financial]
  label:
    ru: "Документы о корпоративном управлении и управлении рисками, включая акционерные соглашения"
    en: "Documents on governance and risk management, shareholders' agreements included"
- id: strategy
  profiles: [non-financial, financial]
  label:
    ru: "Стратегия развития с целями устойчивого развития"
    en: "The development strategy, with its sustainability goals"
- id: sustainability-reports
  profiles: [non-financial, financial]
  label:
    ru: "Отчёты об устойчивом развитии и их внешнее заверение"
    en: "Sustainability reports, and their outside assurance"
- id: environmental-risk
  profiles: [non-financial, financial]
  label:
    ru: "Стандарты экологической безопасности и заключения независимой экологической экспертизы"
    en: "Environmental safety standards, and independent environmental reviews"
- id: bonds
  profiles: [non-financial, financial]
  label:
    ru: "Эмиссионные документы зелёных, социальных и подобных облигаций"
    en: "The documents of green, social and similar bonds"
- id: statistics
  profiles: [government]
  label:
    ru: "Официальная статистика по территории"
    en: "Official statistics on the territory"
- id: development-reports
  profiles: [government]
  label:
    ru: "Отчёты и прогнозы социально-экономического развития"
    en: "Reports and forecasts of social and economic development"
- id: budget-reports
  profiles: [government]
  label:
    ru: "Отчёты и балансы исполнения бюджета за три года и прогноз бюджета на три года"
    en: "Three years of budget execution reports and balance sheets, and a three-year budget forecast"
- id: budget
  profiles: [government]
  label:
    ru: "Бюджет на текущий год со всеми изменениями"
    en: "This year's budget, with every amendment"
- id: public-companies
  profiles: [government]
  label:
    ru: "Бухгалтерская отчётность компаний государственного сектора с пояснениями"
    en: "The accounts of public-sector companies, with their notes"
- id: environmental-reviews
  profiles: [government]
  label:
    ru: "Заключения экологической экспертизы и другие технические заключения"
    en: "Environmental reviews and other technical opinions"
