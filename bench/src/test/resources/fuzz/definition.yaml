# An invented definition with every rule kind. It is short, so that most mutations hit something that matters.
id: d
edition: "1"
name: {ru: a, en: a}
publisher: {ru: a, en: a}
source: {ru: a, en: a}
unanswered: worst
validity-months: 12
range: "0..9"
profiles: {p: {label: {ru: a, en: a}, help: {ru: a, en: a}, entities: [city]}}
scale: [{grade: A, label: {ru: a, en: a}, score: "> 5"}, {grade: B, label: {ru: a, en: a}, score: any}]
scale-clause: table 1
levels: {hi: {value: $v, label: $t}, lo: {value: 1, label: $t}}
parameters: {v: 9, t: {ru: a, en: a}}
rulings:
  R: {text: {ru: a, en: a}, decision: {ru: a, en: a}, alternatives: [{label: {ru: a, en: a}, parameters: {v: 8}}]}
subject:
  - id: q
    label: $t
    clause: x
    questions:
      m: {type: count, label: {ru: m, en: m}, help: $t, range: "1..8"}
    checks: [{when: {m: "= 2", y: true}, id: m, refuse: $t}]
score:
  id: r
  label: $t
  clause: x
  mean:
    total: 6
    of:
      - id: E
        label: $t
        clause: x
        questions:
          y: {type: yes-no, label: {ru: y, en: y}, help: $t}
          n: {type: number, label: {ru: n, en: n}, help: $t, step: 0.5, optional: false, ignored-when: y}
          c: {type: choice, label: {ru: c, en: c}, help: $t, options: {a: {label: $t}, b: {label: $t}}}
          j: {type: adjustment, label: {ru: j, en: j}, help: $t, range: "-1..1"}
        figures: {f: {label: $t, divide: n, by: m, times: 2}}
        adjustments: {within: "0..9"}
        caps: [{require: y, cap: 7}]
        mean:
          total: 3
          of:
            - {id: a, label: $t, clause: x, weight: 1, choice: {of: c, values: {a: hi, b: 2}}}
            - {id: b, label: $t, clause: x, weight: 2, ignored-when: {c: a}, line: {of: f, from: 1, to: 4, gives: "0..9"}}
      - id: S
        label: $t
        clause: x
        weight: {by-profile: {p: 2}}
        lowest:
          - {id: c, label: $t, clause: x, bands: {list: [{when: {f: ">= 2, < 7"}, value: hi}], otherwise: lo, shifts: [{when: y, by: 1}]}}
          - {id: d, label: $t, clause: x, checklist: {items: [{when: {any: [y, {n: "> 1"}]}, points: 2}], sums: [{min: 2, value: 8}], otherwise: 3, gaps: {2: R}}}
          - {id: e, label: $t, clause: x, plan: {items: {c: 1}, credit: {a: 1}, from: 0, to: 1, gives: "2..9"}}
          - {id: f, label: $t, clause: x, matrix: {rows: c, columns: [y, {}], values: {a: [9, 4], b: [5, 6]}}}
      - {id: G, label: $t, clause: x, weight: 1, ladder: {start: 9, caps: [{when: {c: [b]}, cap: 2, rulings: [R]}]}}
