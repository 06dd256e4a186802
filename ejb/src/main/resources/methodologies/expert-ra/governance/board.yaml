id: g.board
label: {ru: "Совет директоров", en: "Board of directors"}
clause: §3.3
weight: 4
questions:
  g.board.exists:
    type: yes-no
    effort: decision
    label: {ru: "Совет директоров действует", en: "There is a working board of directors"}
    help:
      ru: "Если совета нет, ответьте «нет» и на остальные вопросы о нём, а долю независимых директоров укажите равной 0."
      en: "If there is none, answer no to the other questions on it too, and give 0 for independent directors."
  g.board.duties-defined:
    type: yes-no
    effort: decision
    label: {ru: "Полномочия директоров закреплены", en: "Directors' duties are defined"}
    help:
      ru: "Внутренние документы описывают, что члены совета вправе и обязаны делать."
      en: "Internal documents say what board members may and must do."
  g.board.competent:
    type: yes-no
    effort: decision
    label: {ru: "Директора компетентны", en: "Directors are competent"}
    help:
      ru: "У членов совета профильное высшее образование и от пяти лет опыта в отрасли."
      en: "Board members have a relevant degree and five or more years in the industry."
  g.board.meets-regularly:
    type: yes-no
    effort: decision
    label: {ru: "Совет собирается регулярно", en: "The board meets regularly"}
    help:
      ru: "Хотя бы раз в шесть недель, причём за последний год не менее половины заседаний были очными."
      en: "At least every six weeks, with at least half of last year's meetings held in person."
  g.board.independent-pct:
    type: number
    effort: decision
    range: "0..100"
    plausible: "0 or 2..100"
    unit: $per-cent
    label: {ru: "Доля независимых директоров", en: "Independent directors on the board"}
    help:
      ru: "Независимый директор защищает интересы всех собственников. Он не основной собственник и не его представитель; ни сейчас, ни раньше не входил в правление и не работал в фирме, которая оказывает или оказывала компании аудиторские, юридические или консультационные услуги (ERA-15)."
      en: "An independent director serves all owners. They neither are nor represent a main owner, and have never sat on the management board or worked for a firm that provides, or has provided, the company with audit, legal or consulting services (ERA-15)."
  g.board.audit-committee:
    type: yes-no
    effort: decision
    label: {ru: "Есть комитет по аудиту", en: "There is an audit committee"}
    help: {ru: "Имеется в виду комитет совета директоров.", en: "This means a committee of the board of directors."}
  g.board.audit-committee-independent:
    type: yes-no
    effort: decision
    label: {ru: "Комитет по аудиту независим и активен", en: "Audit committee is independent and active"}
    help:
      ru: "Нужны все три условия: независимый председатель, от трёх заседаний в год и утверждённое положение."
      en: "All three are needed: an independent chair, three or more meetings a year, and approved terms of reference."
  g.board.oversees-risk:
    type: yes-no
    effort: decision
    label: {ru: "Совет следит за управлением рисками", en: "The board oversees risk management"}
    help: {ru: "Совет проверяет, надёжно и результативно ли оно работает.", en: "The board checks that it is reliable and effective."}
  g.board.oversees-control:
    type: yes-no
    effort: decision
    label: {ru: "Совет следит за внутренним контролем", en: "The board oversees internal control"}
    help:
      ru: "Служба контроля может административно подчиняться менеджменту, если по существу отчитывается перед советом."
      en: "The control unit may sit under management for administration, if it answers to the board for its work."
  g.board.weak-practice:
    type: adjustment
    range: "= -0.5"
    label: {ru: "Слабые практики совета директоров", en: "Weak board practice"}
    help:
      ru: "Один вычет за любое из оснований: директора заседают более чем в пяти советах вне группы; их доход не связан с результатами; неисполнительным и независимым директорам не платят; состав нестабилен."
      en: "One deduction for any of these: directors sit on over five boards outside the group; their pay ignores results; non-executive and independent directors are unpaid; membership is unstable."
  g.board.formal:
    type: adjustment
    range: "-2..0"
    label: {ru: "Совет работает формально", en: "The board is a formality"}
    help:
      ru: "Признаки: важное решается без заседаний или заочно, голосуют по доверенности или почти всегда единогласно."
      en: "Signs: major matters are settled without meetings or in absentia, and votes are by proxy or nearly always unanimous."
  g.board.liability-insurance:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Страхование ответственности директоров (D&O)", en: "Directors' liability insurance (D&O)"}
    help:
      ru: "Страховщик имеет рейтинг от ruA-, а лимит полиса соразмерен бизнесу."
      en: "The insurer is rated ruA- or better, and the policy's limit fits the size of the business."
ladder:
  start: 1
  caps:
    - {require: g.board.exists, cap: -1}
    - {require: g.board.duties-defined, cap: 0}
    - {require: g.board.competent, cap: -0.5}
    - {require: g.board.meets-regularly, cap: 0}
    - {when: {g.board.independent-pct: "= 0"}, cap: -0.5}
    - {when: {g.board.independent-pct: "< 35"}, cap: 0}
    - {when: {g.board.independent-pct: "< 50"}, cap: 0.5}
    - {require: g.board.audit-committee, cap: 0}
    - {require: g.board.audit-committee-independent, cap: 0.5}
    - {require: g.board.oversees-risk, cap: 0}
    - {require: g.board.oversees-control, cap: 0}
adjustments: $factor-range
checks:
  - {when: {g.board.independent-pct: "> 0"}, rulings: [ERA-15]}
  - {when: {g.board.weak-practice: "< 0"}, rulings: [ERA-8]}
  - {when: {g.board.formal: "< -1"}, rulings: [ERA-2]}
  - when: {g.board.exists: false, g.board.audit-committee: true}
    id: g.board.audit-committee
    warn:
      ru: "Указан комитет по аудиту, хотя совета директоров нет."
      en: "There is said to be an audit committee, but no board of directors."
  - when: {g.board.exists: false, any: [g.board.competent, g.board.meets-regularly, g.board.oversees-risk, g.board.oversees-control, {g.board.independent-pct: "> 0"}, {g.board.liability-insurance: "> 0"}]}
    id: g.board.exists
    warn:
      ru: "Совета директоров нет, но другие ответы описывают его состав или работу."
      en: "There is no board of directors, yet other answers describe its members or its work."
  - when: {g.board.audit-committee-independent: true, any: [{g.board.audit-committee: false}, {g.board.independent-pct: "= 0"}]}
    id: g.board.audit-committee-independent
    warn:
      ru: "Комитет по аудиту назван независимым, хотя нет либо самого комитета, либо независимых директоров."
      en: "The audit committee is called independent, but there is either no such committee or no independent director."
