leading-points: 100
strong-points: 75
normal-points: 50
poor-points: 25
weak-points: 0
correction-limit: 2
correction-rounding: half-away-from-zero
level-values: {leading: leading, strong: strong, normal: normal, poor: poor, weak: weak}
sums-of-9:
  - {min: 9, value: leading}
  - {min: 6, value: strong}
  - {min: 4, value: normal}
  - {min: 3, value: poor}
sums-of-11:
  - {min: 11, value: leading}
  - {min: 8, value: strong}
  - {min: 6, value: normal}
  - {min: 4, value: poor}
strict-sums-of-11:
  - {min: 11, value: leading}
  - {min: 8, value: strong}
  - {min: 6, value: normal}
  - {min: 5, value: poor}
sums-of-13:
  - {min: 13, value: leading}
  - {min: 10, value: strong}
  - {min: 8, value: normal}
  - {min: 6, value: poor}
per-cent: {ru: "%", en: "%"}
people: {ru: "чел.", en: people}
grades: {ru: "ступ.", en: grades}
dollars-a-year: {ru: "долл. США в год", en: "US dollars a year"}
kg-per-head: {ru: "кг на жителя", en: "kg per head"}
tonnes-per-km2: {ru: "т на км²", en: "tonnes per km²"}
multiplier-help:
  ru: "Если фактор особенно важен для компании, его вес можно повысить не больше чем вдвое; 1 оставляет вес прежним. Веса остальных экологических факторов пропорционально уменьшаются, и весь компонент по-прежнему весит 33. Сумма повышенных весов должна быть меньше 33."
  en: "If the factor matters especially for this company, its weight may be raised up to twofold; 1 leaves it unraised. The environmental factors that are not raised shrink in proportion, so the component still weighs 33. The raised weights must add up to less than 33."
