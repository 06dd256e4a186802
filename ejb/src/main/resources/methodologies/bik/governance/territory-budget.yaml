id: g.budget
profiles: [city, region]
label: {ru: "Управление бюджетом", en: "Budget management"}
clause: "tables 4.30, 4.31"
weight: 5
questions:
  g.budget.revenue-on-plan:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Доходы бюджета близки к плану", en: "Budget revenue is close to plan"}
    help:
      ru: "Да, если доходы отклонялись от плана в любую сторону не больше чем на 10% на протяжении трёх последних календарных лет."
      en: "Yes if revenue has stayed within 10% of plan either way over the last three calendar years."
    borrowable: true
  g.budget.spending-on-plan:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Расходы бюджета близки к плану", en: "Budget spending is close to plan"}
    help:
      ru: "Да, если расходы превышали план не больше чем на 10% (при чрезвычайных событиях и внешних шоках — на 30%) на протяжении трёх последних календарных лет."
      en: "Yes if spending has exceeded plan by at most 10% (30% in an emergency or outside shock) over the last three calendar years."
    borrowable: true
  g.budget.efficiency:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Эффективность бюджетных расходов растёт"
      en: "The budget is spent ever more efficiently"
    former-labels: ["Бюджет расходуется всё эффективнее"]
    help:
      ru: "Да, если за три последних календарных года отдача от бюджетных средств заметно выросла, например благодаря совершенствованию закупок, сокращению аппарата или цифровизации."
      en: "Yes if public money has gone markedly further over the last three calendar years, for example through better procurement, a leaner staff or IT."
    borrowable: true
  g.budget.no-scandals:
    type: yes-no
    label: {ru: "Не было бюджетных скандалов", en: "No budget scandals"}
    help:
      ru: "Да, если за три последних календарных года не было коррупционных скандалов, незаконных расходов и нарушений тендерных или бюджетных правил."
      en: "Yes if the last three calendar years saw no corruption scandal, unlawful spending or breach of tender or budget rules."
    changeable: false
    borrowable: true
  g.budget.revenue-steady:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Доходы бюджета не падают", en: "Budget revenue is holding up"}
    help:
      ru: "Да, если за три последних календарных года общие доходы бюджета не сократились более чем на 0,5%. Любой рост засчитывается."
      en: "Yes if total budget revenue did not fall by more than 0.5% over the last three calendar years. Any growth passes."
    borrowable: true
checklist:
  items:
    - {when: g.budget.revenue-on-plan, points: 3}
    - {when: g.budget.spending-on-plan, points: 2}
    - {when: g.budget.efficiency, points: 2}
    - {when: g.budget.no-scandals, points: 2}
    - {when: g.budget.revenue-steady, points: 2}
  sums: $sums-of-11
  otherwise: weak
