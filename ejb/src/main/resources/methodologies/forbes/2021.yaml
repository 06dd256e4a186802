id: forbes
edition: "2021"
name:
  ru: "Рэнкинг работодателей по методологии Forbes и KPMG"
  en: "Ranking of employers under the Forbes and KPMG methodology"
publisher: {ru: "Forbes и KPMG", en: "Forbes and KPMG"}
source:
  ru: "Методология ESG-рейтинга лучших работодателей России, Forbes и KPMG. В тексте нет даты; редакция названа по последнему упомянутому в нём году."
  en: "The methodology of the ESG ranking of Russia's best employers, by Forbes and KPMG. The text bears no date, so the edition is named after the latest year that it cites."
caveat:
  ru: "Балл зависит от остальных участников, поэтому результаты разных составов несопоставимы."
  en: "A score depends on the other participants, so results from different cohorts cannot be compared."

profiles:
  manufacturing:
    label: {ru: "Обрабатывающая промышленность", en: "Manufacturing"}
    help: {ru: "Промышленная компания, которая выпускает продукцию.", en: "An industrial company that makes goods."}
    entities: [company]
  mining:
    label: {ru: "Добыча", en: "Mining"}
    help:
      ru: "Промышленная компания, которая добывает полезные ископаемые."
      en: "An industrial company that extracts minerals."
    entities: [company]
  transport:
    label: {ru: "Транспорт и логистика", en: "Transport and logistics"}
    help:
      ru: "Перевозчик. Его показатели делятся на объём перевозок."
      en: "A carrier. Its figures are divided by what it carries."
    entities: [company]
  financial:
    label: {ru: "Финансы", en: "Finance"}
    help: {ru: "Банк, страховщик или инвестиционная компания.", en: "A bank, an insurer or an investment company."}
    entities: [company]
  services:
    label: {ru: "Торговля и услуги", en: "Trade and services"}
    help: {ru: "Любая другая непромышленная компания.", en: "Any other company that is not industrial."}
    entities: [company]

scale:
  - {grade: platinum, score: ">= 80", label: {ru: "Платина", en: "Platinum"}}
  - {grade: gold, score: ">= 60", label: {ru: "Золото", en: "Gold"}}
  - {grade: silver, score: ">= 40", label: {ru: "Серебро", en: "Silver"}}
  - {grade: bronze, score: ">= 20", label: {ru: "Бронза", en: "Bronze"}}
  # The last grade has no rank, and the jury moves nobody into it or out of it.
  - {grade: unlisted, score: any, label: {ru: "Вне списка", en: "Not listed"}}
scale-clause: {ru: "разд. «Экспертная оценка»", en: "section on expert review"}

z-score: {centre: 50, step: 25, least: 0, most: 100}

parameters:
  industrial: [manufacturing, mining]
  not-industrial: [transport, financial, services]
  financial: [financial]
  basis: {by-profile: {"manufacturing, mining, transport": output, other: revenue}}
  trend: {improved: 100, equal: 50, worsened: 0}
  count:
    - {items: all, value: 100}
    - {items: "= 0", value: 0, rulings: [FOR-5]}
    - {items: "= 1", value: 33}
    - {items: "= 2", value: 66}
    - {items: "3..5", value: 80}
    - {items: "> 5", value: 80, rulings: [FOR-5]}
  # The samples of z-scores. A company is in the first group that holds.
  cohort:
    - {id: cohort, label: {ru: "Все участники", en: "All participants"}}
  industry:
    - {id: industry, by-industry: true, label: {ru: "Компании отрасли", en: "Companies of the industry"}}
  size:
    - {id: small, when: {headcount: "< 10000"}, label: {ru: "Менее 10 000 работников", en: "Under 10,000 staff"}}
    - {id: medium, when: {headcount: "<= 100000"}, label: {ru: "От 10 000 до 100 000 работников", en: "10,000 to 100,000 staff"}}
    - {id: large, label: {ru: "Более 100 000 работников", en: "Over 100,000 staff"}}
  sector:
    - {id: industrial, profiles: [manufacturing, mining], label: {ru: "Промышленные компании", en: "Industrial companies"}}
    - {id: non-industrial, label: {ru: "Непромышленные компании", en: "Companies that are not industrial"}}
  # Figures are only compared with each other, so any unit will do if all use it.
  money: {ru: "денежные единицы, одни для всех участников", en: "money, in one unit for all participants"}
  physical: {ru: "натуральные единицы, одни для отрасли", en: "one physical unit for the whole industry"}
  people: {ru: "чел.", en: "people"}
  percent: {ru: "%", en: "%"}

rulings:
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

subject:
  id: company
  label: {ru: "Размер компании", en: "The company's size"}
  clause: {ru: "разд. «Как присваиваются баллы»", en: "section on how points are given"}
  questions:
    headcount:
      type: number
      range: "> 0"
      required: true
      label: {ru: "Среднесписочная численность", en: "Average headcount"}
      help:
        ru: "За отчётный год. На неё делятся кадровые показатели."
        en: "In the reporting year. Staff figures are divided by it."
      unit: $people
    revenue:
      type: number
      range: "> 0"
      required: true
      label: {ru: "Выручка за отчётный год", en: "Revenue in the reporting year"}
      help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
      unit: $money
    revenue.prior:
      type: number
      range: "> 0"
      required: true
      label: {ru: "Выручка за предыдущий год", en: "Revenue in the year before"}
      help: {ru: "В тех же единицах, что и расходы.", en: "In the same unit as spending."}
      unit: $money
    output:
      type: number
      profiles: [manufacturing, mining, transport]
      range: "> 0"
      required: true
      label: {ru: "Объём выпуска или перевозок", en: "Output made or carried"}
      help:
        ru: "За отчётный год. На него делятся экологические показатели."
        en: "In the reporting year. Environmental figures are divided by it."
      unit: $physical

# The parts of a mean weigh the same unless they give a weight.
score:
  id: score
  label: {ru: "Итоговый балл", en: "Score"}
  clause: {ru: "разд. о группах метрик и их весах", en: "section on the groups of metrics and their weights"}
  mean:
    - id: S
      label: {ru: "Работники и общество", en: "Staff and society"}
      weight: 40
      clause: {ru: "разд. «Сотрудники и общество»", en: "section on staff and society"}
      mean:
        - id: s.salary
          label: {ru: "Заработная плата", en: "Pay"}
          questions:
            s.salary.average:
              type: number
              label: {ru: "Средняя зарплата в компании", en: "Average pay in the company"}
              help:
                ru: "За месяц, без выплат членам совета директоров и правления."
                en: "A month's pay, leaving out what directors and the management board receive."
              unit: $money
            s.salary.industry-average:
              type: number
              optional: true
              changeable: false
              label: {ru: "Средняя зарплата в отрасли", en: "Average pay in the industry"}
              help:
                ru: "По статистике Росстата. Используется, только если компания не сообщила свою."
                en: "From Rosstat's statistics. It is used only if the company gives no figure of its own."
              unit: $money
          z-score: {of: [s.salary.average], stand-in: s.salary.industry-average, better: more, among: $cohort}
        - id: s.training
          label: {ru: "Обучение", en: "Training"}
          questions:
            s.training.trained:
              type: number
              label: {ru: "Прошли обучение за год", en: "Staff trained in the year"}
              help:
                ru: "Не считайте обязательное отраслевое обучение и инструктажи по безопасности."
                en: "Leave out training that the industry makes compulsory, and safety training."
              unit: $people
            s.training.spend:
              type: number
              label: {ru: "Расходы на обучение", en: "Spending on training"}
              help:
                ru: "За отчётный год, без обязательного обучения и инструктажей по безопасности."
                en: "In the reporting year, without compulsory and safety training."
              unit: $money
          mean:
            - id: s.training.reach
              label: {ru: "Доля обученных", en: "Share of staff trained"}
              z-score: {of: [s.training.trained], per: [headcount], better: more, among: $cohort}
            - id: s.training.per-head
              label: {ru: "Расходы на обучение на работника", en: "Training spend per head"}
              z-score: {of: [s.training.spend], per: [headcount], better: more, among: $cohort}
        - id: s.benefits
          label: {ru: "Социальный пакет", en: "Benefits"}
          questions:
            s.benefits.spend:
              type: number
              label: {ru: "Расходы на социальный пакет", en: "Spending on benefits"}
              help:
                ru: "Медицинское страхование и социальные программы для работников за отчётный год."
                en: "Medical insurance and social programmes for staff in the reporting year."
              unit: $money
            s.benefits.items:
              type: list
              label: {ru: "Состав социального пакета", en: "Benefits offered"}
              help:
                ru: "Отметьте всё, что получают работники. Пустой список даёт нижний балл, а вопрос без ответа — 0."
                en: "Tick all that staff receive. An empty list earns the lowest band, and no answer earns 0."
              options:
                medical: {label: {ru: "Добровольное медицинское страхование", en: "Private medical insurance"}}
                pension: {label: {ru: "Пенсионная программа", en: "A company pension"}}
                sanatorium: {label: {ru: "Путёвки в санатории", en: "Stays at health resorts"}}
                extra-leave: {label: {ru: "Дополнительные дни отпуска", en: "Extra days of leave"}}
                life-insurance: {label: {ru: "Страховка жизни и здоровья", en: "Life and health cover"}}
                financial-aid: {label: {ru: "Выплаты в трудных ситуациях", en: "Hardship payments"}}
                housing: {label: {ru: "Помощь с жильём или ипотекой", en: "Help with housing or a mortgage"}}
                relocation: {label: {ru: "Оплата переезда", en: "Relocation support"}}
                meals: {label: {ru: "Оплата питания", en: "Paid meals"}}
                transport: {label: {ru: "Оплата проезда", en: "Paid travel to work"}}
                phone: {label: {ru: "Оплата связи", en: "Paid phone bills"}}
                partner-discounts: {label: {ru: "Скидки у партнёров", en: "Discounts from partners"}}
                sport: {label: {ru: "Занятия спортом", en: "Sport"}}
                retiree-support: {label: {ru: "Забота о вышедших на пенсию", en: "Support for retired staff"}}
                kindergarten: {label: {ru: "Места в детском саду", en: "Kindergarten places"}}
                sick-pay: {label: {ru: "Доплата по больничному", en: "Sick pay above the legal level"}}
                loans: {label: {ru: "Займы на льготных условиях", en: "Loans on easy terms"}}
                education: {label: {ru: "Помощь молодым работникам с учёбой", en: "Study support for young staff"}}
          mean:
            - id: s.benefits.per-head
              label: {ru: "Расходы на социальный пакет на работника", en: "Benefit spend per head"}
              z-score: {of: [s.benefits.spend], per: [headcount], better: more, among: $cohort}
            - id: s.benefits.breadth
              label: {ru: "Число льгот", en: "Number of benefits"}
              count:
                of: s.benefits.items
                points:
                  - {items: "0..3", value: 33}
                  - {items: "4..6", value: 50}
                  - {items: "7..10", value: 70}
                  - {items: "> 10", value: 100}
        - id: s.turnover
          label: {ru: "Текучесть", en: "Staff turnover"}
          questions:
            s.turnover.leavers:
              type: number
              label: {ru: "Уволено за год", en: "Leavers in the year"}
              help:
                ru: "Все, кто покинул компанию в отчётном году, по любой причине."
                en: "Everyone who left the company in the reporting year, for any reason."
              unit: $people
          rulings: [FOR-6]
          z-score: {of: [s.turnover.leavers], per: [headcount], better: less, among: $cohort}
        - id: s.injuries
          label: {ru: "Травматизм", en: "Injuries"}
          questions:
            s.injuries.at-risk:
              type: yes-no
              optional: true
              changeable: false
              label: {ru: "Работа связана с риском травм", en: "The work carries a risk of injury"}
              help:
                ru: "Если да, травматизм оценивается и у непромышленной компании. У промышленной он оценивается всегда."
                en: "If so, injuries are scored even for a company that is not industrial. An industrial one is always scored on them."
            s.injuries.fatalities:
              type: yes-no
              optional: true
              changeable: false
              ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
              label: {ru: "Были несчастные случаи со смертельным исходом", en: "There were fatal accidents"}
              help:
                ru: "В отчётном году, среди своих работников или работников подрядчиков. Ответ «да» даёт −100 за травматизм."
                en: "In the reporting year, among its own or its contractors' staff. Yes sets the metric to −100."
            s.injuries.ltifr:
              type: number
              ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
              label: {ru: "LTIFR за отчётный год", en: "LTIFR in the reporting year"}
              help:
                ru: "Частота травм, повлёкших потерю рабочего времени."
                en: "The frequency of injuries that cost working time."
            s.injuries.ltifr.base:
              type: number
              changeable: false
              ignored-when: {profiles: $not-industrial, s.injuries.at-risk: false}
              label: {ru: "LTIFR двумя годами ранее", en: "LTIFR two years before"}
              help:
                ru: "Тот же коэффициент за два года до отчётного."
                en: "The same rate two years before the reporting year."
          applies-when: {profiles: $not-industrial, s.injuries.at-risk: true}
          checks:
            - when: {by-profile: {"manufacturing, mining": {s.injuries.fatalities: unanswered}, other: {s.injuries.at-risk: true, s.injuries.fatalities: unanswered}}}
              id: s.injuries.fatalities
              code: assumed-no
              warn:
                ru: "Нет ответа о несчастных случаях со смертельным исходом; считается, что их не было."
                en: "Fatal accidents are unanswered, and count as none."
            - when: {s.injuries.fatalities: false, s.injuries.ltifr: "= 0", s.injuries.ltifr.base: "= 0"}
              id: s.injuries.ltifr
              rulings: [FOR-8]
              warn:
                ru: "LTIFR остаётся нулевым, но методология вознаграждает только снижение, поэтому динамика получает 0."
                en: "The LTIFR has stayed at 0, but the methodology rewards only a fall, so its trend scores 0."
          fixed:
            - {when: s.injuries.fatalities, value: -100}
          mean:
            - id: s.injuries.level
              label: {ru: "Уровень травматизма", en: "Injury rate"}
              bands:
                list:
                  - {when: {s.injuries.ltifr: "< 0.3"}, value: 100}
                  - {when: {s.injuries.ltifr: "> 0.3, < 0.7"}, value: 66}
                  - {when: {s.injuries.ltifr: "0.3..0.7"}, value: 66, rulings: [FOR-7]}
                otherwise: 33
            - id: s.injuries.trend
              label: {ru: "Динамика травматизма", en: "Injury trend"}
              rulings: [FOR-8]
              trend: {of: s.injuries.ltifr, from: s.injuries.ltifr.base, better: less, points: {improved: 100, equal: 0, worsened: 0}}
        - id: s.jobs
          label: {ru: "Новые рабочие места", en: "New jobs"}
          questions:
            s.jobs.created:
              type: number
              label: {ru: "Создано рабочих мест за два года", en: "Jobs created in two years"}
              help:
                ru: "В отчётном и предыдущем годах. Сравнение идёт с компаниями того же размера."
                en: "In the reporting year and the one before. It is compared among companies of its size."
          z-score: {of: [s.jobs.created], per: [headcount], better: more, among: $size}
        - id: s.charity
          label: {ru: "Благотворительность и инфраструктура", en: "Charity and infrastructure"}
          questions:
            s.charity.spend:
              type: number
              label: {ru: "Благотворительные расходы за два года", en: "Charitable spending in two years"}
              help:
                ru: "Пожертвования и вложения вне бизнеса (больницы, спорт, культура) в отчётном и предыдущем годах."
                en: "Donations, and investment outside the business (hospitals, sport, culture), in the reporting year and the one before."
              unit: $money
          z-score: {of: [s.charity.spend], per: [revenue, revenue.prior], better: more, among: $sector}
        - id: s.policies
          label: {ru: "Социальные политики", en: "Social policies"}
          questions:
            s.policies.items:
              type: list
              label: {ru: "Социальные политики компании", en: "The company's social policies"}
              help:
                ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
                en: "Tick all that the company has in force. An empty list means that it has none of them."
              options:
                hr-strategy: {label: {ru: "Кадровая стратегия", en: "A staff strategy"}}
                hr-policy: {label: {ru: "Кадровая политика", en: "A staff policy"}}
                human-rights: {label: {ru: "Политика по правам человека", en: "A human rights policy"}}
                diversity: {label: {ru: "Политика разнообразия и равных возможностей", en: "A diversity and inclusion policy"}}
                charity: {label: {ru: "Правила благотворительности и спонсорства", en: "A charity and sponsorship policy"}}
                collective-agreement: {label: {ru: "Коллективный договор", en: "A collective agreement"}}
                stakeholders: {label: {ru: "Порядок работы с заинтересованными сторонами", en: "A way of engaging stakeholders"}}
                safety: {label: {ru: "Политика безопасности труда", en: "A health and safety policy"}}
          count: {of: s.policies.items, points: $count}
    - id: E
      label: {ru: "Окружающая среда", en: "Environment"}
      weight: 40
      clause: {ru: "разд. «Экология»", en: "section on the environment"}
      mean:
        - id: e.impact
          label: {ru: "Воздействие на природу", en: "Environmental impact"}
          mean:
            - id: e.impact.ghg
              label: {ru: "Выбросы парниковых газов", en: "Greenhouse gas emissions"}
              questions:
                e.impact.ghg:
                  type: number
                  label:
                    ru: "Выбросы парниковых газов за отчётный год"
                    en: "Greenhouse gas emissions in the reporting year"
                  help:
                    ru: "Общий объём в пересчёте на CO₂, а не удельный."
                    en: "The total as CO₂ equivalent, not the intensity."
                  unit: $physical
                e.impact.ghg.base:
                  type: number
                  changeable: false
                  label:
                    ru: "Выбросы парниковых газов двумя годами ранее"
                    en: "Greenhouse gas emissions two years before"
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $physical
              mean:
                - id: e.impact.ghg.level
                  label:
                    ru: "Выбросы парниковых газов: сравнение с отраслью"
                    en: "Greenhouse gas emissions: against the industry"
                  rulings: [FOR-1]
                  z-score: {of: [e.impact.ghg], per: [$basis], better: less, among: $industry}
                - id: e.impact.ghg.trend
                  label: {ru: "Выбросы парниковых газов: динамика", en: "Greenhouse gas emissions: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.impact.ghg, from: e.impact.ghg.base, better: less, points: $trend}
            - id: e.impact.nox
              label: {ru: "Выбросы оксидов азота", en: "Nitrogen oxide emissions"}
              questions:
                e.impact.nox:
                  type: number
                  label:
                    ru: "Выбросы оксидов азота за отчётный год"
                    en: "Nitrogen oxide emissions in the reporting year"
                  help: {ru: "Общая масса выбросов, а не удельная.", en: "The total mass, not the intensity."}
                  unit: $physical
                e.impact.nox.base:
                  type: number
                  changeable: false
                  label:
                    ru: "Выбросы оксидов азота двумя годами ранее"
                    en: "Nitrogen oxide emissions two years before"
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $physical
              profiles: $industrial
              mean:
                - id: e.impact.nox.level
                  label:
                    ru: "Выбросы оксидов азота: сравнение с отраслью"
                    en: "Nitrogen oxide emissions: against the industry"
                  rulings: [FOR-1]
                  z-score: {of: [e.impact.nox], per: [$basis], better: less, among: $industry}
                - id: e.impact.nox.trend
                  label: {ru: "Выбросы оксидов азота: динамика", en: "Nitrogen oxide emissions: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.impact.nox, from: e.impact.nox.base, better: less, points: $trend}
            - id: e.impact.so2
              label: {ru: "Выбросы диоксида серы", en: "Sulphur dioxide emissions"}
              questions:
                e.impact.so2:
                  type: number
                  label:
                    ru: "Выбросы диоксида серы за отчётный год"
                    en: "Sulphur dioxide emissions in the reporting year"
                  help: {ru: "Общая масса выбросов, а не удельная.", en: "The total mass, not the intensity."}
                  unit: $physical
                e.impact.so2.base:
                  type: number
                  changeable: false
                  label:
                    ru: "Выбросы диоксида серы двумя годами ранее"
                    en: "Sulphur dioxide emissions two years before"
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $physical
              profiles: $industrial
              mean:
                - id: e.impact.so2.level
                  label:
                    ru: "Выбросы диоксида серы: сравнение с отраслью"
                    en: "Sulphur dioxide emissions: against the industry"
                  rulings: [FOR-1]
                  z-score: {of: [e.impact.so2], per: [$basis], better: less, among: $industry}
                - id: e.impact.so2.trend
                  label: {ru: "Выбросы диоксида серы: динамика", en: "Sulphur dioxide emissions: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.impact.so2, from: e.impact.so2.base, better: less, points: $trend}
            - id: e.impact.fees
              label: {ru: "Плата за вред окружающей среде", en: "Fees for environmental harm"}
              questions:
                e.impact.fees:
                  type: number
                  label: {ru: "Плата за вред окружающей среде", en: "Fees for environmental harm"}
                  help: {ru: "За отчётный год.", en: "In the reporting year."}
                  unit: $money
              profiles: $industrial
              rulings: [FOR-1, FOR-6]
              z-score: {of: [e.impact.fees], per: [$basis], better: less, among: $industry}
            - id: e.impact.overburden
              label: {ru: "Вскрышные породы", en: "Overburden"}
              questions:
                e.impact.overburden:
                  type: number
                  label: {ru: "Вскрышные породы", en: "Overburden"}
                  help: {ru: "Объём породы, снятой в отчётном году.", en: "The rock removed in the reporting year."}
                  unit: $physical
              profiles: [mining]
              rulings: [FOR-1, FOR-9]
              z-score: {of: [e.impact.overburden], per: [$basis], better: less, among: $industry}
            - id: e.impact.wastewater
              label: {ru: "Сброс плохо очищенных стоков", en: "Poorly treated wastewater"}
              questions:
                e.impact.wastewater:
                  type: number
                  label: {ru: "Сброс плохо очищенных стоков", en: "Poorly treated wastewater"}
                  help: {ru: "Объём, сброшенный в отчётном году.", en: "The volume discharged in the reporting year."}
                  unit: $physical
              profiles: [mining]
              rulings: [FOR-1, FOR-9]
              z-score: {of: [e.impact.wastewater], per: [$basis], better: less, among: $industry}
            - id: e.impact.waste
              label: {ru: "Образование отходов", en: "Waste generated"}
              questions:
                e.impact.waste:
                  type: number
                  label: {ru: "Образование отходов", en: "Waste generated"}
                  help: {ru: "За отчётный год.", en: "In the reporting year."}
                  unit: $physical
              profiles: $not-industrial
              rulings: [FOR-1]
              z-score: {of: [e.impact.waste], per: [$basis], better: less, among: $industry}
        - id: e.resources
          label: {ru: "Использование ресурсов", en: "Use of resources"}
          mean:
            - id: e.resources.water
              label: {ru: "Расход воды", en: "Water use"}
              questions:
                e.resources.water:
                  type: number
                  label: {ru: "Расход воды за отчётный год", en: "Water use in the reporting year"}
                  help: {ru: "Общий объём, а не удельный.", en: "The total, not the intensity."}
                  unit: $physical
                e.resources.water.base:
                  type: number
                  changeable: false
                  label: {ru: "Расход воды двумя годами ранее", en: "Water use two years before"}
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $physical
              mean:
                - id: e.resources.water.level
                  label: {ru: "Расход воды: сравнение с отраслью", en: "Water use: against the industry"}
                  rulings: [FOR-1]
                  z-score: {of: [e.resources.water], per: [$basis], better: less, among: $industry}
                - id: e.resources.water.trend
                  label: {ru: "Расход воды: динамика", en: "Water use: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.resources.water, from: e.resources.water.base, better: less, points: $trend}
            - id: e.resources.energy
              label: {ru: "Расход энергии", en: "Energy use"}
              questions:
                e.resources.energy:
                  type: number
                  label: {ru: "Расход энергии за отчётный год", en: "Energy use in the reporting year"}
                  help:
                    ru: "Общий объём по всем видам энергии, а не удельный."
                    en: "The total of all kinds of energy, not the intensity."
                  unit: $physical
                e.resources.energy.base:
                  type: number
                  changeable: false
                  label: {ru: "Расход энергии двумя годами ранее", en: "Energy use two years before"}
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $physical
              mean:
                - id: e.resources.energy.level
                  label: {ru: "Расход энергии: сравнение с отраслью", en: "Energy use: against the industry"}
                  rulings: [FOR-1]
                  z-score: {of: [e.resources.energy], per: [$basis], better: less, among: $industry}
                - id: e.resources.energy.trend
                  label: {ru: "Расход энергии: динамика", en: "Energy use: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.resources.energy, from: e.resources.energy.base, better: less, points: $trend}
            - id: e.resources.renewable-pct
              label: {ru: "Доля возобновляемой энергии", en: "Share of renewable energy"}
              questions:
                e.resources.renewable-pct:
                  type: number
                  range: "0..100"
                  label:
                    ru: "Доля возобновляемой энергии за отчётный год"
                    en: "Share of renewable energy in the reporting year"
                  help: {ru: "От всей потреблённой энергии.", en: "Of all the energy used."}
                  unit: $percent
                e.resources.renewable-pct.base:
                  type: number
                  range: "0..100"
                  changeable: false
                  label:
                    ru: "Доля возобновляемой энергии двумя годами ранее"
                    en: "Share of renewable energy two years before"
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $percent
              mean:
                - id: e.resources.renewable-pct.level
                  label:
                    ru: "Доля возобновляемой энергии: сравнение с отраслью"
                    en: "Share of renewable energy: against the industry"
                  z-score: {of: [e.resources.renewable-pct], better: more, among: $industry}
                - id: e.resources.renewable-pct.trend
                  label: {ru: "Доля возобновляемой энергии: динамика", en: "Share of renewable energy: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.resources.renewable-pct, from: e.resources.renewable-pct.base, better: more, points: $trend}
            - id: e.resources.recycled-pct
              label: {ru: "Доля вторичных ресурсов", en: "Share of reused resources"}
              questions:
                e.resources.recycled-pct:
                  type: number
                  range: "0..100"
                  label:
                    ru: "Доля вторичных ресурсов за отчётный год"
                    en: "Share of reused resources in the reporting year"
                  help: {ru: "От всех использованных ресурсов.", en: "Of all the resources used."}
                  unit: $percent
                e.resources.recycled-pct.base:
                  type: number
                  range: "0..100"
                  changeable: false
                  label:
                    ru: "Доля вторичных ресурсов двумя годами ранее"
                    en: "Share of reused resources two years before"
                  help:
                    ru: "Тот же показатель в тех же единицах за два года до отчётного. Без него динамика получает 0."
                    en: "The same figure, in the same unit, two years before the reporting year. Without it the trend scores 0."
                  unit: $percent
              mean:
                - id: e.resources.recycled-pct.level
                  label:
                    ru: "Доля вторичных ресурсов: сравнение с отраслью"
                    en: "Share of reused resources: against the industry"
                  z-score: {of: [e.resources.recycled-pct], better: more, among: $industry}
                - id: e.resources.recycled-pct.trend
                  label: {ru: "Доля вторичных ресурсов: динамика", en: "Share of reused resources: trend"}
                  rulings: [FOR-4]
                  trend: {of: e.resources.recycled-pct, from: e.resources.recycled-pct.base, better: more, points: $trend}
        - id: e.spending
          label: {ru: "Природоохранные расходы", en: "Environmental spending"}
          questions:
            e.spending.amount:
              type: number
              label: {ru: "Природоохранные расходы за отчётный год", en: "Environmental spending in the reporting year"}
              help:
                ru: "Без штрафов и платы за вред окружающей среде."
                en: "Without fines and fees for environmental harm."
              unit: $money
            e.spending.amount.prior:
              type: number
              changeable: false
              label: {ru: "Природоохранные расходы за предыдущий год", en: "Environmental spending in the year before"}
              help:
                ru: "Без штрафов и платы за вред окружающей среде."
                en: "Without fines and fees for environmental harm."
              unit: $money
          rulings: [FOR-9]
          mean:
            - id: e.spending.level
              label: {ru: "Природоохранные расходы к выручке", en: "Environmental spending to revenue"}
              z-score: {of: [e.spending.amount, e.spending.amount.prior], per: [revenue, revenue.prior], better: more, among: $industry}
            - id: e.spending.trend
              label: {ru: "Динамика природоохранных расходов", en: "Trend of environmental spending"}
              rulings: [FOR-4]
              trend: {of: e.spending.amount, from: e.spending.amount.prior, better: more, points: $trend}
        - id: e.policy
          label: {ru: "Экологическое управление", en: "Environmental policy"}
          questions:
            e.policy.items:
              type: list
              label: {ru: "Элементы экологического управления", en: "Elements of environmental policy"}
              help:
                ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
                en: "Tick all that the company has in force. An empty list means that it has none of them."
              options:
                policy: {label: {ru: "Утверждённая экологическая политика", en: "An adopted environmental policy"}}
                strategy: {label: {ru: "Стратегия охраны природы", en: "An environmental strategy"}}
                targets: {label: {ru: "Измеримые природоохранные цели", en: "Measurable environmental targets"}}
                biodiversity-policy: {label: {ru: "Политика сохранения биоразнообразия", en: "A biodiversity policy"}}
                biodiversity-programme: {label: {ru: "Программа сохранения биоразнообразия", en: "A biodiversity programme"}}
                iso-14001: {label: {ru: "Сертификат ISO 14001", en: "An ISO 14001 certificate"}}
                counterparty-risk: {label: {ru: "Проверка контрагентов на экологические риски", en: "Counterparties are checked for environmental risk"}}
                risk-process: {label: {ru: "Порядок управления экологическими рисками", en: "A process for managing environmental risk"}}
                green-office: {profiles: $not-industrial, label: {ru: "«Зелёный офис»", en: "A green office programme"}}
                portfolio-testing: {profiles: $financial, label: {ru: "Проверка кредитов и инвестиций на экологические риски", en: "Loans and investments are tested for environmental risk"}}
                product-risk: {profiles: $financial, label: {ru: "Учёт экологических рисков в новых продуктах", en: "New products take environmental risk into account"}}
                risk-integration: {profiles: $financial, label: {ru: "Экологические риски входят в общий риск-менеджмент", en: "Environmental risk is part of overall risk management"}}
          count: {of: e.policy.items, points: $count}
        - id: e.climate
          label: {ru: "Климатическое управление", en: "Climate policy"}
          questions:
            e.climate.items:
              type: list
              label: {ru: "Элементы климатического управления", en: "Elements of climate policy"}
              help:
                ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
                en: "Tick all that the company has in force. An empty list means that it has none of them."
              options:
                policy: {label: {ru: "Утверждённая климатическая политика", en: "An adopted climate policy"}}
                strategy: {label: {ru: "Стратегия по климату", en: "A climate strategy"}}
                efficiency-policy: {label: {ru: "Политика энергосбережения", en: "An energy efficiency policy"}}
                efficiency-programme: {label: {ru: "Программа энергосбережения", en: "An energy efficiency programme"}}
                renewables: {label: {ru: "Энергия из возобновляемых источников", en: "Renewable energy is used"}}
                targets: {label: {ru: "Измеримые цели по климату, выбросам или энергии", en: "Measurable targets for climate, emissions or energy"}}
                counterparty-risk: {label: {ru: "Проверка контрагентов на климатические риски", en: "Counterparties are checked for climate risk"}}
                risk-process: {label: {ru: "Порядок управления климатическими рисками", en: "A process for managing climate risk"}}
                portfolio-testing: {profiles: $financial, label: {ru: "Проверка кредитов и инвестиций на климатические риски", en: "Loans and investments are tested for climate risk"}}
                product-risk: {profiles: $financial, label: {ru: "Учёт климатических рисков в новых продуктах", en: "New products take climate risk into account"}}
                risk-integration: {profiles: $financial, label: {ru: "Климатические риски входят в общий риск-менеджмент", en: "Climate risk is part of overall risk management"}}
          count: {of: e.climate.items, points: $count}
    - id: G
      label: {ru: "Управление", en: "Governance"}
      weight: 20
      clause: {ru: "разд. «Корпоративное управление»", en: "section on governance"}
      mean:
        - id: g.legal
          label: {ru: "Соблюдение закона", en: "Keeping the law"}
          questions:
            g.legal.corruption:
              type: yes-no
              optional: true
              changeable: false
              label: {ru: "Суд установил факт коррупции", en: "A court has found corruption"}
              help: {ru: "Ответ «да» даёт −100 за соблюдение закона.", en: "Yes sets the metric to −100."}
            g.legal.fines:
              type: count
              changeable: false
              label: {ru: "Число штрафов за два года", en: "Number of fines in two years"}
              help:
                ru: "Штрафы, которые подтвердил суд или признала компания, кроме экологических."
                en: "Fines that a court upheld or the company accepted, other than environmental ones."
          checks:
            - when: {g.legal.corruption: unanswered}
              id: g.legal.corruption
              code: assumed-no
              warn:
                ru: "Нет ответа о случаях коррупции; считается, что их не было."
                en: "Corruption is unanswered, and counts as none."
          fixed:
            - {when: g.legal.corruption, value: -100}
            - {when: {g.legal.fines: "= 0"}, value: 100}
          mean:
            - id: g.legal.fines
              label: {ru: "Штрафы в сравнении с другими", en: "Fines against the others"}
              rulings: [FOR-10]
              z-score: {of: [g.legal.fines], better: less, among: $cohort}
        - id: g.board
          label: {ru: "Независимость совета директоров", en: "Independence of the board"}
          questions:
            g.board.size:
              type: count
              range: "> 0"
              label: {ru: "Членов совета директоров", en: "Directors on the board"}
              help: {ru: "Все члены совета, включая независимых.", en: "All directors, the independent ones included."}
              unit: $people
            g.board.independent:
              type: count
              label: {ru: "Независимых директоров", en: "Independent directors"}
              help: {ru: "Не больше, чем членов совета.", en: "No more than there are directors."}
              unit: $people
          figures:
            g.board.independent-pct:
              label: {ru: "Доля независимых директоров, %", en: "Independent directors, %"}
              divide: g.board.independent
              by: g.board.size
              times: 100
          checks:
            - when: {g.board.independent-pct: "> 100"}
              id: g.board.independent
              refuse:
                ru: "Независимых директоров (g.board.independent) больше, чем членов совета; допускается не больше, чем g.board.size."
                en: "There are more independent directors (g.board.independent) than directors; at most g.board.size are allowed."
          bands:
            list:
              - {when: {g.board.independent-pct: "> 50"}, value: 100}
              - {when: {g.board.independent-pct: ">= 30"}, value: 50}
              - {when: {g.board.independent: ">= 1"}, value: 25}
            otherwise: 0
        - id: g.gender
          label: {ru: "Женщины и мужчины в руководстве", en: "Women and men at the top"}
          questions:
            g.gender.women:
              type: count
              label: {ru: "Женщин в руководстве", en: "Women on the boards"}
              help:
                ru: "В совете директоров и правлении вместе."
                en: "On the board and the management board together."
              unit: $people
            g.gender.men:
              type: count
              label: {ru: "Мужчин в руководстве", en: "Men on the boards"}
              help:
                ru: "В совете директоров и правлении вместе."
                en: "On the board and the management board together."
              unit: $people
          figures:
            g.gender.ratio: {label: {ru: "Женщин на одного мужчину", en: "Women for each man"}, divide: g.gender.women, by: g.gender.men}
          checks:
            - when: {g.gender.women: "= 0", g.gender.men: "= 0"}
              id: g.gender.men
              warn:
                ru: "В руководстве не указано ни женщин, ни мужчин; показатель получает 0."
                en: "Neither women nor men are given for the boards, so the metric scores 0."
          bands:
            list:
              - {when: {g.gender.women: "= 0"}, value: 0}
              - {when: {g.gender.men: "= 0"}, value: 0}
              - {when: {g.gender.ratio: "= 1"}, value: 100}
            otherwise: 50
        - id: g.compliance
          label: {ru: "Комплаенс", en: "Compliance"}
          questions:
            g.compliance.items:
              type: list
              label: {ru: "Элементы комплаенса", en: "Elements of compliance"}
              help:
                ru: "Отметьте всё, что действует в компании. Пустой список означает, что ничего из этого нет."
                en: "Tick all that the company has in force. An empty list means that it has none of them."
              options:
                policy: {label: {ru: "Комплаенс-политика", en: "A compliance policy"}}
                officer: {label: {ru: "Ответственный за комплаенс", en: "A compliance officer"}}
                anti-corruption: {label: {ru: "Антикоррупционная политика", en: "An anti-corruption policy"}}
                anti-laundering: {label: {ru: "Правила против отмывания денег и финансирования терроризма", en: "Rules against money laundering and terrorist financing"}}
                insider: {label: {ru: "Правила защиты инсайдерской информации", en: "Rules on inside information"}}
                ethics-code: {label: {ru: "Этический кодекс", en: "A code of ethics"}}
                hotline: {label: {ru: "Горячая линия", en: "A hotline"}}
          count: {of: g.compliance.items, points: $count}
        - id: g.controls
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
        - id: g.transparency
          label: {ru: "Открытость", en: "Transparency"}
          questions:
            g.transparency.level:
              type: choice
              label: {ru: "Отчёт об устойчивом развитии", en: "Sustainability report"}
              help:
                ru: "Выпускает ли его компания и как он проверен."
                en: "Whether the company publishes one, and how it is checked."
              options:
                none: {label: {ru: "Отчёта нет", en: "No report"}}
                report: {label: {ru: "Отчёт без заверения", en: "A report with no assurance"}}
                limited-assurance: {label: {ru: "Ограниченная уверенность или общественное заверение", en: "Limited or public assurance"}}
                reasonable-assurance: {label: {ru: "Заверение с разумной уверенностью", en: "Reasonable assurance"}}
          bands:
            list:
              - {when: {g.transparency.level: reasonable-assurance}, value: 100}
              - {when: {g.transparency.level: limited-assurance}, value: 75}
              - {when: {g.transparency.level: report}, value: 50}
            otherwise: 0
