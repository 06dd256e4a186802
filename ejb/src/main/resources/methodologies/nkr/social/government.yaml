id: S
profiles: [government]
label: $s-label
clause: table 12
weight: 40
questions:
  s.access:
    type: choice
    effort: slow-outcome
    label: {ru: "Доступность социальных услуг", en: "Access to social services"}
    help:
      ru: "Прежде всего образование и медицина. Доступ ограничен у детей 3–6 лет без места в детском саду, у школьников, которые учатся во вторую или третью смену либо в другом населённом пункте, и у жителей, которым приходится ездить в поликлинику в другой населённый пункт."
      en: "Chiefly education and health care. Access is limited for children aged 3 to 6 with no preschool place, for pupils on a second or third shift or schooled in another settlement, and for residents who must travel to another settlement for outpatient care."
    options:
      many-lack:
        label: {ru: "Ограничена для значительной части жителей", en: "Limited for a large share of residents"}
      some-lack:
        label: {ru: "Ограничена для отдельных групп", en: "Limited for some groups"}
      equal:
        label: {ru: "Полная и равная для всех", en: "Full and equal for all"}
  s.invests-in-infrastructure:
    type: yes-no
    effort: investment
    label: {ru: "Активные вложения в социальную инфраструктуру", en: "Active investment in social infrastructure"}
    help:
      ru: "Да, если власти активно вкладываются в школы, больницы и другие социальные объекты, чтобы услуг стало больше или они стали лучше."
      en: "Yes if the authority invests actively in schools, hospitals and other social facilities, so as to offer more or better services."
  s.accessibility:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Доступная среда", en: "Accessibility for disabled people"}
    help:
      ru: "Оценка повышается за активные вложения в условия жизни людей с инвалидностью."
      en: "Credit for active investment in the living conditions of people with disabilities."
  s.human-potential:
    type: adjustment
    range: "0..0.5"
    step: 0.25
    unit: $points
    label: {ru: "Развитие человеческого потенциала", en: "Development of human potential"}
    help:
      ru: "Оценка повышается за активные вложения в знания, навыки и возможности жителей."
      en: "Credit for active investment in residents' knowledge, skills and opportunities."
  s.demography:
    type: adjustment
    range: "-1..1"
    step: 0.25
    unit: $points
    label: {ru: "Демография в сравнении со страной", en: "Demography against the national average"}
    help:
      ru: "Оценка повышается, если продолжительность жизни и другие социальные и демографические показатели заметно лучше, чем в среднем по стране; снижается, если заметно хуже."
      en: "Credit if life expectancy and other social and demographic figures are much better than the national average; a deduction if they are much worse."
  s.conflicts:
    type: adjustment
    range: "-1..0"
    step: 0.25
    unit: $points
    label: {ru: "Общественные конфликты из-за решений властей", en: "Public conflict caused by the authority"}
    help:
      ru: "Оценка снижается, если решения властей вызывают серьёзный общественный конфликт или сильно ухудшают жизнь каких-либо групп жителей."
      en: "A deduction if the authority's decisions cause serious public conflict or leave some groups much worse off."
  s.one-off-damage: $s-one-off-damage
  s.one-off-damage.date: $s-one-off-damage-date
matrix:
  rows: s.access
  columns: [{s.invests-in-infrastructure: false}, {s.invests-in-infrastructure: true}]
  values:
    many-lack: [1, 1.5]
    some-lack: [1.5, 2.5]
    equal: [2.5, 3]
adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
checks:
  - $s-one-off-damage-check
  - {when: {s.one-off-damage: "< 0"}, rulings: [NKR-8]}
