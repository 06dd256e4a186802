id: nkr
edition: "2020-12-31"
name: {ru: "ESG-оценка по методологии НКР", en: "ESG assessment under the NKR methodology"}
publisher: {ru: "ООО «Национальные Кредитные Рейтинги» (НКР)", en: "National Credit Ratings (NKR)"}
source:
  ru: "Методология ESG-рейтингов НКР для компаний, регионов и муниципалитетов (ratings.ru). В нашей копии нет даты, поэтому редакция названа по последней дате, упомянутой в тексте."
  en: "NKR's ESG rating methodology for companies, regions and municipalities (ratings.ru). Our copy bears no date, so the edition is named after the latest date that the text cites."
caveat:
  ru: "Часть параметров этого расчёта — наши допущения, а не данные НКР. В нашей копии методологии утрачены названия уровней (NKR-1), пределы суммы корректировок (NKR-2) и заголовки таблицы весов субфакторов управления (NKR-3), а вес экологической компоненты задан только для двух категорий объектов (NKR-4). Оценка самого агентства может отличаться."
  en: "Some parameters of this calculation are assumed by us, not published by NKR. Our copy of the methodology has lost the grade names (NKR-1), the limits on sums of adjustments (NKR-2) and the headings of the table of governance weights (NKR-3), and it fixes the environmental weight for only two facility categories (NKR-4). The agency's own result may differ."
unanswered: refused
unanswered-ruling: NKR-5
validity-months: 12
range: "1..5"

profiles:
  non-financial:
    label: {ru: "Нефинансовая компания", en: "Non-financial company"}
    help:
      ru: "Компания, которая не занимается кредитованием или инвестированием как основным делом: производство, добыча, торговля, транспорт, услуги."
      en: "A company whose business is not lending or investing: manufacturing, mining, trade, transport, services."
    entities: [company]
  financial:
    label: {ru: "Финансово-кредитная компания", en: "Financial company"}
    help:
      ru: "Банк или иная компания, чей бизнес — выдавать кредиты или инвестировать."
      en: "A bank, or any other company in the business of lending or investing."
    entities: [company]
  government:
    label: {ru: "Региональный или муниципальный орган власти", en: "Regional or municipal authority"}
    help:
      ru: "Власти субъекта Федерации, города или другого муниципального образования."
      en: "The government of a region, a city or another municipality."
    entities: [region, city]

scale:
  - {grade: ESG-I, score: ">= 4.5", label: {ru: "Высший уровень соответствия стандартам ESG", en: "Highest conformity with ESG standards"}}
  - {grade: ESG-II, score: "> 3.5", label: {ru: "Высокий уровень соответствия стандартам ESG", en: "High conformity with ESG standards"}}
  - {grade: ESG-III, score: "> 2.5", label: {ru: "Средний уровень соответствия стандартам ESG", en: "Moderate conformity with ESG standards"}}
  - {grade: ESG-IV, score: "> 1.5", label: {ru: "Низкий уровень соответствия стандартам ESG", en: "Low conformity with ESG standards"}}
  - {grade: ESG-V, score: any, label: {ru: "Низший уровень соответствия стандартам ESG", en: "Lowest conformity with ESG standards"}}
scale-clause: table 2
scale-rulings: [NKR-1]

parameters:
  # Assumed: NKR-2.
  component-adjustment-sum: "-3..2"
  sub-factor-adjustment-sum: any
  # Assumed: NKR-3.
  risk-weight: {by-profile: {non-financial: 35, other: 30}}
  reputation-weight: {by-profile: {non-financial: 20, other: 25}}
  disclosure-weight: {by-profile: {non-financial: 25, other: 20}}
  strategy-weight: {by-profile: {non-financial: 20, other: 25}}
  # The weight of E for each impact category. II, III and none are assumed: NKR-4.
  e-weight-I: 50
  e-weight-II: 43
  e-weight-III: 37
  e-weight-IV: 30
  e-weight-none: 30
  points: {ru: "баллы", en: "points"}
  e-label: {ru: "Экологическая компонента (E)", en: "Environmental component (E)"}
  s-label: {ru: "Социальная компонента (S)", en: "Social component (S)"}
  g-label: {ru: "Управленческая компонента (G)", en: "Governance component (G)"}

rulings:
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
      ru: "Для компоненты сумма ограничена диапазоном от −3 до +2: меньшей прибавки не хватило бы, чтобы поднять высшую базовую оценку 3 до 5. Для субфакторов управления действуют только пределы отдельных корректировок."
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

subject:
  - id: weights
    profiles: [non-financial]
    label: {ru: "Веса компонент", en: "Weights of the components"}
    clause: table 1
    questions:
      impact-category:
        type: choice
        label: {ru: "Категория ключевых объектов по воздействию на окружающую среду", en: "Environmental impact category of key facilities"}
        help:
          ru: "Категория, присвоенная основным активам по постановлению Правительства РФ № 2398 от 31.12.2020; она указана в свидетельстве о постановке объекта на учёт. Чем сильнее воздействие, тем больше вес E и меньше вес S: вместе они дают 80%."
          en: "The category of the main assets under Russian Government Decree 2398 of 31 December 2020, as shown on a facility's registration certificate. The heavier the impact, the more E weighs and the less S does: together they make 80%."
        ignored-when: {e.weight: answered}
        options:
          I: {label: {ru: "I — значительное воздействие", en: "I: significant impact"}}
          II: {label: {ru: "II — умеренное воздействие", en: "II: moderate impact"}}
          III: {label: {ru: "III — незначительное воздействие", en: "III: slight impact"}}
          IV: {label: {ru: "IV — минимальное воздействие", en: "IV: minimal impact"}}
          none: {label: {ru: "Категория не присвоена", en: "No category"}}
      e.weight:
        type: number
        optional: true
        range: "30..50"
        unit: {ru: "%", en: "%"}
        label: {ru: "Вес экологической компоненты, заданный аналитиком", en: "Environmental weight set by the analyst"}
        help:
          ru: "Заполните, если категория объектов плохо отражает масштаб воздействия компании. Это значение заменяет вес по категории; социальной компоненте достаётся остаток до 80%."
          en: "Give it if the facilities' category misstates the scale of the company's impact. It replaces the weight of the category, and the social component takes the rest of 80%."

score:
  id: score
  label: {ru: "Взвешенная сумма компонент", en: "Weighted sum of the components"}
  clause: table 1
  mean:
    total: 100
    of:
      - id: E
        profiles: [non-financial]
        label: $e-label
        clause: table 3
        weight: 30 # for category IV; ComponentWeights sets the weights of E and S for each company
        questions:
          e.impact:
            type: choice
            label: {ru: "Воздействие на воздух, воду и почву", en: "Impact on air, water and soil"}
            help:
              ru: "Сравните выбросы, сбросы и обращение с отходами с нормативами и со стандартами отрасли."
              en: "Compare emissions, discharges and waste handling with legal limits and with the standards of the industry."
            options:
              far-over-limits:
                label: {ru: "Намного выше нормативов", en: "Far over the limits"}
                help:
                  ru: "Нормативы и стандарты отрасли превышаются сильно и регулярно."
                  en: "Legal limits and industry standards are exceeded widely and regularly."
              slightly-over-limits:
                label: {ru: "Немного выше нормативов", en: "Slightly over the limits"}
                help:
                  ru: "Превышения есть, но они невелики."
                  en: "Limits are exceeded, but not by much."
              within-limits:
                label: {ru: "В пределах нормативов", en: "Within the limits"}
                help:
                  ru: "Компания укладывается и в нормативы, и в стандарты отрасли."
                  en: "The company stays within both legal limits and industry standards."
          e.clean-technology:
            type: yes-no
            label: {ru: "Технологии снижают опасные отходы ниже нормативов", en: "Technology cuts hazardous waste below the limits"}
            help:
              ru: "Да, если уже работают или внедряются технологии, с которыми опасных отходов меньше, чем разрешают нормативы и стандарты отрасли."
              en: "Yes if technology in use, or being introduced, leaves less hazardous waste than legal limits and industry standards allow."
          e.resource-saving:
            type: adjustment
            range: "0..1.5"
            step: 0.25
            unit: $points
            label: {ru: "Ресурсосберегающие технологии", en: "Resource-saving technology"}
            help:
              ru: "Прибавка за действующие или внедряемые технологии, которые берегут энергию, воду и невозобновляемое сырьё, уменьшают углеродный след или количество отходов, плохо поддающихся переработке."
              en: "Credit for technology, in use or being introduced, that saves energy, water or non-renewable materials, or cuts the carbon footprint or hard-to-recycle waste."
          e.restoration:
            type: adjustment
            range: "0..1.5"
            step: 0.25
            unit: $points
            label: {ru: "Вложения в восстановление природы", en: "Investment in restoring nature"}
            help:
              ru: "Прибавка за вложения в посадку и охрану лесов и парков, уборку и переработку мусора, расчистку рек и озёр, восстановление почв."
              en: "Credit for money put into planting and protecting greenery, collecting and recycling litter, cleaning rivers and lakes, restoring soil."
          e.suppliers:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Экологическая добросовестность поставщиков", en: "Suppliers' environmental record"}
            help:
              ru: "Прибавка, если за главными поставщиками нет серьёзных нарушений природоохранных законов и стандартов отрасли."
              en: "Credit if the main suppliers have no serious breaches of environmental law or of industry standards."
          e.one-off-damage:
            type: adjustment
            range: "-3..0"
            step: 0.25
            unit: $points
            label: {ru: "Разовый ущерб окружающей среде", en: "One-off environmental damage"}
            help:
              ru: "Вычет за отдельное происшествие, навредившее природе: аварию, разлив, залповый выброс. Действует не дольше трёх лет со дня происшествия."
              en: "A deduction for a single incident that harmed the environment, such as an accident, a spill or a sudden release. It applies for at most three years from the incident."
          e.one-off-damage.date:
            type: date
            optional: true
            changeable: false
            ignored-when: {e.one-off-damage: "= 0"}
            label: {ru: "Дата разового ущерба окружающей среде", en: "Date of the one-off environmental damage"}
            help:
              ru: "День происшествия, за которое сделан вычет: не позже даты оценки и не раньше чем за три года до неё. Для пробного расчёта дату можно не указывать, для присвоения рейтинга она нужна."
              en: "The day of the incident behind the deduction: not after the assessment date, and at most three years before it. A trial score can do without it; a rating cannot."
          e.lawsuits:
            type: adjustment
            range: "-3..0"
            step: 0.25
            unit: $points
            label: {ru: "Экологические иски и штрафы", en: "Environmental lawsuits and fines"}
            help:
              ru: "Вычет, если к компании предъявлены иски о нарушении природоохранных законов или она оштрафована по ним."
              en: "A deduction if the company is being sued, or has been fined, under environmental law."
        matrix:
          rows: e.impact
          columns: [{e.clean-technology: false}, {e.clean-technology: true}]
          values:
            far-over-limits: [1, 1.5]
            slightly-over-limits: [1.5, 2]
            within-limits: [2.5, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
        checks:
          - when: {e.one-off-damage: "< 0", e.one-off-damage.date: unanswered}
            id: e.one-off-damage.date
            code: date-missing
            warn:
              ru: "Вычет за разовый ущерб действует три года. Для присвоения рейтинга укажите дату происшествия."
              en: "A one-off deduction lasts three years. Give the date of the incident before a rating is assigned."

      - id: E
        profiles: [financial]
        label: $e-label
        clause: table 4
        weight: 20
        questions:
          e.green-policy:
            type: choice
            label: {ru: "Подход к зелёным активам", en: "Approach to green assets"}
            help:
              ru: "Растёт ли доля зелёных активов в кредитах и инвестициях и чем это вызвано."
              en: "Whether the green share of loans and investments is growing, and why."
            options:
              no-requirements:
                label: {ru: "Доля не растёт, требований нет", en: "No growth and no requirements"}
                help:
                  ru: "Доля не увеличивается, и от заёмщиков и других контрагентов не требуют соблюдать экологические условия."
                  en: "The share is not rising, and borrowers and other counterparties face no environmental conditions."
              requirements:
                label: {ru: "Требования есть, но доля не растёт", en: "Requirements, but no growth"}
                help:
                  ru: "Экологические условия для контрагентов установлены, однако доля не увеличивается."
                  en: "Counterparties must meet environmental conditions, yet the share is not rising."
              passive-growth:
                label: {ru: "Доля растёт сама по себе", en: "Growth without much effort"}
                help:
                  ru: "Доля увеличивается, но усилия компании мало на это влияют."
                  en: "The share is rising, but owes little to the company's own efforts."
              deliberate-growth:
                label: {ru: "Долю наращивают намеренно", en: "Deliberate growth"}
                help:
                  ru: "Компания сознательно набирает зелёные инструменты, и их доля увеличивается."
                  en: "The company sets out to build a green portfolio, and its share is rising."
          e.green-assets-pct:
            type: number
            range: "0..100"
            unit: {ru: "%", en: "%"}
            label: {ru: "Доля зелёных активов в портфеле", en: "Share of green assets in the portfolio"}
            help:
              ru: "Зелёные активы в процентах от кредитного и инвестиционного портфелей вместе. Зелёными считаются инструменты, которые отвечают критериям финансирования зелёных проектов; агентство опирается на отдельную методику такой проверки."
              en: "Green assets as a percentage of the loan and investment portfolios together. An instrument is green if it meets the criteria for financing green projects, which the agency tests by a separate method."
          e.resource-saving:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Ресурсосберегающие технологии", en: "Resource-saving technology"}
            help:
              ru: "Прибавка за экономию энергии, воды и материалов в собственной работе компании: в офисах, отделениях, центрах обработки данных."
              en: "Credit for saving energy, water and materials in the company's own operations, such as offices, branches and data centres."
          e.green-preferences:
            type: adjustment
            range: "0..1.5"
            step: 0.25
            unit: $points
            label: {ru: "Льготы для зелёных проектов", en: "Preferential terms for green projects"}
            help:
              ru: "Прибавка, если зелёные проекты получают заметно лучшие условия, чем остальные, например по ставке или сроку."
              en: "Credit if green projects get markedly better terms than others, such as a lower rate or a longer term."
          e.restoration:
            type: adjustment
            range: "0..2"
            step: 0.25
            unit: $points
            label: {ru: "Вложения в восстановление природы", en: "Investment in restoring nature"}
            help:
              ru: "Прибавка за крупные вложения, включая пожертвования, в посадку и охрану лесов и парков, уборку и переработку мусора, расчистку рек и озёр, восстановление почв."
              en: "Credit for large sums, donations included, put into planting and protecting greenery, collecting and recycling litter, cleaning rivers and lakes, restoring soil."
          e.harmful-portfolio:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Преобладание вредных активов в портфеле", en: "Portfolio dominated by harmful assets"}
            help:
              ru: "Вычет, если основная часть портфеля вложена в бизнес, который серьёзно вредит природе или здоровью людей, и сокращать эту часть компания не планирует."
              en: "A deduction if most of the portfolio funds business that seriously harms nature or people's health, and the company has no target to reduce it."
          e.harmful-project:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Недавно одобренный крупный вредный проект", en: "Large harmful project recently approved"}
            help:
              ru: "Вычет, если за последние 12 месяцев одобрено финансирование проекта, который серьёзно вредит природе или здоровью людей и попал или попадёт в десятку крупнейших в портфеле."
              en: "A deduction if, in the last 12 months, the company agreed to fund a project that seriously harms nature or people's health and is, or will be, among its ten largest."
        matrix:
          rows: e.green-policy
          columns:
            - {e.green-assets-pct: "<= 2"}
            - {e.green-assets-pct: "> 2, < 20"}
            - {e.green-assets-pct: ">= 20"}
          values:
            no-requirements: [1, 1.5, 2]
            requirements: [1.5, 2, 3]
            passive-growth: [2, 2.5, 3]
            deliberate-growth: [2.5, 3, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
        checks:
          - when: {e.green-policy: [passive-growth, deliberate-growth], e.green-assets-pct: "= 0"}
            id: e.green-assets-pct
            warn:
              ru: "Указано, что доля зелёных активов растёт, но она равна нулю. Проверьте оба ответа."
              en: "The share of green assets is said to be growing, but it is zero. Check both answers."

      - id: E
        profiles: [government]
        label: $e-label
        clause: table 11
        weight: 30
        questions:
          e.spending:
            type: choice
            label: {ru: "На что хватает природоохранных расходов бюджета", en: "What the environmental budget is enough for"}
            help:
              ru: "Учитывайте только бюджетную статью «Охрана окружающей среды». Экологические расходы по другим статьям, из вышестоящих бюджетов и за счёт крупных компаний учитываются в корректировках."
              en: "Count only the budget line for environmental protection. Environmental spending under other lines, from higher budgets or by large local companies counts in the adjustments."
            options:
              emergencies-only:
                label: {ru: "Только на неотложные меры", en: "Emergencies only"}
                help:
                  ru: "Денег хватает лишь на то, чтобы устранять самый срочный вред природе."
                  en: "The money covers only the most urgent harm to the environment."
              steady-improvement:
                label: {ru: "На постоянное улучшение", en: "Steady improvement"}
                help:
                  ru: "Денег хватает, чтобы из года в год уменьшать нагрузку на природу."
                  en: "The money is enough to ease the pressure on the environment year after year."
              restoration:
                label: {ru: "На улучшение и восстановление природы", en: "Improvement and restoration"}
                help:
                  ru: "Сверх постоянного улучшения оплачивается и восстановление нарушенных земель, вод и лесов."
                  en: "Beyond steady improvement, it also pays to restore damaged land, water and woods."
          e.green-procurement:
            type: yes-no
            label: {ru: "Экологические требования в бюджетных закупках", en: "Environmental requirements in public procurement"}
            help:
              ru: "Да, если в закупки, которые оплачивает собственный бюджет, включаются экологические условия."
              en: "Yes if purchases paid from the authority's own budget carry environmental conditions."
          e.heating:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Энергоэффективность теплоснабжения", en: "Energy efficiency of heating"}
            help:
              ru: "Прибавка за то, что котельные и тепловые сети стали тратить и терять меньше энергии. Источник финансирования не важен."
              en: "Credit for making boilers and heat networks use and lose less energy. Any source of funding counts."
          e.water-treatment:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Очистка сточных вод", en: "Wastewater treatment"}
            help:
              ru: "Прибавка за ввод очистных сооружений в системе канализации. Источник финансирования не важен."
              en: "Credit for adding treatment plants to the sewerage system. Any source of funding counts."
          e.clean-transport:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Экологичный транспорт", en: "Clean transport"}
            help:
              ru: "Прибавка за успехи в переходе на транспорт, который меньше загрязняет среду. Источник финансирования не важен."
              en: "Credit for progress towards transport that pollutes less. Any source of funding counts."
          e.waste-sorting:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Раздельный сбор и переработка отходов", en: "Waste sorting and recycling"}
            help:
              ru: "Прибавка за успехи в сортировке и переработке бытового мусора. Источник финансирования не важен."
              en: "Credit for progress in sorting and recycling household waste. Any source of funding counts."
          e.greening:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Уборка и озеленение территории", en: "Clean-ups and greening"}
            help:
              ru: "Прибавка за расчистку загрязнённых мест и новые зелёные насаждения. Источник финансирования не важен."
              en: "Credit for clearing polluted sites and planting greenery. Any source of funding counts."
          e.private-investment:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Частные инвестиции в экологические проекты", en: "Private investment in environmental projects"}
            help:
              ru: "Прибавка, если часть природоохранных затрат удаётся оплачивать деньгами частных инвесторов."
              en: "Credit for bringing in private money to share environmental costs."
          e.emergency-failure:
            type: adjustment
            range: "-2..0"
            step: 0.25
            unit: $points
            label: {ru: "Запоздалая реакция на экологические ЧС", en: "Late response to environmental emergencies"}
            help:
              ru: "Вычет, если власти не сумели вовремя принять меры, когда состояние окружающей среды резко ухудшилось."
              en: "A deduction if the authority failed to act in time when the state of the environment suddenly worsened."
        matrix:
          rows: e.spending
          columns: [{e.green-procurement: false}, {e.green-procurement: true}]
          values:
            emergencies-only: [1, 1.5]
            steady-improvement: [1.5, 2]
            restoration: [2.5, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}

      - id: S
        profiles: [non-financial, financial]
        label: $s-label
        clause: table 5
        weight: {by-profile: {non-financial: 50, other: 40}}
        questions:
          s.labour-law:
            type: choice
            label: {ru: "Соблюдение трудового права", en: "Compliance with labour law"}
            help:
              ru: "Речь о законах всех стран, где работает компания, и о документах МОТ, которые ратифицировало большинство её членов. К нарушениям относятся также любая дискриминация работников, клиентов или партнёров и несоблюдение правил охраны труда."
              en: "This covers the law of every country where the company works, and the ILO instruments that most ILO members have ratified. Any discrimination against staff, customers or partners is a breach, and so is breaking safety rules."
            options:
              regular-breaches:
                label: {ru: "Нарушения повторяются", en: "Regular breaches"}
              isolated-breaches:
                label: {ru: "Нарушения единичны", en: "Isolated breaches"}
              compliant:
                label: {ru: "Нарушений нет", en: "No breaches"}
          s.invests-in-staff:
            type: yes-no
            label: {ru: "Значительные вложения в развитие персонала", en: "Substantial investment in staff development"}
            help:
              ru: "Да, если на обучение и профессиональный рост работников тратятся значительные средства. Числового порога нет: решает аналитик."
              en: "Yes if the company spends substantially on training and professional growth. There is no numeric threshold: it is the analyst's judgement."
          s.extra-benefits:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Дополнительные льготы работникам", en: "Extra employee benefits"}
            help:
              ru: "Прибавка за социальные гарантии сверх обязательных, например расширенную медицинскую страховку."
              en: "Credit for benefits beyond those required, such as wider health insurance."
          s.safety-investment:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Вложения в охрану труда", en: "Investment in workplace safety"}
            help:
              ru: "Прибавка за оборудование и технологии, которые защищают жизнь и здоровье работников."
              en: "Credit for equipment and technology that protect workers' lives and health."
          s.suppliers:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Контроль условий труда у поставщиков", en: "Oversight of suppliers' labour practices"}
            help:
              ru: "Прибавка, если компания проверяет, нет ли у главных поставщиков грубых и повторяющихся нарушений трудовых прав и правил безопасности."
              en: "Credit if the company checks its main suppliers for serious, repeated breaches of labour and safety rules."
          s.community:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Вложения в местное сообщество", en: "Investment in the community"}
            help:
              ru: "Прибавка за благоустройство, строительство социальных объектов, поддержку образования и гуманитарных программ, благотворительность."
              en: "Credit for improving public spaces, building social facilities, backing education and humanitarian work, and charity."
          s.fair-pay:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Справедливое вознаграждение", en: "Fair pay"}
            help:
              ru: "Прибавка, если система поощрений справедливо делит с работниками то, что заработала компания."
              en: "Credit if incentives give staff a fair share of the company's earnings."
          s.conflicts:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Конфликты с работниками или жителями", en: "Conflicts with staff or residents"}
            help:
              ru: "Вычет за трудовые споры и столкновения с теми, кто живёт рядом с объектами компании."
              en: "A deduction for disputes with the workforce or with people who live near the company's sites."
          s.precarious-work:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Неустойчивая занятость", en: "Precarious employment"}
            help:
              ru: "Вычет, если большинство работников наняты временно или лишены части социальных гарантий."
              en: "A deduction if most staff are on temporary terms or lack some social guarantees."
          s.layoffs:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Массовые увольнения без поддержки", en: "Mass layoffs without support"}
            help:
              ru: "Вычет за массовые увольнения, при которых люди не получили действенной дополнительной помощи."
              en: "A deduction for mass layoffs in which those dismissed got no effective extra help."
          s.data-leaks:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Утечки персональных данных", en: "Leaks of personal data"}
            help:
              ru: "Вычет, если персональные данные утекали в большом объёме."
              en: "A deduction if personal data has leaked on a large scale."
          s.public-harm:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Вред обществу", en: "Harm to the public"}
            help:
              ru: "Вычет за ущерб общественным местам, безопасности или здоровью жителей; сюда же относится нечестная конкуренция."
              en: "A deduction for harm to public spaces or to people's safety or health; unfair competition counts here too."
          s.safety-breaches:
            type: adjustment
            range: "-2..0"
            step: 0.25
            unit: $points
            label: {ru: "Нарушения охраны труда с тяжёлыми последствиями", en: "Safety breaches with grave consequences"}
            help:
              ru: "Вычет, если из-за несоблюдения правил безопасности серьёзно пострадали работники, в том числе если травматизм выше среднего по отрасли."
              en: "A deduction if breaking safety rules has gravely harmed staff, which includes an injury rate above the industry's average."
        matrix:
          rows: s.labour-law
          columns: [{s.invests-in-staff: false}, {s.invests-in-staff: true}]
          values:
            regular-breaches: [1, 1.5]
            isolated-breaches: [1.5, 2]
            compliant: [2.5, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}
        checks:
          - when: {s.labour-law: compliant, s.safety-breaches: "< 0"}
            id: s.labour-law
            warn:
              ru: "Сделан вычет за нарушения охраны труда, хотя указано, что нарушений трудового права нет. Охрана труда — его часть."
              en: "There is a deduction for safety breaches, yet labour law is said to be fully observed. Safety rules are part of it."

      - id: S
        profiles: [government]
        label: $s-label
        clause: table 12
        weight: 40
        questions:
          s.access:
            type: choice
            label: {ru: "Доступность социальных услуг", en: "Access to social services"}
            help:
              ru: "Прежде всего образование и медицина. Доступ ограничен у детей 3–6 лет без места в детском саду, у школьников, которые учатся во вторую или третью смену либо в другом населённом пункте, и у жителей, которым приходится ездить в поликлинику в другой населённый пункт."
              en: "Chiefly education and health care. Access is limited for children aged 3 to 6 with no preschool place, for pupils on a second or third shift or schooled in another settlement, and for residents who must travel to another settlement for outpatient care."
            options:
              many-lack:
                label: {ru: "Ограничена для значительной части жителей", en: "Limited for a large share of residents"}
              some-lack:
                label: {ru: "Ограничена для отдельных групп", en: "Limited for some groups"}
              equal:
                label: {ru: "Полная и равная для всех", en: "Full and equal for all"}
          s.invests-in-infrastructure:
            type: yes-no
            label: {ru: "Активные вложения в социальную инфраструктуру", en: "Active investment in social infrastructure"}
            help:
              ru: "Да, если власти активно вкладываются в школы, больницы и другие социальные объекты, чтобы услуг стало больше или они стали лучше."
              en: "Yes if the authority invests actively in schools, hospitals and other social facilities, so as to offer more or better services."
          s.accessibility:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Доступная среда", en: "Accessibility for disabled people"}
            help:
              ru: "Прибавка за активные вложения в условия жизни людей с инвалидностью."
              en: "Credit for active investment in the living conditions of people with disabilities."
          s.human-potential:
            type: adjustment
            range: "0..0.5"
            step: 0.25
            unit: $points
            label: {ru: "Развитие человеческого потенциала", en: "Development of human potential"}
            help:
              ru: "Прибавка за активные вложения в знания, навыки и возможности жителей."
              en: "Credit for active investment in residents' knowledge, skills and opportunities."
          s.demography:
            type: adjustment
            range: "-1..1"
            step: 0.25
            unit: $points
            label: {ru: "Демография в сравнении со страной", en: "Demography against the national average"}
            help:
              ru: "Прибавка, если продолжительность жизни и другие социальные и демографические показатели заметно лучше, чем в среднем по стране; вычет, если заметно хуже."
              en: "Credit if life expectancy and other social and demographic figures are well above the national average; a deduction if they are well below it."
          s.conflicts:
            type: adjustment
            range: "-1..0"
            step: 0.25
            unit: $points
            label: {ru: "Общественные конфликты из-за решений властей", en: "Public conflict caused by the authority"}
            help:
              ru: "Вычет, если решения властей вызывают серьёзный общественный конфликт или сильно ухудшают жизнь каких-либо групп жителей."
              en: "A deduction if the authority's decisions cause serious public conflict or leave some groups much worse off."
        matrix:
          rows: s.access
          columns: [{s.invests-in-infrastructure: false}, {s.invests-in-infrastructure: true}]
          values:
            many-lack: [1, 1.5]
            some-lack: [1.5, 2.5]
            equal: [2.5, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}

      - id: G
        profiles: [government]
        label: $g-label
        clause: table 13
        weight: 30
        questions:
          g.compliance:
            type: choice
            label: {ru: "Законность управленческих процедур", en: "Lawfulness of administration"}
            help:
              ru: "Соблюдают ли власти установленный порядок государственного управления и к чему приводят нарушения."
              en: "Whether the authority follows the required procedures of public administration, and what any breaches lead to."
            options:
              serious-breaches:
                label: {ru: "Нарушения с серьёзными последствиями", en: "Breaches with serious consequences"}
                help:
                  ru: "Нарушения заметно ослабляют социальную защиту жителей или создают угрозу для природы."
                  en: "Breaches markedly weaken residents' social protection or put the environment at risk."
              minor-breaches:
                label: {ru: "Нарушения без серьёзных последствий", en: "Breaches without serious consequences"}
                help:
                  ru: "Нарушения бывают, но на социальной защите и на природе заметно не сказываются."
                  en: "Breaches occur, but have no marked effect on social protection or the environment."
              compliant:
                label: {ru: "Нарушений нет", en: "No breaches"}
                help:
                  ru: "Соблюдаются и законы, и ведомственные правила."
                  en: "Both the law and departmental rules are observed."
          g.digital-services:
            type: yes-no
            label: {ru: "Электронный документооборот с жителями", en: "Electronic dealings with residents"}
            help:
              ru: "Да, если обмен документами с жителями переведён в электронный вид и успешно работает."
              en: "Yes if documents are exchanged with residents electronically, and this works well."
          g.disclosure:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Открытость сверх требований закона", en: "Openness beyond what the law requires"}
            help:
              ru: "Прибавка, если власти подробнее, чем обязаны, рассказывают жителям о своих планах и о том, как они выполняются."
              en: "Credit for telling residents more than is required about plans and their progress."
          g.faster-services:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Ускорение оказания услуг", en: "Faster public services"}
            help:
              ru: "Прибавка, если жители и бизнес стали быстрее получать услуги, в том числе разрешения."
              en: "Credit for cutting the time that services take, permits included."
          g.lean-structure:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Упрощение структуры управления", en: "Leaner administration"}
            help:
              ru: "Прибавка за более рациональное устройство администрации, например за отказ от подразделений с одинаковыми функциями."
              en: "Credit for streamlining the administration, for instance by ending overlaps between departments."
          g.staff-training:
            type: adjustment
            range: "0..1"
            step: 0.25
            unit: $points
            label: {ru: "Обучение служащих", en: "Training of officials"}
            help:
              ru: "Прибавка за обучение служащих современным методам управления."
              en: "Credit for training officials to modern standards of management."
        matrix:
          rows: g.compliance
          columns: [{g.digital-services: false}, {g.digital-services: true}]
          values:
            serious-breaches: [1, 1.5]
            minor-breaches: [2, 2.5]
            compliant: [2.5, 3]
        adjustments: {within: "1..5", sum-within: $component-adjustment-sum, rulings: [NKR-2]}

      - id: G
        profiles: [non-financial, financial]
        label: $g-label
        clause: table 6
        weight: {by-profile: {non-financial: 20, other: 40}}
        questions:
          g.irremovable-harm:
            type: yes-no
            optional: true
            changeable: false
            label: {ru: "Вред природе неустраним даже в долгосрочной перспективе", en: "Environmental harm cannot be removed even in the long term"}
            help:
              ru: "Да, если с учётом независимой экологической экспертизы ясно, что избавиться от вредного воздействия не удастся, как бывает на самых грязных производствах. Тогда оценка управления не выше 4."
              en: "Yes if, in the light of independent environmental review, the harm cannot be ended, as with the dirtiest industries. Governance then scores at most 4."
        rulings: [NKR-3]
        caps:
          - {when: g.irremovable-harm, cap: 4}
        mean:
          total: 100
          of:
            - id: g.risk
              label: {ru: "Управление рисками", en: "Risk management"}
              clause: table 7
              weight: $risk-weight
              questions:
                g.risk.system:
                  type: choice
                  label: {ru: "Система управления ESG-рисками", en: "System for managing ESG risks"}
                  help:
                    ru: "Как компания оценивает и отслеживает риски устойчивого развития, прежде всего операционные."
                    en: "How the company assesses and monitors sustainability risks, above all operational ones."
                  options:
                    operating:
                      label: {ru: "Работает", en: "Operating"}
                      help:
                        ru: "Методики оценки есть, риски оцениваются и отслеживаются."
                        en: "Assessment methods exist, and risks are assessed and monitored."
                    forming:
                      label: {ru: "Создаётся", en: "Being set up"}
                      help:
                        ru: "Подробные методики готовы, но сама система ещё не заработала."
                        en: "Detailed methods are ready, but the system is not yet running."
                    undetailed:
                      label: {ru: "Методики слишком общие", en: "Methods are too general"}
                      help:
                        ru: "Методикам не хватает подробности, или они не приспособлены к бизнесу компании."
                        en: "The methods lack detail, or are not fitted to the company's business."
                    none:
                      label: {ru: "Отсутствует", en: "None"}
                      help:
                        ru: "Системы нет, и её не внедряют."
                        en: "There is no system, and none is being introduced."
                g.risk.continuity:
                  type: choice
                  label: {ru: "Планы непрерывности деятельности", en: "Business continuity plans"}
                  help:
                    ru: "Планы, по которым компания действует и продолжает работу при авариях, технологических и других операционных сбоях."
                    en: "Plans for responding and carrying on after accidents, technical failures and other operational events."
                  options:
                    detailed:
                      label: {ru: "Подробные", en: "Detailed"}
                    undetailed:
                      label: {ru: "Есть, но слишком общие", en: "In place, but too general"}
                    none:
                      label: {ru: "Планов нет", en: "No plans"}
                g.risk.modern-technology:
                  type: yes-no
                  label: {ru: "Современные технологии и автоматизация", en: "Modern technology and automation"}
                  help:
                    ru: "Да, если технологии и автоматизированные системы не устарели, в том числе по части защиты информации."
                    en: "Yes if technology and automated systems are up to date, information security included."
                g.risk.board-review:
                  type: choice
                  label: {ru: "Рассмотрение отчётов об ESG-рисках руководством", en: "Review of ESG risk reports by the leadership"}
                  help:
                    ru: "Как часто такие отчёты обсуждает совет директоров, наблюдательный совет или высшее руководство."
                    en: "How often the board of directors, the supervisory board or top management discusses such reports."
                  options:
                    yearly:
                      label: {ru: "Ежегодно или чаще", en: "Yearly or more often"}
                    rarely:
                      label: {ru: "Реже раза в год или без графика", en: "Less than yearly, or with no schedule"}
                    never:
                      label: {ru: "Не рассматриваются", en: "Never"}
                g.risk.staff-adequate:
                  type: yes-no
                  label: {ru: "Достаточный штат риск-менеджеров", en: "Adequate risk management staff"}
                  help:
                    ru: "Да, если специалистов по рискам хватает, а их подготовка отвечает размеру и характеру бизнеса."
                    en: "Yes if there are enough risk specialists, with skills that match the size and nature of the business."
                g.risk.insurance:
                  type: adjustment
                  range: "-1..1"
                  step: 0.25
                  unit: $points
                  label: {ru: "Страхование ESG-рисков", en: "Insurance of ESG risks"}
                  help:
                    ru: "Прибавка, если верно всё сразу: главные операционные ESG-риски застрахованы, покрытие — от 80% возможных потерь, крупных происшествий не было три года. Вычет, если верно всё сразу: за три года крупное происшествие было, страховка возместила меньше 80% потерь, а управление рисками после этого в корне не улучшили."
                    en: "Credit if all of these hold: every key operational ESG risk is insured, cover is at least 80% of possible losses, and there has been no major event for three years. A deduction if all of these hold: there was a major event in the last three years, insurance paid under 80% of the losses, and risk management has not been overhauled since."
                g.risk.track-record:
                  type: adjustment
                  range: "-3..1"
                  step: 0.25
                  unit: $points
                  label: {ru: "История реализации рисков", en: "Track record of risk events"}
                  help:
                    ru: "Вычет, если крупные происшествия повторялись или по другим признакам видно, что управление рисками работает плохо. Прибавка, если при большом бизнесе и многолетнем учёте происшествия редки."
                    en: "A deduction for repeated major events or other signs that risk management works badly. Credit if events are rare although the business is large and has long kept records."
              ladder:
                start: 5
                caps:
                  - {when: {g.risk.system: forming}, cap: 4}
                  - {when: {g.risk.system: undetailed}, cap: 3}
                  - {when: {g.risk.system: none}, cap: 2}
                  - {when: {g.risk.continuity: undetailed}, cap: 4}
                  - {when: {g.risk.continuity: none}, cap: 2}
                  - {require: g.risk.modern-technology, cap: 3, rulings: [NKR-6]}
                  - {when: {g.risk.board-review: rarely}, cap: 4}
                  - {when: {g.risk.board-review: never}, cap: 3}
                  - {require: g.risk.staff-adequate, cap: 2}
                  - {when: {g.risk.system: none, g.risk.continuity: none, g.risk.staff-adequate: false}, cap: 1}
              adjustments: {within: "1..5", sum-within: $sub-factor-adjustment-sum, rulings: [NKR-2]}
              checks:
                - {when: g.risk.modern-technology, rulings: [NKR-6]}
                - when: {g.risk.system: none, g.risk.board-review: yearly}
                  id: g.risk.board-review
                  warn:
                    ru: "Руководство ежегодно рассматривает отчёты об ESG-рисках, хотя системы их оценки нет. Проверьте оба ответа."
                    en: "The leadership reviews ESG risk reports every year, yet there is no system that assesses those risks. Check both answers."

            - id: g.reputation
              label: {ru: "Деловая репутация", en: "Business reputation"}
              clause: table 8
              weight: $reputation-weight
              questions:
                g.reputation.ownership:
                  type: choice
                  label: {ru: "Прозрачность структуры собственности", en: "Transparency of ownership"}
                  help:
                    ru: "Насколько известны конечные владельцы компании."
                    en: "How far the company's ultimate owners are known."
                  options:
                    transparent:
                      label: {ru: "Прозрачна", en: "Transparent"}
                      help:
                        ru: "Больше 75% капитала принадлежит известным конечным владельцам или обращается на рынке; на номинальных владельцев ничто не указывает."
                        en: "Over 75% of the capital has known ultimate owners or is publicly traded, and nothing points to nominees."
                    mostly-disclosed:
                      label: {ru: "Раскрыта большей частью", en: "Mostly disclosed"}
                      help:
                        ru: "Полной ясности нет, но конечные владельцы более чем половины капитала в основном известны."
                        en: "It is not fully clear, but the ultimate owners of over half the capital are largely known."
                    under-half-disclosed:
                      label: {ru: "Раскрыта меньше чем наполовину", en: "Under half disclosed"}
                      help:
                        ru: "Если не считать акций, обращающихся на рынке, конечные владельцы известны менее чем для половины капитала."
                        en: "Leaving publicly traded shares aside, the ultimate owners of less than half the capital are known."
                    opaque:
                      label: {ru: "Непрозрачна", en: "Opaque"}
                      help:
                        ru: "Конечные владельцы неизвестны, и весьма вероятно, что собственники номинальные."
                        en: "The ultimate owners are unknown, and nominee ownership is very likely."
                g.reputation.owners:
                  type: choice
                  changeable: false
                  label: {ru: "Репутация крупнейших собственников", en: "Reputation of the largest owners"}
                  help:
                    ru: "Оценивайте конечных владельцев, складывая их доли. Если подходит несколько ответов, выберите худший."
                    en: "Judge the ultimate owners, adding their stakes together. If several answers fit, take the worst."
                  options:
                    high:
                      label: {ru: "Высокая у владельцев более 50%", en: "High for owners of over 50%"}
                    average:
                      label: {ru: "Средняя у владельцев более 50%", en: "Average for owners of over 50%"}
                    negative-over-25:
                      label: {ru: "Плохая у владельцев более 25%", en: "Bad for owners of over 25%"}
                    negative-over-50:
                      label: {ru: "Плохая у владельцев более 50%", en: "Bad for owners of over 50%"}
                g.reputation.takeover-risk:
                  type: choice
                  changeable: false
                  label: {ru: "Риск перехода контроля к владельцам с плохой репутацией", en: "Risk of control passing to disreputable owners"}
                  help:
                    ru: "Насколько вероятно, что в ближайшие 12 месяцев больше половины капитала окажется у таких владельцев."
                    en: "How likely it is that such owners will hold over half the capital within 12 months."
                  options:
                    none:
                      label: {ru: "Отсутствует", en: "None"}
                    low:
                      label: {ru: "Низкий", en: "Low"}
                    elevated:
                      label: {ru: "Повышенный", en: "Elevated"}
                    high:
                      label: {ru: "Высокий", en: "High"}
                g.reputation.management:
                  type: choice
                  label: {ru: "Репутация высшего руководства", en: "Reputation of top management"}
                  help:
                    ru: "Деловая репутация топ-менеджеров по мнению аналитика. Если судить о ней трудно, выберите худший ответ."
                    en: "The top managers' business reputation, as the analyst sees it. If it is hard to judge, take the worst answer."
                  options:
                    high:
                      label: {ru: "Высокая", en: "High"}
                    average:
                      label: {ru: "Средняя", en: "Average"}
                    low:
                      label: {ru: "Ниже средней или не поддаётся оценке", en: "Below average, or hard to judge"}
                g.reputation.board-reputable:
                  type: yes-no
                  label: {ru: "Достойная репутация членов совета директоров", en: "Board members are reputable"}
                  help:
                    ru: "Нет, если репутация членов совета директоров или наблюдательного совета ниже средней либо судить о ней трудно."
                    en: "No if the reputation of the directors or supervisory board members is below average or hard to judge."
                g.reputation.sustainability-specialists:
                  type: yes-no
                  label: {ru: "Специалисты по устойчивому развитию в руководстве", en: "Sustainability specialists in top management"}
                  help:
                    ru: "Да, если кто-либо из топ-менеджеров профессионально разбирается в устойчивом развитии."
                    en: "Yes if any of the top managers is a specialist in sustainable development."
                g.reputation.independent-director:
                  type: yes-no
                  label: {ru: "Независимый директор в совете", en: "Independent director on the board"}
                  help:
                    ru: "Да, если хотя бы один член совета директоров или наблюдательного совета независим."
                    en: "Yes if at least one member of the board of directors or supervisory board is independent."
              ladder:
                start: 5
                caps:
                  - {when: {g.reputation.ownership: mostly-disclosed}, cap: 3}
                  - {when: {g.reputation.ownership: under-half-disclosed}, cap: 2}
                  - {when: {g.reputation.ownership: opaque}, cap: 1}
                  - {when: {g.reputation.owners: average}, cap: 4}
                  - {when: {g.reputation.owners: negative-over-25}, cap: 2}
                  - {when: {g.reputation.owners: negative-over-50}, cap: 1}
                  - {when: {g.reputation.takeover-risk: low}, cap: 4}
                  - {when: {g.reputation.takeover-risk: elevated}, cap: 2}
                  - {when: {g.reputation.takeover-risk: high}, cap: 1}
                  - {when: {g.reputation.management: average}, cap: 3}
                  - {when: {g.reputation.management: low}, cap: 1}
                  - {require: g.reputation.board-reputable, cap: 2}
                  - {require: g.reputation.sustainability-specialists, cap: 4}
                  - {require: g.reputation.independent-director, cap: 4, rulings: [NKR-7]}
              checks:
                - when: {g.reputation.ownership: opaque, g.reputation.owners: high}
                  id: g.reputation.owners
                  warn:
                    ru: "Репутация собственников названа высокой, хотя они неизвестны. Проверьте оба ответа."
                    en: "The owners' reputation is said to be high, yet the owners are unknown. Check both answers."

            - id: g.disclosure
              label: {ru: "Раскрытие информации", en: "Disclosure"}
              clause: table 9
              weight: $disclosure-weight
              questions:
                g.disclosure.sustainability-reports:
                  type: choice
                  label: {ru: "Отчёты об устойчивом развитии", en: "Sustainability reports"}
                  help:
                    ru: "Учитывайте отчёты, опубликованные за последние три года."
                    en: "Count the reports published in the last three years."
                  options:
                    yearly:
                      label: {ru: "Выходят каждый год", en: "Published every year"}
                    stale:
                      label: {ru: "Выходили, но последний устарел", en: "Published, but the latest is stale"}
                      help:
                        ru: "Отчётов было два или больше, но последнему уже больше 15 месяцев."
                        en: "There were two or more, but the latest is over 15 months old."
                    irregular:
                      label: {ru: "Выходят нерегулярно или реже раза в год", en: "Irregular, or less than yearly"}
                    none:
                      label: {ru: "Не выходят", en: "Not published"}
                g.disclosure.investor-relations:
                  type: choice
                  label: {ru: "Опыт общения с инвесторами и СМИ", en: "Experience with investors and the media"}
                  help:
                    ru: "Давно ли и постоянно ли компания работает с инвесторами, рейтинговыми агентствами и журналистами."
                    en: "How long and how regularly the company has dealt with investors, rating agencies and journalists."
                  options:
                    long:
                      label: {ru: "Многолетний", en: "Long"}
                    limited:
                      label: {ru: "Небольшой", en: "Limited"}
                    none:
                      label: {ru: "Постоянного общения нет", en: "No regular dealings"}
                g.disclosure.ifrs:
                  type: choice
                  label: {ru: "Отчётность по МСФО", en: "IFRS statements"}
                  help:
                    ru: "Составляет ли и публикует ли компания финансовую отчётность по международным стандартам."
                    en: "Whether the company prepares and publishes financial statements to international standards."
                  options:
                    three-years:
                      label: {ru: "Публикуется все три последних года", en: "Published for all of the last three years"}
                    lapsed:
                      label: {ru: "Публиковалась, но не за последние два года", en: "Once published, but not for the last two years"}
                    unpublished:
                      label: {ru: "Составляется, но не публикуется", en: "Prepared, but not published"}
                    none:
                      label: {ru: "Не составляется", en: "Not prepared"}
                g.disclosure.strategy:
                  type: choice
                  label: {ru: "Раскрытие стратегии", en: "Disclosure of strategy"}
                  help:
                    ru: "Что компания публично сообщает о своей стратегии и о месте устойчивого развития в ней."
                    en: "What the company says in public about its strategy and the place of sustainability in it."
                  options:
                    extensive:
                      label: {ru: "Подробное", en: "Extensive"}
                      help:
                        ru: "Публикуется много сведений сверх отчётности, включая стратегию и её ESG-часть."
                        en: "Much is published beyond the accounts, including the strategy and its sustainability part."
                    undetailed:
                      label: {ru: "Мало сведений об устойчивом развитии", en: "Thin on sustainability"}
                      help:
                        ru: "Стратегия раскрыта, но устойчивое развитие описано в ней скупо."
                        en: "The strategy is public, but says little about sustainability."
                    none:
                      label: {ru: "Стратегия не раскрывается", en: "Not disclosed"}
                g.disclosure.accounts-sufficient:
                  type: yes-no
                  label: {ru: "По отчётности можно судить о финансовом положении", en: "Published accounts show the financial position"}
                  help:
                    ru: "Нет, если в открытой отчётности не хватает важного: скажем, крупные сделки со связанными лицами идут постоянно, а подробностей о них нет."
                    en: "No if the published accounts leave out something important: say, large related-party deals are frequent but not described."
              ladder:
                start: 5
                caps:
                  - {when: {g.disclosure.sustainability-reports: stale}, cap: 4}
                  - {when: {g.disclosure.sustainability-reports: irregular}, cap: 3}
                  - {when: {g.disclosure.sustainability-reports: none}, cap: 3}
                  - {when: {g.disclosure.investor-relations: limited}, cap: 4}
                  - {when: {g.disclosure.investor-relations: none}, cap: 2}
                  - {when: {g.disclosure.ifrs: lapsed}, cap: 4}
                  - {when: {g.disclosure.ifrs: unpublished}, cap: 3}
                  - {when: {g.disclosure.ifrs: none}, cap: 3}
                  - {when: {g.disclosure.strategy: undetailed}, cap: 4}
                  - {when: {g.disclosure.strategy: none}, cap: 3}
                  - {require: g.disclosure.accounts-sufficient, cap: 2}
                  - when:
                      g.disclosure.sustainability-reports: none
                      g.disclosure.investor-relations: none
                      g.disclosure.ifrs: none
                      g.disclosure.strategy: none
                    cap: 1

            - id: g.strategy
              label: {ru: "Стратегия развития и инвестиций", en: "Development and investment strategy"}
              clause: table 10
              weight: $strategy-weight
              questions:
                g.strategy.plans:
                  type: choice
                  label: {ru: "Проработанность планов", en: "Detail of plans"}
                  help:
                    ru: "Насколько полно планы задают операционные, инвестиционные и финансовые показатели и понятно ли, когда цель считается достигнутой."
                    en: "How fully the plans set operating, investment and financial targets, and whether it is clear when a target is met."
                  options:
                    exhaustive:
                      label: {ru: "Полные, с чёткими критериями", en: "Complete, with clear criteria"}
                    general:
                      label: {ru: "Общие, но с критериями", en: "General, but with criteria"}
                    no-criteria:
                      label: {ru: "Общие и без критериев", en: "General, with no criteria"}
                    none:
                      label: {ru: "Планы не представлены", en: "No plans provided"}
                g.strategy.horizon-years:
                  type: number
                  unit: {ru: "лет", en: "years"}
                  label: {ru: "Горизонт планирования", en: "Planning horizon"}
                  help:
                    ru: "На сколько лет вперёд составлены планы. Можно указать дробное число: полгода — 0,5. Если планов нет, укажите 0."
                    en: "How many years ahead the plans reach. Fractions are allowed: six months is 0.5. Give 0 if there are no plans."
                g.strategy.financial-model:
                  type: choice
                  label: {ru: "Финансовая модель", en: "Financial model"}
                  help:
                    ru: "Модель, которую компания представила для оценки. Если модели нет, выберите худший ответ."
                    en: "The model that the company provided for the assessment. If there is none, take the worse answer."
                  options:
                    detailed:
                      label: {ru: "Подробная, с допущениями о главных показателях", en: "Detailed, with assumptions for the key figures"}
                    general:
                      label: {ru: "Общая, без допущений", en: "General, with no stated assumptions"}
                g.strategy.sustainability-goals:
                  type: choice
                  label: {ru: "Цели устойчивого развития в стратегии", en: "Sustainability goals in the strategy"}
                  help:
                    ru: "Есть ли в стратегии такие цели и планы их достижения и удавалось ли компании выполнять подобные планы раньше."
                    en: "Whether the strategy has such goals with plans to reach them, and whether the company has met such goals before."
                  options:
                    achieved:
                      label: {ru: "Подробные планы и успешный опыт", en: "Detailed plans and a record of success"}
                    little-experience:
                      label: {ru: "Планы есть, опыта очень мало", en: "Plans, but very little experience"}
                    no-experience:
                      label: {ru: "Планы есть, опыта нет", en: "Plans, but no experience"}
                    none:
                      label: {ru: "Целей нет", en: "No such goals"}
                g.strategy.project-screening:
                  type: choice
                  label: {ru: "Проверка проектов на соответствие целям устойчивого развития", en: "Screening of projects against sustainability goals"}
                  help:
                    ru: "Проверяет ли компания свои крупные проекты и инвестиции с точки зрения этих целей."
                    en: "Whether the company tests its large projects and investments against those goals."
                  options:
                    all:
                      label: {ru: "Проверяются все крупные проекты", en: "Every large project is screened"}
                    limited:
                      label: {ru: "Проверяются не все или не проверяются вовсе", en: "Only some are screened, or none"}
                g.strategy.risk-effect:
                  type: adjustment
                  range: "-1..1"
                  step: 0.25
                  unit: $points
                  label: {ru: "Влияние стратегии на риски", en: "Effect of the strategy on risk"}
                  help:
                    ru: "Прибавка, если стратегия уменьшит деловые, финансовые или регуляторные риски и этим приблизит ESG-цели. Вычет, если она, скорее всего, подорвёт финансы и эти цели: упускает перемены в отрасли и регулировании, строится на нереальном или устаревшем прогнозе экономики либо слишком агрессивна (очень быстрый рост, крупные поглощения)."
                    en: "Credit if the strategy will lower business, financial or regulatory risk and so bring ESG goals closer. A deduction if it is likely to strain finances and those goals: it overlooks changes in the industry or its regulation, rests on an unrealistic or outdated economic outlook, or is too aggressive (very fast growth, large takeovers)."
                g.strategy.clean-research:
                  type: adjustment
                  range: "0..1"
                  step: 0.25
                  unit: $points
                  label: {ru: "Разработка чистых технологий", en: "Research into clean technology"}
                  help:
                    ru: "Прибавка, если компания сама создаёт либо постоянно ищет и испытывает технологии, способные уменьшить её вред природе, и сами эти работы заметного вреда не наносят."
                    en: "Credit if the company develops, or steadily seeks and tests, technology that could lessen its environmental harm, and that work does no marked harm itself."
              ladder:
                start: 5
                caps:
                  - {when: {g.strategy.plans: general}, cap: 3}
                  - {when: {g.strategy.plans: no-criteria}, cap: 1}
                  - {when: {g.strategy.plans: none}, cap: 1}
                  - {when: {g.strategy.horizon-years: "< 3"}, cap: 4}
                  - {when: {g.strategy.horizon-years: "< 1"}, cap: 1}
                  - {when: {g.strategy.financial-model: general}, cap: 2}
                  - {when: {g.strategy.sustainability-goals: little-experience}, cap: 4}
                  - {when: {g.strategy.sustainability-goals: no-experience}, cap: 3}
                  - {when: {g.strategy.sustainability-goals: none}, cap: 2}
                  - {when: {g.strategy.project-screening: limited}, cap: 3, rulings: [NKR-7]}
              adjustments: {within: "1..5", sum-within: $sub-factor-adjustment-sum, rulings: [NKR-2]}
              checks:
                - when: {g.strategy.plans: none, g.strategy.sustainability-goals: achieved}
                  id: g.strategy.sustainability-goals
                  warn:
                    ru: "Указаны подробные планы устойчивого развития, хотя никаких планов компания не представила. Проверьте оба ответа."
                    en: "Detailed sustainability plans are claimed, yet the company provided no plans at all. Check both answers."

grading:
  - id: peer
    label: {ru: "Сравнение с аналогами (peer-анализ)", en: "Peer analysis"}
    clause: {ru: "разд. «Peer-анализ»", en: "section on peer analysis"}
    questions:
      peer.shift:
        type: number
        optional: true
        default: 0
        range: "-1..1"
        step: 1
        reason: true
        unit: {ru: "уровни шкалы", en: "grades"}
        label: {ru: "Сдвиг уровня по итогам сравнения с аналогами", en: "Grade shift after peer analysis"}
        help:
          ru: "+1 повышает уровень, −1 понижает. Применяйте, если есть стойкое преимущество или отставание от аналогов, которое не отразили оценки E, S и G. Понизить уровень можно и тогда, когда недавние действия подняли одну компоненту в ущерб другой."
          en: "+1 raises the grade and −1 lowers it. Use it for a lasting lead over peers, or lag behind them, that E, S and G do not capture. It may also lower the grade where recent actions raised one component at the cost of another."
      peer.group-size:
        type: count
        optional: true
        label: {ru: "Число участников группы сравнения", en: "Size of the peer group"}
        help:
          ru: "Считая само оцениваемое лицо; для сдвига нужно не меньше трёх. В группу берут компании или органы власти с близким баллом, обычно того же уровня. Аналоги без рейтинга оценивают по открытым данным."
          en: "Including the subject; a shift needs at least three. Peers are companies or authorities with a similar score, usually of the same grade. Unrated peers are judged on public information."
    checks:
      - when: {peer.group-size: unanswered, any: [{peer.shift: "< 0"}, {peer.shift: "> 0"}]}
        id: peer.group-size
        code: required
        refuse:
          ru: "Указан сдвиг уровня (peer.shift), но не указано число участников группы сравнения. Нужно не меньше 3, считая оцениваемое лицо."
          en: "A grade shift (peer.shift) was given with no size of the peer group. It needs 3 or more, the subject included."
      - when: {peer.group-size: "< 3", any: [{peer.shift: "< 0"}, {peer.shift: "> 0"}]}
        id: peer.group-size
        code: contradiction
        refuse:
          ru: "В группе сравнения меньше 3 участников, а для сдвига уровня (peer.shift) нужно не меньше 3, считая оцениваемое лицо. Расширьте группу или уберите сдвиг."
          en: "The peer group has fewer than 3 members, but a grade shift (peer.shift) needs 3 or more, the subject included. Widen the group or drop the shift."
