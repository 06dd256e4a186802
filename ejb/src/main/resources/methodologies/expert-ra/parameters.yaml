# Assumed: ERA-1. Each row is [heavy industry, other].
air-average: [-1, 0.5]
air-far-above: [-1, 0]
water-average: [-1, 0.5]
water-not-metered: [0, 0.5]
# Assumed: ERA-5.
wide-cover: "> 80"
partial-cover: ">= 25"

shared-weights-rulings: {by-profile: {non-financial: [], other: [ERA-4]}}
factor-range: {within: "-1..1"}
credit: {yes: 1, partly: 0.5, no: 0}
per-cent: {ru: "%", en: "%"}
plan-options:
  yes:
    label: {ru: "Да", en: "Yes"}
    help:
      ru: "План с измеримыми целями выполняется и даст заметный эффект либо уже выполнен, и улучшать почти нечего."
      en: "A plan with measurable targets is under way and will make a real difference, or is complete and leaves little to improve."
  partly:
    label: {ru: "Частично", en: "Partly"}
    help:
      ru: "План есть, но ему не хватает целей, исполнения или ощутимого эффекта."
      en: "There is a plan, but it falls short in its targets, its execution or its effect."
  no:
    label: {ru: "Нет", en: "No"}
    help: {ru: "Плана нет либо он остаётся на бумаге.", en: "There is no plan, or it stays on paper."}
  not-applicable:
    advisable: false
    label: {ru: "Неприменимо", en: "Not applicable"}
    help:
      ru: "Тема не касается этого бизнеса; пункт исключается из расчёта."
      en: "The topic does not arise in this business; the item is left out of the calculation."
green-options:
  yes: {label: {ru: "Да", en: "Yes"}}
  partly: {label: {ru: "Частично", en: "Partly"}}
  no: {label: {ru: "Нет", en: "No"}}
accounting-options:
  none: {label: {ru: "Учёта нет", en: "No records"}}
  partial:
    label: {ru: "Неполный учёт", en: "Partial records"}
    help:
      ru: "Учёт ведётся с перерывами или начат менее трёх лет назад, позже основания компании."
      en: "Records have gaps, or began less than three years ago and after the company was founded."
  regular:
    label: {ru: "Регулярный учёт", en: "Regular records"}
    help:
      ru: "Без перерывов не менее трёх лет, а у более молодой компании — всё время её работы."
      en: "Unbroken for three years or more, or for the whole life of a younger company."
  not-needed:
    advisable: false
    label: {ru: "Учёт не нужен", en: "No records needed"}
    help: {ru: "Воздействие так мало, что учитывать нечего.", en: "The impact is too small to need recording."}
accounting-values: {none: -1, partial: 0, regular: 1, not-needed: 1}
up-to-strong:
  none: {label: {ru: "Нет", en: "None"}}
  moderate: {label: {ru: "Умеренный: один уровень", en: "Moderate: one grade"}}
  strong: {label: {ru: "Сильный: два уровня", en: "Strong: two grades"}}
up-to-very-strong:
  none: {label: {ru: "Нет", en: "None"}}
  moderate: {label: {ru: "Умеренный: один уровень", en: "Moderate: one grade"}}
  strong: {label: {ru: "Сильный: два уровня", en: "Strong: two grades"}}
  very-strong: {label: {ru: "Очень сильный: три уровня", en: "Very strong: three grades"}}
grades-by-strength: {none: 0, moderate: 1, strong: 2, very-strong: 3}
