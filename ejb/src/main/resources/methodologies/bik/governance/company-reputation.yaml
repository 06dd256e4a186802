id: g.reputation
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Деловая репутация", en: "Business reputation"}
clause: "tables 3.27, 3.28"
weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 8}}
questions:
  g.reputation.no-corruption:
    type: yes-no
    label:
      ru: "Не было коррупционных скандалов и хищений"
      en: "No corruption scandals or embezzlement"
    help:
      ru: "Да, если публично не известно о коррупции, хищениях или выводе средств владельцами либо руководством."
      en: "Yes if nothing is publicly known of corruption, theft or asset stripping by the owners or leaders."
    changeable: false
  g.reputation.no-arrears:
    type: yes-no
    label: {ru: "Не было просрочек перед бюджетом", en: "No arrears to the state"}
    help:
      ru: "Да, если за последние три года платежи в бюджет и государственные фонды не задерживались дольше десяти календарных дней."
      en: "Yes if no payment to the budget or state funds was over ten calendar days late in the last three years."
    changeable: false
  g.reputation.no-prosecution:
    type: yes-no
    label: {ru: "Не было уголовного преследования", en: "No criminal prosecution"}
    help:
      ru: "Да, если за три года не сообщалось о розыске, аресте (в том числе домашнем) или подписке о невыезде владельцев, руководителей или сотрудников, которых публично связывают с компанией."
      en: "Yes if in three years no owner, leader or employee publicly identified with the company was reported as wanted, in custody, under house arrest or under a travel ban."
    changeable: false
  g.reputation.no-investigations:
    type: yes-no
    label: {ru: "Не было обысков и следственных действий", en: "No searches or investigations"}
    help:
      ru: "Да, если за три года не сообщалось об обысках, выемках и других следственных действиях в отношении компании."
      en: "Yes if no search, seizure or other investigative step against the company was reported in three years."
    changeable: false
  g.reputation.no-litigation:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Нет арестов имущества или нет крупных судебных споров"
      en: "No asset seizures, or no major lawsuits"
    former-labels: ["Нет арестов имущества и крупных судебных споров", "No asset seizures or major lawsuits"]
    help:
      ru: "Достаточно одного из двух: внутри страны нет исполнительных производств об аресте имущества компании или владельцев либо нет незавершённых существенных судебных дел. «Нет» — только если есть и то и другое (BIK-14)."
      en: "Either is enough: there are no domestic proceedings to seize assets of the company or its owners, or no material court cases are pending. Answer no only if there are both (BIK-14)."
  g.reputation.no-owner-conflicts:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Нет конфликтов между владельцами", en: "No conflicts among owners"}
    help:
      ru: "Да, если публично не известно о спорах владельцев, способных навредить компании."
      en: "Yes if no dispute among the owners that could hurt the company is publicly known."
  g.reputation.no-adverse-audit:
    type: yes-no
    label: {ru: "Не было отрицательных заключений аудитора", en: "No adverse audit opinion"}
    help:
      ru: "Да, если не известно, чтобы аудитор давал отрицательное заключение или отказывался выразить мнение."
      en: "Yes if no auditor is known to have given an adverse opinion or declined to give one."
    changeable: false
  g.reputation.no-bad-press:
    type: yes-no
    label: {ru: "Нет порочащих публикаций в СМИ", en: "No damaging press"}
    help:
      ru: "Да, если в СМИ нет иных материалов, способных подорвать репутацию и положение компании на рынке."
      en: "Yes if the media carry nothing else that could undermine the name and market position of the company."
    changeable: false
  g.reputation.no-frequent-changes:
    type: yes-no
    label:
      ru: "Владельцы и руководство не менялись часто"
      en: "No frequent change of owners or leaders"
    help:
      ru: "Да, если за последние три года они сменились не больше одного раза."
      en: "Yes if they changed no more than once in the last three years."
    changeable: false
  g.reputation.no-violations:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Нет признаков нарушения закона", en: "No signs of breaking the law"}
    help:
      ru: "Да, если нет причин подозревать компанию в нарушении законов или правил её рынка; в её пользу говорит и собственный этический кодекс."
      en: "Yes if there is no reason to suspect the company of breaking laws or the rules of its market; its own code of ethics speaks in its favour."
checklist:
  items:
    - {when: g.reputation.no-corruption, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-arrears, points: 1, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-prosecution, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-investigations, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-litigation, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-owner-conflicts, points: 1, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-adverse-audit, points: 1, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-bad-press, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-frequent-changes, points: 2, otherwise: 1, rulings: [BIK-4]}
    - {when: g.reputation.no-violations, points: 2, otherwise: 1, rulings: [BIK-4]}
  sums:
    - {min: 17, value: leading}
    - {min: 15, value: strong}
    - {min: 13, value: normal}
    - {min: 11, value: poor}
  otherwise: weak
checks:
  - {when: g.reputation.no-litigation, rulings: [BIK-14]}
