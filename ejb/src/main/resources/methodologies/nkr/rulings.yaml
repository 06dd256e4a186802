NKR-1:
  text:
    ru: "В нашей копии таблицы 2 остались пять диапазонов баллов, но пропали названия уровней."
    en: "Our copy of table 2 keeps the five score ranges but has lost the names of the grades."
  decision:
    ru: "Называем уровни от ESG-I (лучший) до ESG-V (худший). Обозначения и их словесные описания — наши."
    en: "We call them ESG-I (best) to ESG-V (worst). The names and their descriptions are ours."
  assumed: true
NKR-2:
  text:
    ru: "Методология ограничивает сумму корректировок, но сами пределы в нашей копии утрачены."
    en: "The methodology limits each sum of adjustments, but our copy has lost the limits."
  decision:
    ru: "Для компоненты сумма ограничена диапазоном от −3 до +2: меньшего повышения не хватило бы, чтобы поднять высшую базовую оценку 3 до 5. Для субфакторов управления действуют только пределы отдельных корректировок."
    en: "A component's sum is held to −3..+2, since +2 is the least that takes the top base value of 3 to 5. A governance sub-factor has only the ranges of its single adjustments."
  assumed: true
  alternatives:
    - label: {ru: "Сумма корректировок компоненты — от −3 до +3", en: "A component's adjustments add up to −3..+3"}
      parameters: {component-adjustment-sum: "-3..3"}
    - label: {ru: "Сумма корректировок компоненты не ограничена", en: "A component's adjustments have no joint limit"}
      parameters: {component-adjustment-sum: any}
    - label: {ru: "Сумма корректировок субфактора — от −3 до +1", en: "A sub-factor's adjustments add up to −3..+1"}
      parameters: {sub-factor-adjustment-sum: "-3..1"}
NKR-3:
  text:
    ru: "В нашей копии таблицы 6 остались веса субфакторов управления, но нет заголовков строк и столбцов."
    en: "Our copy of table 6 keeps the weights of the governance sub-factors, but no row or column headings."
  decision:
    ru: "Строки читаем в порядке таблиц 7–10 (риски, репутация, раскрытие, стратегия), столбцы — в порядке таблицы 1 (нефинансовые компании, затем финансовые)."
    en: "We read the rows in the order of tables 7 to 10 (risk, reputation, disclosure, strategy) and the columns in the order of table 1 (non-financial, then financial)."
  assumed: true
  alternatives:
    - label: {ru: "Столбцы таблицы 6 идут в обратном порядке", en: "The columns of table 6 are swapped"}
      parameters:
        risk-weight: {by-profile: {non-financial: 30, other: 35}}
        reputation-weight: {by-profile: {non-financial: 25, other: 20}}
        disclosure-weight: {by-profile: {non-financial: 20, other: 25}}
        strategy-weight: {by-profile: {non-financial: 25, other: 20}}
    - label: {ru: "В таблице 6 репутация стоит перед рисками", en: "Table 6 lists reputation before risk"}
      parameters:
        risk-weight: {by-profile: {non-financial: 20, other: 25}}
        reputation-weight: {by-profile: {non-financial: 35, other: 30}}
NKR-4:
  text:
    ru: "Вес экологической компоненты задан только для объектов I категории (50%) и IV категории (30%)."
    en: "The environmental weight is fixed only for facilities of category I (50%) and category IV (30%)."
  decision:
    ru: "Делим интервал на равные шаги и округляем до целого процента: 43% для II категории и 37% для III. Отсутствие категории приравниваем к IV."
    en: "We take equal steps, to a whole per cent: 43% for category II and 37% for III. No category counts as IV."
  assumed: true
  alternatives:
    - label: {ru: "II категория — 45%, III — 35%", en: "Category II weighs 45% and III 35%"}
      parameters: {e-weight-II: 45, e-weight-III: 35}
    - label: {ru: "II и III категории — по 40%", en: "Categories II and III both weigh 40%"}
      parameters: {e-weight-II: 40, e-weight-III: 40}
NKR-5:
  text:
    ru: "Применять методологию частично нельзя; при нехватке сведений допускаются консервативные оценки."
    en: "The methodology may not be applied in part; where information is lacking, conservative answers are allowed."
  decision:
    ru: "Неполную анкету не оцениваем и перечисляем пропуски. Консервативный ответ выбирает сам аналитик."
    en: "We refuse an incomplete questionnaire and list what is missing. It is for the analyst to state the conservative answer."
NKR-6:
  text:
    ru: "В таблице 7 современные технологии названы и условием оценки 5, и причиной ограничить оценку четырьмя баллами."
    en: "Table 7 lists modern technology both as needed for 5 and as a cap at 4."
  decision:
    ru: "Считаем второе опечаткой: современные технологии оценку не ограничивают, а устаревшие ограничивают её тремя баллами."
    en: "We take the second for a misprint: modern technology sets no cap, and outdated technology caps at 3."
NKR-7:
  text:
    ru: "Не сказано, как оценивать совет директоров без независимого директора и компанию, которая вовсе не проверяет проекты на соответствие целям устойчивого развития."
    en: "No cap is given for a board with no independent director, or for a company that screens no projects at all."
  decision:
    ru: "Без независимого директора оценка не выше 4. Отсутствие проверки проектов приравниваем к ограниченной проверке: не выше 3."
    en: "No independent director caps at 4. No screening counts as limited screening, which caps at 3."
NKR-8:
  text:
    ru: "Разовый ущерб может снизить соответствующую компоненту у любой компании или органа власти, но размер вычета задан только для экологической компоненты нефинансовых компаний."
    en: "One-off damage may lower the matching component of any company or authority, but its size is given only for a non-financial company's environmental component."
  decision:
    ru: "Тот же вычет, до −3 и не дольше трёх лет, действует для E и S во всех профилях."
    en: "The same deduction, of up to −3 and for at most three years, serves E and S in every profile."
  assumed: true
NKR-9:
  text:
    ru: "Компания, которая публикует отчётность по МСФО год или два, не отвечает условиям оценки 5, но и ни под одно ограничение таблицы 9 не подпадает."
    en: "A company that has published IFRS statements for a year or two misses the conditions for 5, yet meets no cap of table 9."
  decision:
    ru: "Оценка не выше 4."
    en: "It is capped at 4."
NKR-10:
  text:
    ru: "Два нерегулярных отчёта за три года, последний из которых устарел, подпадают под ограничения и в 4, и в 3 балла."
    en: "Two irregular reports in three years, the latest of them stale, meet both the cap of 4 and the cap of 3."
  decision:
    ru: "Действует более строгое ограничение: 3."
    en: "The lower cap holds: 3."
NKR-11:
  text:
    ru: "В таблице 10 не сказано, как оценивать компанию без финансовой модели."
    en: "Table 10 has no cap for a company with no financial model."
  decision:
    ru: "Так же, как с общей моделью: не выше 2."
    en: "As for a general model: it is capped at 2."
