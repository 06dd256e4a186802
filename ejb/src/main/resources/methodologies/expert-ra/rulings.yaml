ERA-1:
  text:
    ru: "В §1.2 описаны не все сочетания отрасли и уровня выбросов, а по §1.3 среднее потребление воды получило бы балл ниже, чем повышенное."
    en: "§1.2 leaves out some pairs of industry and emission level, and §1.3 would score average water use below higher use."
  decision:
    ru: "Для воздуха и воды действует одна таблица. Средний уровень даёт −1 в отрасли с сильным воздействием и 0,5 в прочих; уровень намного выше среднего в прочих отраслях даёт 0. Водоёмкая компания без учёта воды получает 0 и предупреждение."
    en: "One table serves air and water. An average level gives −1 in a heavy industry and 0.5 elsewhere; a level far above average gives 0 outside heavy industry. A heavy water user with no metering gets 0 and a warning."
  assumed: true
  alternatives:
    - label: {ru: "Все неописанные сочетания дают 0", en: "Every pair that the text leaves out gives 0"}
      parameters: {air-average: [0, 0], water-average: [-1, 0]}
    - label: {ru: "Водоёмкая компания без учёта воды получает −1", en: "A heavy water user with no metering gets −1"}
      parameters: {water-not-metered: [-1, 0.5]}
ERA-2:
  text: {ru: "Некоторые корректировки снижают балл «вплоть до −1».", en: "Some adjustments lower a score “as far as −1”."}
  decision:
    ru: "−1 — нижняя граница балла, а не размер вычета, поэтому корректировка может достигать −2."
    en: "−1 is the floor of the score, not the size of the deduction, so the adjustment may reach −2."
ERA-3:
  text: {ru: "Для чек-листа §1.8 не названы варианты ответа.", en: "The checklist of §1.8 names no answers."}
  decision: {ru: "Как в §1.7: «да» — 1, «частично» — 0,5, «нет» — 0.", en: "As in §1.7: yes is 1, partly 0.5 and no 0."}
ERA-4:
  text:
    ru: "Веса факторов S и G напечатаны только в столбце нефинансовых компаний."
    en: "The weights of the S and G factors are printed only in the column for non-financial companies."
  decision: {ru: "Они действуют для всех профилей.", en: "They serve every profile."}
ERA-5:
  text: {ru: "В §2.3 охват ровно 25% или 80% не попадает ни в один интервал.", en: "In §2.3 a cover of exactly 25% or 80% falls in no band."}
  decision: {ru: "Оба значения дают 0.", en: "Both give 0."}
  assumed: true
  alternatives:
    - label: {ru: "Граница относится к лучшему интервалу", en: "An edge belongs to the better band"}
      parameters: {wide-cover: ">= 80"}
    - label: {ru: "Граница относится к худшему интервалу", en: "An edge belongs to the worse band"}
      parameters: {partial-cover: "> 25"}
ERA-6:
  text: {ru: "Балл 1 за план, в котором нет применимых пунктов, указан только в §1.7.", en: "Only §1.7 gives 1 for a plan with no applicable item."}
  decision: {ru: "То же правило действует в §2.7.", en: "The same holds in §2.7."}
ERA-7:
  text:
    ru: "LTIFR определён через потерянные часы, но его пороги подходят для обычного определения — числа травм на миллион часов."
    en: "LTIFR is defined by hours lost, but its benchmarks suit the usual definition, injuries per million hours."
  decision:
    ru: "Значение берётся как указано; в подсказке приведено обычное определение."
    en: "The figure is taken as given; its help names the usual definition."
ERA-8:
  text: {ru: "В §3.3 для одного вычета 0,5 перечислены четыре основания.", en: "§3.3 lists four grounds for one deduction of 0.5."}
  decision: {ru: "Вычет делается один раз, сколько бы оснований ни было.", en: "It applies once, however many grounds there are."}
ERA-9:
  text:
    ru: "Два требования §3.6 сформулированы как сами недостатки: отрицательное заключение аудитора и оговорки."
    en: "Two requirements of §3.6 are worded as the faults themselves: an adverse audit opinion, and qualifications."
  decision: {ru: "Требуется отсутствие этих недостатков.", en: "Their absence is required."}
ERA-10:
  text:
    ru: "Пределы поддержки и стресс-факторов в §III.3 уже, а в §5.1 шире, чем в таблицах §III.10 и §III.11."
    en: "The ranges of support and stress are narrower in §III.3, and wider in §5.1, than in the tables of §III.10 and §III.11."
  decision: {ru: "Действуют таблицы.", en: "The tables win."}
ERA-11:
  text: {ru: "Не сказано, в каком порядке применять поддержку и стресс-факторы.", en: "No order is given for support and stress."}
  decision:
    ru: "Сначала находится их разность, затем результат один раз ограничивается уровнями от ESG-I до ESG-V."
    en: "They are netted, and the result is held between ESG-I and ESG-V once."
ERA-12:
  text:
    ru: "По §2.6 утечка давностью от 13 до 24 месяцев подходит и под худший, и под лучший ответ."
    en: "In §2.6 a leak 13 to 24 months old fits both the worst answer and the best."
  decision:
    ru: "Утечка за последние 24 месяца всегда даёт худший ответ."
    en: "A leak within 24 months always takes the worst answer."
ERA-13:
  text:
    ru: "По §2.3 за прочие льготы балл может быть повышен на 1; не сказано, допустимо ли меньшее повышение."
    en: "§2.3 lets other benefits raise the score by 1, and does not say whether less is allowed."
  decision:
    ru: "Допускаем от 0 до 1: обычно 1, меньше — за символические льготы."
    en: "We allow 0 to 1: normally 1, and less for a token benefit."
ERA-14:
  text:
    ru: "В §2.3 нет ответа для компании, где учится ровно половина работников или большинство, но без университета и договоров с учебными заведениями."
    en: "§2.3 has no answer for exactly half of staff trained, or for most staff trained with no university or contracts with colleges."
  decision:
    ru: "Лучший ответ даётся только при обоих условиях; иначе — «По необходимости»."
    en: "The best answer needs both conditions; otherwise it is “As needed”."
ERA-15:
  text:
    ru: "В сноске к §3.3 неясно, лишает ли директора независимости прежняя работа у аудиторов, юристов или консультантов компании."
    en: "The footnote to §3.3 leaves it unclear whether past work for the company's auditors, lawyers or consultants ends a director's independence."
  decision:
    ru: "Лишает, как и нынешняя."
    en: "It does, as present work does."
ERA-16:
  text:
    ru: "По §II за незначительную недостоверность сведений можно снизить оценки факторов, например прозрачности, но размер не назван."
    en: "§II lets minor misstatement lower single factors, such as transparency, and gives no size."
  decision:
    ru: "Снижается прозрачность, не более чем на 1."
    en: "It lowers transparency, by at most 1."
  assumed: true
