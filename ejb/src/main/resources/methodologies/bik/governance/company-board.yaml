id: g.board
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Совет директоров и руководство", en: "Board and executives"}
clause: "tables 3.31, 3.32"
weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 8}}
questions:
  g.board.pursues-goals:
    type: yes-no
    effort: decision
    label:
      ru: "Совет и руководство добиваются целей устойчивого развития"
      en: "Board and executives pursue sustainability goals"
    help:
      ru: "Да, если они на деле проводят эти цели в жизнь, а решения готовят и женщины, и мужчины."
      en: "Yes if they put these goals into practice, and both women and men take part in the decisions."
  g.board.stable:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Состав руководства стабилен", en: "The leadership is stable"}
    help:
      ru: "Да, если состав меняется не чаще раза за календарный год, без ущерба работе и развитию, и в нём есть женщины и мужчины."
      en: "Yes if it changes at most once a calendar year, with no harm to operations or growth, and includes both women and men."
  g.board.reputable:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Руководство компетентно и имеет безупречную репутацию"
      en: "Leaders are competent and reputable"
    former-labels: ["Руководство компетентно и с чистой репутацией"]
    help:
      ru: "Да, если ничто не порочит руководителей и владельцев, а квалификация совета или руководства высока."
      en: "Yes if nothing discredits the leaders and owners, and the board or executives are highly competent."
  g.board.pay-linked:
    type: yes-no
    effort: decision
    label:
      ru: "Вознаграждение руководства зависит от результатов"
      en: "Executive pay depends on results"
    help:
      ru: "Да, если основная часть вознаграждения напрямую привязана к результатам компании."
      en: "Yes if most of their pay is tied directly to the results of the company."
  g.board.no-interference:
    type: yes-no
    label: {ru: "Владельцы не превышали полномочий", en: "Owners have not overstepped their powers"}
    help:
      ru: "Да, если за три последних календарных года такое вмешательство не вредило ни другим владельцам, ни финансам компании."
      en: "Yes if no such interference hurt other owners or the finances of the company in the last three calendar years."
    changeable: false
checks:
  - when: {g.board.reputable: true, g.reputation.no-corruption: false}
    id: g.board.reputable
    warn:
      ru: "Репутация руководства названа безупречной, хотя известны коррупционные скандалы или хищения. Проверьте оба ответа."
      en: "The leaders are called reputable, yet corruption or embezzlement is known. Check both answers."
checklist:
  items:
    - {when: g.board.pursues-goals, points: 3}
    - {when: g.board.stable, points: 2}
    - {when: g.board.reputable, points: 3}
    - {when: g.board.pay-linked, points: 2}
    - {when: g.board.no-interference, points: 1}
  sums: $sums-of-11
  otherwise: weak
  gaps: {10: BIK-3}
