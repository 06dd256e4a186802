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
    ru: "Повышенные веса в сумме могут превысить вес всего экологического компонента."
    en: "Raised weights can exceed the whole environmental component."
  decision:
    ru: "Если повышенные веса в сумме дают 33 и больше, запрос отклоняется."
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
BIK-13:
  text:
    ru: "Нарушение природоохранного закона названо основанием и для критической поправки за экологический инцидент (−1,5), и для неудовлетворительной (−0,8)."
    en: "A breach of environmental law is named as a ground for both the critical correction for an environmental incident (−1.5) and the unsatisfactory one (−0.8)."
  decision:
    ru: "−1,5 за гибель человека и за установленное или признанное нарушение; −0,8, пока оно оспаривается."
    en: "−1.5 for a death, or for a breach that is established or admitted; −0.8 while it is in dispute."
BIK-14:
  text:
    ru: "В таблице 3.27 отсутствие арестов имущества и отсутствие судебных споров соединены союзом «или»."
    en: "Table 3.27 joins the absence of asset seizures and the absence of lawsuits with “or”."
  decision:
    ru: "Следуем тексту: достаточно одного из двух."
    en: "We follow the text: either is enough."
BIK-15:
  text:
    ru: "По таблице 3.8 учёт сбросов в воду не нужен компании, которая не вредит атмосфере."
    en: "Table 3.8 excuses a company from recording discharges to water if it does not harm the atmosphere."
  decision:
    ru: "Считаем это опечаткой: имеется в виду водная среда."
    en: "We take it for a misprint: water is meant."
BIK-16:
  text:
    ru: "Три верхних уровня таблицы 4.25 требуют и роста доходов за три года, и их положительной динамики."
    en: "The top three levels of table 4.25 ask both for income growth over three years and for a positive trend."
  decision:
    ru: "Рост за три года и считаем положительной динамикой; отдельные годы не проверяются."
    en: "Growth over the three years is taken as that trend; single years are not tested."
BIK-17:
  text:
    ru: "В таблицах 3.10 и 4.12 речь обо всей энергии, а во вводных фразах к ним — об электроэнергии."
    en: "Tables 3.10 and 4.12 speak of all energy, and their lead-ins of electricity."
  decision:
    ru: "Следуем таблицам: доля берётся от всей энергии."
    en: "We follow the tables: the share is of all energy."
BIK-18:
  text:
    ru: "Среднеотраслевые уровни и поправки к данным Freedom House определены в двух инструкциях агентства, которых у нас нет."
    en: "Industry averages, and the adjustment of Freedom House's figures, are set by two instructions of the agency that we lack."
  decision:
    ru: "Их определяет аналитик и называет источник в обосновании."
    en: "The analyst supplies them, and names the source in the reason."
BIK-19:
  text:
    ru: "После тяжёлого события агентство вправе присвоить C.esg, но не обязано."
    en: "After a grave event the agency has the right to assign C.esg, and no duty to."
  decision:
    ru: "Указанное событие всегда даёт C.esg. Комитет, который сохраняет уровень по баллу, не указывает событие и записывает отступление, в котором оно названо."
    en: "An event that is entered always gives C.esg. A committee that keeps the scored grade leaves it out, and records a deviation that names it."
BIK-20:
  text:
    ru: "При форс-мажоре рейтинг перестаёт отражать мнение агентства, но отзыв прямо не предписан."
    en: "Under force majeure a rating stops reflecting the agency's opinion, but no withdrawal is prescribed."
  decision:
    ru: "Считаем это основанием для отзыва, чтобы такой рейтинг не выглядел действующим."
    en: "We make it a ground of withdrawal, so that such a rating does not look live."
