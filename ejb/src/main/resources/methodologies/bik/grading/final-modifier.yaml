id: final-modifier
label: {ru: "Заключительный модификатор", en: "Final modifier"}
clause: {ru: "разд. «Дополнительный модификатор»", en: "section on the additional modifier"}
questions:
  modifier:
    type: count
    label: {ru: "Дополнительный модификатор", en: "Additional modifier"}
    help:
      ru: "Сдвиг на ступень вверх (1) или вниз (−1) после поправок. Уместен, если оценки тяготеют к краю диапазона или важное обстоятельство осталось неучтённым: переходный период, незначительная недостоверность данных, изменения в ближайшие 12 месяцев."
      en: "One grade up (1) or down (−1) after the corrections. It suits scores that lean to the edge of their range, or something material left uncounted: a transition, minor misreporting, or changes due within 12 months."
    unit: $grades
    range: "-1..1"
    optional: true
    default: 0
    reason: true
