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
    ru: "Показатель без данных получает 0 и не входит в выборку."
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
    ru: "Годы отсчитываются от отчётного (зарплата берётся за следующий за ним); сравниваются абсолютные значения; баллы за любую динамику те же."
    en: "Years count from the reporting year (pay is of the year after it), absolute figures are compared, and every trend earns the same points."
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
FOR-12:
  text:
    ru: "Пороги LTIFR заданы числами, но не сказано, на сколько часов он считается."
    en: "The LTIFR has fixed bands, but no base of hours."
  decision:
    ru: "На миллион отработанных часов."
    en: "It is per million hours worked."
FOR-13:
  text:
    ru: "Для случаев коррупции не назван период."
    en: "No period is given for corruption."
  decision:
    ru: "Те же два года, что и для штрафов в том же абзаце."
    en: "The same two years as for fines, in the same paragraph."
FOR-14:
  text:
    ru: "Производственные компании не перечислены."
    en: "It does not say which companies are production companies."
  decision:
    ru: "Энергетика, строительство и сельское хозяйство оцениваются так же, как обрабатывающая промышленность."
    en: "Power, building and farming take the profile of manufacturing."
FOR-15:
  text:
    ru: "Новые рабочие места делятся на текущий штат, а другие показатели — на среднесписочную численность."
    en: "New jobs are divided by current staff, and other figures by average headcount."
  decision:
    ru: "Везде берётся среднесписочная численность."
    en: "Average headcount serves throughout."
FOR-16:
  text:
    ru: "За долю независимых директоров от 30 до 50% даётся «от 50 баллов»."
    en: "A board with 30 to 50% independent directors earns “from 50 points”."
  decision:
    ru: "Ровно 50."
    en: "Exactly 50."
FOR-17:
  text:
    ru: "Текст можно понять так, что статус присваивается отдельно по S, E и G."
    en: "It can be read as giving a status for each of S, E and G."
  decision:
    ru: "Статус один, по итоговому баллу; баллы по S, E и G показаны рядом."
    en: "There is one status, by the overall score; the scores of S, E and G are shown beside it."
FOR-18:
  text:
    ru: "Компании, набравшие меньше 20 баллов, в список не попадают."
    en: "Companies with under 20 points are left out of the list."
  decision:
    ru: "Их результат рассчитывается и хранится без места. На страницах читатель видит только компании с местом; API отдаёт все строки."
    en: "Their result is worked out and kept, with no rank. The pages show a reader only ranked companies; the API gives every line."
