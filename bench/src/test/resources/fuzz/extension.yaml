extends: d
id: mine
edition: "2"
name: {include: name.yaml}
publisher: {ru: b, en: b}
parameters: {v: 7}
grades: {A: {score: ">= 6"}}
nodes:
  a: {weight: 3}
  S: [{profiles: [p], weight: 4}]
  e: null
questions: {n: {label: {en: other}}}
grading:
  - id: z
    label: $t
    clause: x
    questions: {fined: {type: yes-no, optional: true, label: {ru: z, en: z}, help: $t}}
grade-rules: [{group: z, caps: [{when: fined, grade: B}]}]
cases: [{name: Fined, profile: p, answers: {fined: yes}, expect: {grade: B}}]
