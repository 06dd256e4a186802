id: g.owners
label: {ru: "Защита прав собственников", en: "Protection of owners' rights"}
clause: §3.7
weight: 5
questions:
  g.owners.meeting-rules:
    type: yes-no
    effort: decision
    label: {ru: "Есть правила общих собраний", en: "General meetings have written rules"}
    help:
      ru: "Положение или акционерное соглашение ясно описывает, как собрания готовят, проводят и раскрывают их итоги."
      en: "A regulation or shareholders' agreement says clearly how meetings are prepared and held, and their decisions disclosed."
  g.owners.dividend-policy:
    type: yes-no
    effort: decision
    label: {ru: "Есть дивидендная политика", en: "There is a dividend policy"}
    help:
      ru: "В ней заданы порядок решения, условия и сроки выплат, формула и отчётность, по которой считают дивиденды."
      en: "It fixes how dividends are decided, on what terms and when they are paid, the formula and the accounts that it uses."
  g.owners.dividends-as-stated:
    type: yes-no
    effort: slow-outcome
    label: {ru: "Дивиденды платятся по правилам", en: "Dividends are paid as stated"}
    help: {ru: "Выплаты в основном следуют внутренним документам.", en: "Payments broadly follow the internal documents."}
  g.owners.insider-rules:
    type: yes-no
    effort: decision
    label: {ru: "Правила об инсайдерской информации соблюдаются", en: "Rules on inside information are followed"}
    help: {ru: "Такое положение принято, и о его нарушениях неизвестно.", en: "Such rules have been adopted, and no breach is known."}
  g.owners.sole-owner:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "У компании один собственник", en: "The company has a sole owner"}
    help: {ru: "Тогда вопросы о корпоративном секретаре не задаются.", en: "The questions on the corporate secretary are then not asked."}
  g.owners.secretary:
    type: yes-no
    effort: decision
    ignored-when: g.owners.sole-owner
    label: {ru: "Есть корпоративный секретарь", en: "There is a corporate secretary"}
    help:
      ru: "Сотрудник или отдел, который ведёт связь с собственниками и обслуживает совет директоров."
      en: "A person or unit that deals with the owners and supports the board of directors."
  g.owners.secretary-rules:
    type: yes-no
    effort: decision
    ignored-when: g.owners.sole-owner
    label: {ru: "Работа корпоративного секретаря регламентирована", en: "Corporate secretary's role is set out"}
    help:
      ru: "Внутренний документ подробно описывает его задачи и полномочия."
      en: "An internal document describes the tasks and powers in detail."
  g.owners.major-deals-approval:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Пониженный порог одобрения крупных сделок", en: "Lower threshold for approving major deals"}
    help:
      ru: "По уставу или внутренним правилам совет директоров одобряет и крупные сделки на сумму менее 25% балансовых активов."
      en: "Under the charter or internal rules, the board must also approve large deals worth under 25% of book assets."
  g.owners.abuses:
    type: adjustment
    range: "-2..0"
    label: {ru: "Ущемление прав собственников", en: "Abuse of owners' rights"}
    help:
      ru: "Достаточно одного из оснований. Первое: за последние два года были нерыночные сделки с заинтересованностью, не выгодные всем собственникам. Второе, без срока давности: менеджмент искусственно ограничивал права собственников, например брал плату за голосование, запрещал голосовать по доверенности, проводил собрания в недоступных местах или поздно рассылал материалы."
      en: "Either ground is enough. One: the last two years saw related-party deals off market terms that did not serve all owners. Two, with no time limit: management has put any artificial limit on owners' rights, such as a fee for voting, a ban on proxies, remote venues or late papers."
ladder:
  start: 1
  caps:
    - {require: g.owners.meeting-rules, cap: -1}
    - {require: g.owners.dividend-policy, cap: -0.5}
    - {require: g.owners.dividends-as-stated, cap: 0}
    - {require: g.owners.insider-rules, cap: 0}
    - {require: g.owners.secretary, cap: 0}
    - {require: g.owners.secretary-rules, cap: 0.5}
adjustments: $factor-range
checks:
  - {when: {g.owners.abuses: "< -1"}, rulings: [ERA-2]}
  - when: {g.owners.secretary: false, g.owners.secretary-rules: true}
    id: g.owners.secretary-rules
    warn:
      ru: "Работа корпоративного секретаря регламентирована, хотя самого секретаря нет."
      en: "The corporate secretary's role is set out, but there is no secretary."
