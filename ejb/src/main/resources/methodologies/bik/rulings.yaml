BIK-1:
  text:
    ru: "Уровни факторов переводятся в баллы от 0 до 100, но сами баллы не названы."
    en: "Factor levels become points between 0 and 100, but no numbers are given."
  decision:
    ru: "Берём равные шаги: 100, 75, 50, 25 и 0."
    en: "We take equal steps: 100, 75, 50, 25 and 0."
  assumed: true
  alternatives:
    - label: {ru: "100/80/60/40/20", en: "100/80/60/40/20"}
      parameters: {leading-points: 100, strong-points: 80, normal-points: 60, poor-points: 40, weak-points: 20}
    - label: {ru: "100/80/60/40/0", en: "100/80/60/40/0"}
      parameters: {leading-points: 100, strong-points: 80, normal-points: 60, poor-points: 40, weak-points: 0}
    - label: {ru: "100/70/50/30/0", en: "100/70/50/30/0"}
      parameters: {leading-points: 100, strong-points: 70, normal-points: 50, poor-points: 30, weak-points: 0}
BIK-2:
  text:
    ru: "Балл назван простым средним трёх компонентов, и в то же время им заданы веса."
    en: "The score is called a plain mean of the three components, which are also given weights."
  decision: {ru: "Применяем веса.", en: "We use the weights."}
BIK-3:
  text:
    ru: "В факторах «Экологический учёт» и «Совет директоров и руководство» сумме 10 не соответствует ни один уровень."
    en: "In environmental accounting and in board and executives, a sum of 10 has no band."
  decision: {ru: "Сумма 10 даёт сильный уровень.", en: "A sum of 10 is strong."}
BIK-4:
  text:
    ru: "Невыполненный пункт деловой репутации приносит 1 балл, тогда как в других перечнях — 0."
    en: "A failed reputation item earns 1 point, where other checklists give 0."
  decision:
    ru: "Следуем тексту, хотя три пункта ценой в 1 балл тогда ни на что не влияют."
    en: "We follow the text, although the three 1-point items then never matter."
BIK-5:
  text:
    ru: "Не сказано, как делятся веса факторов, не применяемых к офисной компании."
    en: "It is not said how the weights that an office company does not use are shared out."
  decision:
    ru: "Делим их между остальными факторами пропорционально весам."
    en: "We share them among the other factors in proportion to their weights."
BIK-6:
  text:
    ru: "Поднятые веса в сумме могут превысить вес всего экологического компонента."
    en: "Raised weights can exceed the whole environmental component."
  decision:
    ru: "Если поднятые веса в сумме дают 33 и больше, запрос отклоняется."
    en: "Raised weights that add up to 33 or more are refused."
BIK-7:
  text:
    ru: "Нет уровня для выбросов, превышающих только один из двух последних пределов."
    en: "There is no band for emissions over only one of the last two limits."
  decision: {ru: "Уровень слабый.", en: "The level is weak."}
BIK-8:
  text:
    ru: "Некоторые граничные значения попадают в два диапазона или ни в один."
    en: "Some edge values fall in two bands or in none."
  decision:
    ru: "Безработица 7% и изменение доходов на −1% — неудовлетворительный уровень. Продолжительность жизни на границе получает лучший из двух уровней, индекс преступности — худший."
    en: "Unemployment of 7% and income growth of −1% are poor. A length of life on an edge takes the better of the two levels, and a crime index the worse."
BIK-9:
  text:
    ru: "Нет уровня для свободного интернета с доступом от 80 до 85%, а для частично свободного уровень только один."
    en: "There is no band for a free internet with 80 to 85% access, and only one for a partly free one."
  decision:
    ru: "В обоих случаях при доступе от 80% уровень неудовлетворительный."
    en: "Both are poor when access is 80% or more."
BIK-10:
  text:
    ru: "Сочетание доли бюджета и расходов на жителя, которого нет в таблице, считается нормальным, так что рост расходов может понизить уровень: в здравоохранении 7% и 2500 долл. — нормальный, а 7% и 1500 долл. — сильный."
    en: "An unlisted pair of budget share and spending per head is normal, so more spending can lower the level: in health care, 7% and $2,500 is normal while 7% and $1,500 is strong."
  decision:
    ru: "Следуем тексту и предупреждаем об этом в результате."
    en: "We follow the text, and warn of it in the result."
BIK-11:
  text:
    ru: "Поправки сдвигают рейтинг на доли ступени, а правило округления не названо."
    en: "Corrections move the grade by fractions, and no rounding is named."
  decision:
    ru: "Округляем до ближайшей ступени, половины — от нуля: одна неудовлетворительная поправка стоит одной ступени, одна критическая — двух."
    en: "We round to the nearest grade, halves away from zero: one unsatisfactory correction costs one grade, and one critical costs two."
  assumed: true
  alternatives:
    - label:
        ru: "До ближайшей ступени, половины — к нулю"
        en: "To the nearest grade, halves towards zero"
      parameters: {correction-rounding: half-towards-zero}
    - label:
        ru: "Только целые ступени, дробь отбрасывается"
        en: "Whole grades only, the fraction is dropped"
      parameters: {correction-rounding: towards-zero}
    - label: {ru: "Всегда в сторону худшего рейтинга", en: "Always towards the worse grade"}
      parameters: {correction-rounding: towards-worse}
BIK-12:
  text:
    ru: "Обязательные документы перечислены в приложениях, которых нет в доступном нам тексте."
    en: "The required documents are listed in appendices that our copy of the text lacks."
  decision:
    ru: "Оцениваем то, что дано, а пропуски считаем худшими ответами. Комитет видит их список и решает, достаточно ли сведений."
    en: "We score what is given and take each gap as its worst answer. The committee sees what is missing and judges whether the rest is enough."
