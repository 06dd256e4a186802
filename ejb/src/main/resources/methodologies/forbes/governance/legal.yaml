id: g.legal
label: {ru: "Соблюдение закона", en: "Keeping the law"}
questions:
  g.legal.corruption:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "Суд установил факт коррупции", en: "A court has found corruption"}
    help:
      ru: "В отчётном или предыдущем году (FOR-13). Ответ «да» даёт −100 за соблюдение закона."
      en: "In the reporting year or the one before (FOR-13). Yes sets the metric to −100."
  g.legal.fines:
    type: count
    plausible: "0..10000"
    changeable: false
    label: {ru: "Число штрафов за два года", en: "Number of fines in two years"}
    help:
      ru: "Штрафы за нарушение антимонопольного законодательства, правил об инсайдерской торговле, о противодействии отмыванию доходов и подобных норм, кроме экологических. Считаются подтверждённые судом или признанные компанией в отчётном и предыдущем годах."
      en: "Fines under antitrust, insider dealing, money laundering and similar law, but not environmental law. Count those that a court upheld or the company accepted, in the reporting year and the one before."
checks:
  - when: {g.legal.corruption: unanswered}
    id: g.legal.corruption
    code: assumed-no
    warn:
      ru: "Нет ответа о случаях коррупции; считается, что их не было."
      en: "Corruption is unanswered, and counts as none."
fixed:
  - {when: g.legal.corruption, value: -100, rulings: [FOR-13]}
  - {when: {g.legal.fines: "= 0"}, value: 100}
mean:
  - id: g.legal.fines
    label: {ru: "Штрафы в сравнении с другими", en: "Fines against the others"}
    rulings: [FOR-10]
    z-score: {of: [g.legal.fines], better: less, among: $cohort}
