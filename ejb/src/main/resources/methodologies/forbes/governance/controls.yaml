id: g.controls
label: {ru: "Внутренний контроль", en: "Internal control"}
questions:
  g.controls.items:
    type: list
    label: {ru: "Элементы внутреннего контроля", en: "Elements of internal control"}
    help:
      ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
      en: "Tick all that the company has in force. An empty list means that it has none of them."
    options:
      governance-code: {label: {ru: "Свой кодекс корпоративного управления", en: "A governance code of its own"}}
      audit-policy: {label: {ru: "Положение о внутреннем аудите", en: "An internal audit policy"}}
      audit-reports-to-board: {label: {ru: "Внутренний аудит подотчётен совету директоров", en: "Internal audit reports to the board"}}
      risk-policy: {label: {ru: "Положение об управлении рисками", en: "A risk management policy"}}
      risk-officer: {label: {ru: "Директор по рискам", en: "A chief risk officer"}}
      risk-officer-reports-to-top: {label: {ru: "Директор по рискам подотчётен главе компании и совету", en: "The risk officer reports to the chief executive and the board"}}
      audit-committee: {label: {ru: "Аудиторский комитет совета", en: "An audit committee of the board"}}
      pay-committee: {label: {ru: "Комитет совета по назначениям и оплате труда", en: "A nomination and pay committee of the board"}}
count: {of: g.controls.items, points: $count}
