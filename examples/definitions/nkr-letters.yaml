# An invented methodology that asks and scores as NKR does, and has a scale of its own.
extends: nkr
id: nkr-letters
edition: "2026"
name: {ru: "Буквенная ESG-оценка Вымышленного банка", en: "Invented Bank's ESG letters"}
publisher: {ru: "АО «Вымышленный банк»", en: "Invented Bank"}
scale:
  - {grade: AA, label: {ru: "Очень высокий уровень", en: "Very high"}, score: "> 4.25"}
  - {grade: A, label: {ru: "Высокий уровень", en: High}, score: "> 3.5"}
  - {grade: B, label: {ru: "Средний уровень", en: Average}, score: "> 2.5"}
  - {grade: C, label: {ru: "Низкий уровень", en: Low}, score: any}
scale-clause: {ru: "шкала банка", en: "the bank's scale"}
scale-rulings: null
