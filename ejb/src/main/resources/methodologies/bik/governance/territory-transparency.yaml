id: g.transparency
profiles: [city, region]
label: {ru: "Открытость власти", en: "Openness of government"}
clause: "tables 4.34, 4.35"
weight: 5
questions:
  g.transparency.open-government:
    type: yes-no
    effort: decision
    label: {ru: "Органы власти работают открыто", en: "The authorities work openly"}
    help:
      ru: "Да, если открытость высока: руководящие вакансии публикуются и замещаются по конкурсу, доходы и имущество руководителей раскрываются."
      en: "Yes if openness is high: senior posts are advertised and filled by competition, and senior officials disclose their income and property."
    borrowable: true
  g.transparency.esg-reports:
    type: yes-no
    effort: decision
    label:
      ru: "Ежегодно публикуется экологический и социальный отчёт"
      en: "Publishes a yearly environmental and social report"
    help:
      ru: "Да, если такой отчёт выходит хотя бы раз за календарный год и доступен всем."
      en: "Yes if such a report comes out at least once a calendar year and is open to all."
    borrowable: true
  g.transparency.budget-process:
    type: yes-no
    effort: decision
    label: {ru: "Бюджетный процесс прозрачен", en: "The budget process is transparent"}
    help:
      ru: "Да, если сведения о рассмотрении, принятии и исполнении бюджета публикуются постоянно."
      en: "Yes if the debate, adoption and execution of the budget are regularly published."
    borrowable: true
  g.transparency.other-disclosure:
    type: yes-no
    effort: decision
    label: {ru: "Раскрываются другие важные сведения", en: "Discloses other material facts"}
    help:
      ru: "Да, если публикуются, например, предстоящие кадровые изменения и меры против коррупции."
      en: "Yes if it publishes, for example, coming changes of personnel and measures against corruption."
    borrowable: true
  g.transparency.consistent:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Заявления об устойчивом развитии не расходятся с делами"
      en: "Sustainability claims match the facts"
    help:
      ru: "Да, если стратегия и публичные обещания подтверждаются действиями властей и доступными источниками."
      en: "Yes if the strategy and public promises are borne out by what the authorities do and by available sources."
    borrowable: true
  g.transparency.procurement:
    type: yes-no
    effort: decision
    label: {ru: "Закупки прозрачны и ответственны", en: "Procurement is open and responsible"}
    help:
      ru: "Да, если отчёты о государственных закупках открыты, а сами закупки сводят к минимуму вред природе и не вредят обществу и экономике."
      en: "Yes if reports on public procurement are open, and purchases keep harm to nature at a minimum and do none to society or the economy."
    borrowable: true
checklist:
  items:
    - {when: g.transparency.open-government, points: 3}
    - {when: g.transparency.esg-reports, points: 2}
    - {when: g.transparency.budget-process, points: 2}
    - {when: g.transparency.other-disclosure, points: 2}
    - {when: g.transparency.consistent, points: 2}
    - {when: g.transparency.procurement, points: 2}
  sums: $sums-of-13
  otherwise: weak
