id: g.legal
label: {ru: "Соблюдение закона", en: "Keeping the law"}
questions:
  g.legal.corruption:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "Суд установил факт коррупции", en: "A court has found corruption"}
    help: {ru: "Ответ «да» даёт −100 за соблюдение закона.", en: "Yes sets the metric to −100."}
  g.legal.fines:
    type: count
    changeable: false
    label: {ru: "Число штрафов за два года", en: "Number of fines in two years"}
    help:
      ru: "Штрафы, которые подтвердил суд или признала компания, кроме экологических."
      en: "Fines that a court upheld or the company accepted, other than environmental ones."
checks:
  - when: {g.legal.corruption: unanswered}
    id: g.legal.corruption
    code: assumed-no
    warn:
      ru: "Нет ответа о случаях коррупции; считается, что их не было."
      en: "Corruption is unanswered, and counts as none."
fixed:
  - {when: g.legal.corruption, value: -100}
  - {when: {g.legal.fines: "= 0"}, value: 100}
mean:
  - id: g.legal.fines
    label: {ru: "Штрафы в сравнении с другими", en: "Fines against the others"}
    rulings: [FOR-10]
    z-score: {of: [g.legal.fines], better: less, among: $cohort}
