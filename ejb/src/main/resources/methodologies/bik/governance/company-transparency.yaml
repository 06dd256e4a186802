id: g.transparency
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Прозрачность бизнеса", en: "Business transparency"}
clause: "tables 3.35, 3.36"
weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 6}}
questions:
  g.transparency.consistent:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Заявления об устойчивом развитии не расходятся с делами"
      en: "Sustainability claims match the facts"
    help:
      ru: "Да, если стратегия и публичные обещания подтверждаются действиями компании, беседами с сотрудниками и другими источниками."
      en: "Yes if the strategy and public promises are borne out by what the company does, by staff interviews and by other sources."
  g.transparency.assessed:
    type: yes-no
    effort: decision
    label:
      ru: "Работа по устойчивому развитию проходит оценку"
      en: "Sustainability work is assessed"
    help:
      ru: "Да, если проводится внешний аудит или самооценка и итоги оформлены документально."
      en: "Yes if there is an outside audit or a self-assessment, with its findings on record."
  g.transparency.esg-reports:
    type: yes-no
    effort: decision
    label:
      ru: "Ежегодно публикуется экологический и социальный отчёт"
      en: "Publishes a yearly environmental and social report"
    help:
      ru: "Да, если такой отчёт выходит хотя бы раз за календарный год."
      en: "Yes if such a report comes out at least once a calendar year."
  g.transparency.accounts:
    type: yes-no
    effort: decision
    label: {ru: "Публикуется финансовая отчётность", en: "Publishes financial statements"}
    help:
      ru: "Да, если выходит годовая отчётность с аудитом. Если закон не требует аудита или публикации, достаточно регулярной отчётности без аудита."
      en: "Yes if audited annual statements are published. Where the law requires no audit or publication, regular unaudited ones are enough."
  g.transparency.other-disclosure:
    type: yes-no
    effort: decision
    label: {ru: "Раскрываются другие важные сведения", en: "Discloses other material facts"}
    help:
      ru: "Да, если публикуются, например, аффилированные лица, конечные владельцы, существенные изменения структуры и стратегии."
      en: "Yes if it publishes, for example, affiliates, ultimate owners and major changes of structure or strategy."
  g.transparency.open-access:
    type: yes-no
    effort: decision
    label: {ru: "Отчётность легко найти на сайте", en: "Reports are easy to find on the website"}
    help:
      ru: "Да, если отчёты открыты без регистрации и находятся поиском по сайту или не дальше трёх переходов от главной страницы."
      en: "Yes if reports need no sign-up and are found by the site search or within three clicks of the home page."
checks:
  - when: {g.transparency.open-access: true, g.transparency.esg-reports: false, g.transparency.accounts: false}
    id: g.transparency.open-access
    warn:
      ru: "Отчётность названа доступной, но ни финансовые, ни экологические и социальные отчёты не публикуются. Проверьте ответы."
      en: "Reports are said to be easy to find, yet neither financial nor environmental and social ones are published. Check the answers."
checklist:
  items:
    - {when: g.transparency.consistent, points: 3}
    - {when: g.transparency.assessed, points: 2}
    - {when: g.transparency.esg-reports, points: 2}
    - {when: g.transparency.accounts, points: 2}
    - {when: g.transparency.other-disclosure, points: 2}
    - {when: g.transparency.open-access, points: 2}
  sums: $sums-of-13
  otherwise: weak
