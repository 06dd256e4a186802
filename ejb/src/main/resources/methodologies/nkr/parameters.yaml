# Assumed: NKR-2.
component-adjustment-sum: "-3..2"
sub-factor-adjustment-sum: any
# Assumed: NKR-3.
risk-weight: {by-profile: {non-financial: 35, other: 30}}
reputation-weight: {by-profile: {non-financial: 20, other: 25}}
disclosure-weight: {by-profile: {non-financial: 25, other: 20}}
strategy-weight: {by-profile: {non-financial: 20, other: 25}}
# The weight of E for each impact category. II, III and none are assumed: NKR-4.
e-weight-I: 50
e-weight-II: 43
e-weight-III: 37
e-weight-IV: 30
e-weight-none: 30
points: {ru: "балл.", en: "points"}
e-label: {ru: "Экологическая компонента (E)", en: "Environmental component (E)"}
s-label: {ru: "Социальная компонента (S)", en: "Social component (S)"}
g-label: {ru: "Управленческая компонента (G)", en: "Governance component (G)"}
# The deductions for one-off damage, which every profile has. Their size is assumed but for non-financial E: NKR-8.
e-one-off-damage:
  type: adjustment
  range: "-3..0"
  step: 0.25
  unit: {ru: "балл.", en: "points"}
  label:
    ru: "Разовый ущерб окружающей среде"
    en: "One-off environmental damage"
  help:
    ru: "Оценка снижается за отдельное происшествие, причинившее существенный вред природе (аварию, разлив, залповый выброс), или за нерациональное использование природных ресурсов. Вычет действует не дольше трёх лет со дня происшествия."
    en: "A deduction for a single incident that did the environment material harm, such as an accident, a spill or a sudden release, or for misuse of natural resources. It applies for at most three years from the incident."
e-one-off-damage-date:
  type: date
  optional: true
  changeable: false
  ignored-when: {e.one-off-damage: "= 0"}
  label:
    ru: "Дата разового ущерба окружающей среде"
    en: "Date of the one-off environmental damage"
  help:
    ru: "День происшествия, за которое сделан вычет: не позже даты оценки и не раньше чем за три года до неё. Для пробного расчёта дату можно не указывать, для присвоения рейтинга она нужна."
    en: "The day of the incident behind the deduction: not after the assessment date, and at most three years before it. A trial score can do without it; a rating cannot."
e-one-off-damage-check:
  when: {e.one-off-damage: "< 0", e.one-off-damage.date: unanswered}
  id: e.one-off-damage.date
  code: date-missing
  warn:
    ru: "Вычет за разовый ущерб действует три года. Для присвоения рейтинга укажите дату происшествия."
    en: "A one-off deduction lasts three years. Give the date of the incident before a rating is assigned."
s-one-off-damage:
  type: adjustment
  range: "-3..0"
  step: 0.25
  unit: {ru: "балл.", en: "points"}
  label:
    ru: "Разовый социальный ущерб"
    en: "One-off social damage"
  help:
    ru: "Оценка снижается за отдельное действие с негативными социальными последствиями, если оно не учтено в других корректировках. Вычет действует не дольше трёх лет со дня происшествия; его предел — наше допущение (NKR-8)."
    en: "A deduction for a single act with bad social consequences that no other adjustment counts. It applies for at most three years from the incident, and its limit is assumed by us (NKR-8)."
s-one-off-damage-date:
  type: date
  optional: true
  changeable: false
  ignored-when: {s.one-off-damage: "= 0"}
  label:
    ru: "Дата разового социального ущерба"
    en: "Date of the one-off social damage"
  help:
    ru: "День происшествия, за которое сделан вычет: не позже даты оценки и не раньше чем за три года до неё. Для пробного расчёта дату можно не указывать, для присвоения рейтинга она нужна."
    en: "The day of the incident behind the deduction: not after the assessment date, and at most three years before it. A trial score can do without it; a rating cannot."
s-one-off-damage-check:
  when: {s.one-off-damage: "< 0", s.one-off-damage.date: unanswered}
  id: s.one-off-damage.date
  code: date-missing
  warn:
    ru: "Вычет за разовый ущерб действует три года. Для присвоения рейтинга укажите дату происшествия."
    en: "A one-off deduction lasts three years. Give the date of the incident before a rating is assigned."
