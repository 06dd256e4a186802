id: g.risk
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Управление рисками", en: "Risk management"}
clause: "tables 3.33, 3.34"
weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 9}}
questions:
  g.risk.policy:
    type: yes-no
    effort: decision
    label: {ru: "Есть политика управления рисками", en: "Has a risk management policy"}
    help:
      ru: "Да, если есть и отдельный проработанный документ об управлении рисками, и письменные правила против коррупции и взяток."
      en: "Yes if there are both a separate, thorough document on managing risk and written rules against corruption and bribery."
  g.risk.unit:
    type: yes-no
    effort: investment
    label: {ru: "Есть подразделение по рискам", en: "Has a risk unit"}
    help:
      ru: "Да, если рисками занимается отдельное подразделение с квалифицированными сотрудниками и приняты письменные правила против коррупции и взяток."
      en: "Yes if a separate unit with qualified staff manages risk, and there are written rules against corruption and bribery."
  g.risk.reporting:
    type: yes-no
    effort: decision
    label: {ru: "Ежегодно готовится отчёт о рисках", en: "Risks are reported every year"}
    help:
      ru: "Да, если хотя бы раз за календарный год составляется отчёт, пусть и внутренний, о нынешних и возможных рисках и мерах против них."
      en: "Yes if a report, even an internal one, on present and possible risks and the measures against them is made at least once a calendar year."
  g.risk.information-security:
    type: yes-no
    effort: investment
    label: {ru: "Информация надёжно защищена", en: "Information is kept secure"}
    help:
      ru: "Да, если защита обеспечена ресурсами и работает, а за три последних календарных года не сообщалось об утечках или краже данных компании, сотрудников и клиентов."
      en: "Yes if security is resourced and effective, and no leak or theft of company, staff or customer data was reported in the last three calendar years."
  g.risk.supply-chain:
    type: yes-no
    effort: investment
    label: {ru: "Цепочка поставок устойчива", en: "The supply chain is sustainable"}
    help:
      ru: "Да, если компания управляет экологическими, социальными и экономическими последствиями на всём жизненном цикле продукта и выбирает ответственных поставщиков."
      en: "Yes if the company manages environmental, social and economic effects over the whole life of its product and chooses responsible suppliers."
checklist:
  items:
    - {when: g.risk.policy, points: 3}
    - {when: g.risk.unit, points: 2}
    - {when: g.risk.reporting, points: 2}
    - {when: g.risk.information-security, points: 2}
    - {when: g.risk.supply-chain, points: 2}
  sums: $sums-of-11
  otherwise: weak
