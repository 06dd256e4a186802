FOR-1:
  text:
    ru: "Показатели делятся то на выпуск, то на выручку, а сравниваются внутри отрасли."
    en: "Figures are divided by output or by revenue, and compared within an industry."
  decision:
    ru: "В отрасли одна база; смешанная отрасль отклоняется. Во всём остальном транспорт считается непроизводственной отраслью."
    en: "An industry has one basis, and a mixed one is refused. In every other respect transport counts as non-production."
FOR-2:
  text: {ru: "Что делать без данных, сказано только для зарплаты.", en: "Missing data is covered only for pay."}
  decision:
    ru: "Часть без данных получает 0 и не входит в выборку."
    en: "A part that lacks a figure scores 0, and stays out of the sample."
FOR-3:
  text:
    ru: "Не сказано, какое отклонение брать и что даёт выборка без разброса."
    en: "It does not say which deviation to use, or what a sample with none gives."
  decision:
    ru: "Выборочное отклонение (n − 1), как СТАНДОТКЛОН в таблицах. Без разброса — 50 и предупреждение."
    en: "The sample deviation (n − 1), as a spreadsheet's STDEV. With none, 50 and a warning."
FOR-4:
  text:
    ru: "Названы конкретные годы, а баллы за динамику даны только для выбросов."
    en: "It names fixed years, and gives points for a trend only for emissions."
  decision:
    ru: "Годы отсчитываются от отчётного; сравниваются абсолютные значения; баллы за любую динамику те же."
    en: "Years count from the reporting year, absolute figures are compared, and every trend earns the same points."
FOR-5:
  text:
    ru: "Нет балла для пустого списка и для почти полного."
    en: "There is no band for no items, or for nearly all."
  decision: {ru: "0 и 80 соответственно.", en: "0 and 80."}
FOR-6:
  text:
    ru: "Не сказано, в какую сторону лучше текучесть и плата за воздействие."
    en: "It gives no direction for turnover or fees."
  decision: {ru: "Чем меньше, тем лучше.", en: "Less is better."}
FOR-7:
  text:
    ru: "Нет балла для LTIFR, равного ровно 0,3 или 0,7."
    en: "There is no band for an LTIFR of exactly 0.3 or 0.7."
  decision: {ru: "66 баллов.", en: "66 points."}
FOR-8:
  text:
    ru: "Вознаграждается только снижение, так что неизменно нулевой LTIFR получает 0 за динамику."
    en: "Only a fall is rewarded, so an LTIFR that stays at 0 earns 0 for its trend."
  decision: {ru: "Следуем тексту и предупреждаем.", en: "We follow the text, and warn."}
FOR-9:
  text:
    ru: "Не даны веса показателей добычи и двух частей природоохранных расходов."
    en: "It gives no weights for the mining indicators, or for the two parts of environmental spending."
  decision: {ru: "Веса равны.", en: "The weights are equal."}
FOR-10:
  text: {ru: "Не сказано, сколько получает компания со штрафами.", en: "It gives no points for a company with fines."}
  decision:
    ru: "Обратная z-оценка числа штрафов среди всех, кто его сообщил."
    en: "The reversed z-score of the count, among all who gave one."
FOR-11:
  text:
    ru: "Вес жюри не задан; его должно хватать для смены статуса."
    en: "The jury's weight is left open, as long as it can move one status."
  decision:
    ru: "Ровно одна ступень между бронзой и платиной; балл не меняется."
    en: "Exactly one grade, between bronze and platinum; the score stays."
