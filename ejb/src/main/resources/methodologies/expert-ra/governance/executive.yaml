id: g.executive
label: {ru: "Исполнительные органы", en: "Executive bodies"}
clause: §3.4
weight: 4
questions:
  g.executive.collegial:
    type: yes-no
    effort: decision
    label: {ru: "Есть правление", en: "There is a management board"}
    help:
      ru: "Коллегиальный исполнительный орган, который избирает общее собрание собственников."
      en: "A collective executive body that the owners' general meeting elects."
  g.executive.stable:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Состав правления стабилен", en: "Management board is stable"}
    help:
      ru: "Состав почти не меняется либо обновляется планово, без угрозы для работы."
      en: "Members hardly change, or change as planned and with no threat to operations."
  g.executive.regulated:
    type: yes-no
    effort: decision
    label: {ru: "Работа исполнительных органов регламентирована", en: "Executive bodies have written rules"}
    help:
      ru: "Кроме устава о них есть отдельное положение или иной внутренний документ."
      en: "Besides the charter, a separate regulation or other internal document governs them."
  g.executive.competent:
    type: yes-no
    effort: decision
    label: {ru: "Члены правления компетентны", en: "Executives are competent"}
    help:
      ru: "У них профильное высшее образование и от пяти лет опыта в отрасли."
      en: "They have a relevant degree and five or more years in the industry."
  g.executive.no-key-person:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Нет зависимости от одного руководителя", en: "No dependence on a key person"}
    help:
      ru: "Да, если уход любого из руководителей не нанесёт работе серьёзного ущерба."
      en: "Yes if the business would not suffer badly from the loss of any one manager."
  g.executive.pay-unlinked:
    type: adjustment
    range: "= -0.5"
    label: {ru: "Доход руководства не связан с результатами", en: "Executive pay ignores results"}
    help:
      ru: "Например, крупные выплаты руководителям на пороге банкротства."
      en: "For instance, large payouts to managers on the brink of bankruptcy."
  g.executive.owner-interference:
    type: adjustment
    range: "= -1"
    label: {ru: "Вмешательство собственников", en: "Interference by owners"}
    help:
      ru: "Собственники решали в обход органов управления или превышали свои полномочия в них во вред другим."
      en: "Owners have bypassed the governing bodies, or overstepped their powers in them to others' cost."
ladder:
  start: 1
  caps:
    - {require: g.executive.collegial, cap: -1}
    - {require: g.executive.stable, cap: 0}
    - {require: g.executive.regulated, cap: 0.5}
    - {require: g.executive.competent, cap: -0.5}
    - {require: g.executive.no-key-person, cap: 0.5}
adjustments: $factor-range
