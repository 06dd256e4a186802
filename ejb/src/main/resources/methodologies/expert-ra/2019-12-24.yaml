id: expert-ra
edition: "2019-12-24"
name: {ru: "ESG-оценка по методологии «Эксперт РА»", en: "ESG assessment under the Expert RA methodology"}
publisher: {ru: "АО «Эксперт РА»", en: "Expert RA"}
source:
  ru: "Методология ESG-рейтингов агентства «Эксперт РА» в редакции от 24 декабря 2019 года."
  en: "Expert RA's ESG rating methodology, as approved on 24 December 2019."
unanswered: refused
validity-months: 12
range: "-1..1"

profiles:
  non-financial:
    label: {ru: "Нефинансовая компания", en: "Non-financial company"}
    help:
      ru: "Промышленность, добыча, сельское хозяйство, торговля, транспорт и нефинансовые услуги."
      en: "Manufacturing, mining, farming, trade, transport and non-financial services."
    entities: [company]
  bank:
    label: {ru: "Банк", en: "Bank"}
    help:
      ru: "Коммерческий банк. Дополнительно оценивается кредитование «зелёных» проектов."
      en: "A commercial bank. Its lending to green projects is assessed as well."
    entities: [company]
  other-financial:
    label: {ru: "Небанковская финансовая компания", en: "Non-bank financial company"}
    help:
      ru: "Страховщик, лизинговая или управляющая компания, пенсионный фонд, брокер."
      en: "An insurer, a leasing company, an asset manager, a pension fund or a broker."
    entities: [company]

scale:
  - {grade: ESG-I, score: ">= 0.75", label: {ru: "Высшая степень учёта интересов устойчивого развития", en: "Highest regard for sustainable development"}}
  - {grade: ESG-II, score: ">= 0.5", label: {ru: "Очень высокая степень учёта интересов устойчивого развития", en: "Very high regard for sustainable development"}}
  - {grade: ESG-III, score: ">= 0.25", label: {ru: "Высокая степень учёта интересов устойчивого развития", en: "High regard for sustainable development"}}
  - {grade: ESG-IV, score: ">= 0", label: {ru: "Приемлемая степень учёта интересов устойчивого развития", en: "Acceptable regard for sustainable development"}}
  - {grade: ESG-V, score: any, label: {ru: "Интересы устойчивого развития не учитываются", en: "No regard for sustainable development"}}
  - {grade: ESG-W, ordered: false, label: {ru: "Под наблюдением: ответственность за происшествие выясняется", en: "On watch: responsibility for an incident is being established"}}
scale-clause: §III.9

parameters:
  # Assumed: ERA-1. Each row is [heavy industry, other].
  air-average: [-1, 0.5]
  air-far-above: [-1, 0]
  water-average: [-1, 0.5]
  water-not-metered: [0, 0.5]
  # Assumed: ERA-5.
  wide-cover: "> 80"
  partial-cover: ">= 25"

  shared-weights-rulings: {by-profile: {non-financial: [], other: [ERA-4]}}
  factor-range: {within: "-1..1"}
  credit: {yes: 1, partly: 0.5, no: 0}
  per-cent: {ru: "%", en: "%"}
  plan-options:
    yes:
      label: {ru: "Да", en: "Yes"}
      help:
        ru: "План с измеримыми целями выполняется и даст заметный эффект либо уже выполнен, и улучшать почти нечего."
        en: "A plan with measurable targets is under way and will make a real difference, or is complete and leaves little to improve."
    partly:
      label: {ru: "Частично", en: "Partly"}
      help:
        ru: "План есть, но ему не хватает целей, исполнения или ощутимого эффекта."
        en: "There is a plan, but it falls short in its targets, its execution or its effect."
    no:
      label: {ru: "Нет", en: "No"}
      help: {ru: "Плана нет либо он остаётся на бумаге.", en: "There is no plan, or it stays on paper."}
    not-applicable:
      advisable: false
      label: {ru: "Неприменимо", en: "Not applicable"}
      help:
        ru: "Тема не касается этого бизнеса; пункт исключается из расчёта."
        en: "The topic does not arise in this business; the item is left out of the calculation."
  green-options:
    yes: {label: {ru: "Да", en: "Yes"}}
    partly: {label: {ru: "Частично", en: "Partly"}}
    no: {label: {ru: "Нет", en: "No"}}
  accounting-options:
    none: {label: {ru: "Учёта нет", en: "No records"}}
    partial:
      label: {ru: "Неполный учёт", en: "Partial records"}
      help:
        ru: "Учёт ведётся с перерывами или начат менее трёх лет назад, позже основания компании."
        en: "Records have gaps, or began less than three years ago and after the company was founded."
    regular:
      label: {ru: "Регулярный учёт", en: "Regular records"}
      help:
        ru: "Без перерывов не менее трёх лет, а у более молодой компании — всё время её работы."
        en: "Unbroken for three years or more, or for the whole life of a younger company."
    not-needed:
      advisable: false
      label: {ru: "Учёт не нужен", en: "No records needed"}
      help: {ru: "Воздействие так мало, что учитывать нечего.", en: "The impact is too small to need recording."}
  accounting-values: {none: -1, partial: 0, regular: 1, not-needed: 1}
  up-to-strong:
    none: {label: {ru: "Нет", en: "None"}}
    moderate: {label: {ru: "Умеренный: один уровень", en: "Moderate: one grade"}}
    strong: {label: {ru: "Сильный: два уровня", en: "Strong: two grades"}}
  up-to-very-strong:
    none: {label: {ru: "Нет", en: "None"}}
    moderate: {label: {ru: "Умеренный: один уровень", en: "Moderate: one grade"}}
    strong: {label: {ru: "Сильный: два уровня", en: "Strong: two grades"}}
    very-strong: {label: {ru: "Очень сильный: три уровня", en: "Very strong: three grades"}}
  grades-by-strength: {none: 0, moderate: 1, strong: 2, very-strong: 3}

rulings:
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

subject:
  - id: scope
    label: {ru: "Применимость методологии", en: "Scope of the methodology"}
    clause: §I.1.1
    questions:
      harmful-products:
        type: yes-no
        optional: true
        label: {ru: "Производит табак, оружие или вещества, вызывающие зависимость", en: "Makes tobacco, weapons or addictive substances"}
        help:
          ru: "Да, если это заметная часть бизнеса. Алкоголь сюда входит, медицинская продукция — нет. Такие компании не оцениваются."
          en: "Yes if this is a significant part of the business. Alcohol counts; medical products do not. Such companies are not rated."
    checks:
      - when: harmful-products
        id: harmful-products
        code: not-rated
        refuse:
          ru: "Указано, что компания производит табак, оружие или вещества, вызывающие зависимость. Методология применима только к компаниям, для которых это не значимый вид деятельности."
          en: "The company is said to make tobacco, weapons or addictive substances. The methodology covers only companies for which this is not a significant business."

score:
  id: score
  label: {ru: "Рейтинговое число", en: "Score"}
  clause: section IV
  mean:
    total: 100
    of:
    - id: E
      label: {ru: "Окружающая среда", en: "Environment"}
      clause: section 1
      weight: {by-profile: {non-financial: 30, other: 15}}
      mean:
        total: {by-profile: {non-financial: 33, bank: 4, other-financial: 2}}
        of:
          - id: e.policy
            label: {ru: "Экологическая политика", en: "Environmental policy"}
            clause: §1.1
            weight: {by-profile: {non-financial: 6, other: 1}}
            questions:
              e.policy.level:
                type: choice
                label: {ru: "Качество экологической политики", en: "Quality of the environmental policy"}
                help:
                  ru: "Подойдёт отдельный документ или раздел другого, где сказано, как компания уменьшает вред природе."
                  en: "A separate document, or part of another, that says how the company reduces its harm to nature."
                options:
                  none:
                    label: {ru: "Политики нет", en: "No policy"}
                    help: {ru: "Подход к экологии не закреплён ни в одном документе.", en: "No document sets out an approach to the environment."}
                  formal:
                    label: {ru: "Формальная", en: "A formality"}
                    help:
                      ru: "Документ есть, но с реальной работой компании почти не связан."
                      en: "A document exists but has little to do with the company's actual work."
                  other:
                    label: {ru: "Промежуточный случай", en: "In between"}
                    help:
                      ru: "Политика содержательна, но не дотягивает до подробной и действенной."
                      en: "The policy has substance, but is short of detailed and effective."
                  detailed:
                    label: {ru: "Подробная и действенная", en: "Detailed and effective"}
                    help:
                      ru: "Политика детальна, и её исполнение приносит пользу природе."
                      en: "The policy goes into detail, and carrying it out benefits nature."
                  public-sdg:
                    label: {ru: "Публичная, с учётом ЦУР ООН", en: "Public, built on the UN SDGs"}
                    help:
                      ru: "Ясная опубликованная политика опирается на подходящие бизнесу Цели устойчивого развития и сводит вред к достижимому минимуму."
                      en: "A clear, published policy draws on the Sustainable Development Goals that fit the business, and keeps harm as low as it can be."
              e.policy.breaches:
                type: adjustment
                range: "-1..0"
                label: {ru: "Отступления от экологической политики", en: "Breaches of the environmental policy"}
                help:
                  ru: "Компания нарушала собственные экологические правила. Чем свежее случай и больше вред, тем больше вычет."
                  en: "The company has broken its own environmental rules. Deduct more for recent and harmful cases."
              e.policy.disasters-ignored:
                type: adjustment
                range: "-1..0"
                label: {ru: "Политика не учитывает стихийные бедствия", en: "Policy ignores natural disasters"}
                help:
                  ru: "Основным регионам работы грозят наводнения, землетрясения и подобные бедствия, а политика о них молчит."
                  en: "The main regions of operation face floods, earthquakes or the like, and the policy is silent on them."
              e.policy.counterparties:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Экологический отбор контрагентов", en: "Environmental screening of counterparties"}
                help:
                  ru: "Поставщики и партнёры выбираются с оглядкой на экологическую политику компании."
                  en: "Suppliers and partners are chosen in line with the company's environmental policy."
              e.policy.board-oversight:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Контроль экологии высшим руководством", en: "Top-level oversight of the environment"}
                help:
                  ru: "За исполнением политики следят сами члены правления или совета директоров."
                  en: "Members of the management board or board of directors themselves watch over the policy."
              e.policy.green-portfolio:
                type: adjustment
                range: "0..0.5"
                label: {ru: "«Зелёные» бумаги в портфеле", en: "Green securities in the portfolio"}
                help:
                  ru: "Заметная часть вложений приходится на эмитентов, чей «зелёный» статус подтвердила авторитетная независимая организация."
                  en: "A sizeable part of investments is in issuers that a reputable independent body has confirmed as green."
            choice: {of: e.policy.level, values: {none: -1, formal: -0.5, other: 0, detailed: 0.5, public-sdg: 1}}
            adjustments: $factor-range

          - id: e.air
            label: {ru: "Воздействие на атмосферу", en: "Impact on the air"}
            clause: §1.2
            profiles: [non-financial]
            weight: 4
            questions:
              e.air.heavy-industry:
                type: yes-no
                changeable: false
                label: {ru: "Отрасль сильно загрязняет воздух", en: "Industry pollutes the air heavily"}
                help:
                  ru: "Да для металлургии, химии, нефти и газа, машиностроения, энергетики и коммунального снабжения; иногда для стройки, сельского хозяйства и транспорта. Для большинства услуг — нет."
                  en: "Yes for metals, chemicals, oil and gas, engineering, power and utilities; sometimes for building, farming and transport. No for most services."
              e.air.emissions:
                type: choice
                label: {ru: "Выбросы в сравнении с отраслью", en: "Emissions against the industry"}
                help:
                  ru: "Сравните выбросы загрязняющих веществ и парниковых газов со средними по отрасли."
                  en: "Compare emissions of pollutants and greenhouse gases with the industry's average."
                options:
                  far-below: {label: {ru: "Намного ниже средних", en: "Far below average"}}
                  below: {label: {ru: "Ниже средних", en: "Below average"}}
                  average: {label: {ru: "На среднем уровне", en: "Average"}}
                  moderately-above: {label: {ru: "Умеренно выше средних", en: "Moderately above average"}}
                  far-above: {label: {ru: "Намного выше средних", en: "Far above average"}}
              e.air.no-combustion:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Работа без сжигания", en: "No combustion"}
                help: {ru: "Компания ничего не сжигает, хотя в её отрасли это обычно.", en: "The company burns nothing, although its peers do."}
              e.air.no-agrochemicals:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Работа без агрохимии", en: "No agrochemicals"}
                help:
                  ru: "Компания обходится без пестицидов и химических удобрений, которыми пользуются конкуренты."
                  en: "The company does without the pesticides and chemical fertilisers that its peers use."
              e.air.no-air-freight:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Работа без авиаперевозок", en: "No air freight"}
                help:
                  ru: "Конкуренты возят грузы самолётами, а компания — транспортом, который мало загрязняет воздух."
                  en: "Peers fly their goods, while the company uses transport that pollutes little."
              e.air.best-technology:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Передовые технологии защиты воздуха", en: "Advanced technology for clean air"}
                help:
                  ru: "Современная очистка или иные новые решения на деле сокращают выбросы."
                  en: "Modern filters or other new methods do cut emissions."
            matrix:
              rows: e.air.emissions
              columns: [{e.air.heavy-industry: true}, {e.air.heavy-industry: false}]
              values: {far-below: [0, 1], below: [-0.5, 1], average: $air-average, moderately-above: [-1, 0.5], far-above: $air-far-above}
            adjustments: $factor-range
            checks:
              - when: {any: [{e.air.emissions: average}, {e.air.emissions: far-above, e.air.heavy-industry: false}]}
                rulings: [ERA-1]

          - id: e.water
            label: {ru: "Воздействие на водные ресурсы", en: "Impact on water"}
            clause: §1.3
            profiles: [non-financial]
            weight: 4
            questions:
              e.water.heavy-industry:
                type: yes-no
                changeable: false
                label: {ru: "Водоёмкая отрасль", en: "Industry weighs heavily on water"}
                help:
                  ru: "Да прежде всего для сельского хозяйства; в зависимости от подотрасли — для стройки, промышленности и электроэнергетики."
                  en: "Yes for farming above all; depending on the segment, for building, manufacturing and power too."
              e.water.use:
                type: choice
                label: {ru: "Потребление воды в сравнении с отраслью", en: "Water use against the industry"}
                help:
                  ru: "Сравните расход воды на единицу продукции со средним по отрасли."
                  en: "Compare water used per unit of output with the industry's average."
                options:
                  far-below: {label: {ru: "Намного ниже среднего", en: "Far below average"}}
                  below: {label: {ru: "Ниже среднего", en: "Below average"}}
                  average: {label: {ru: "На среднем уровне", en: "Average"}}
                  moderately-above: {label: {ru: "Умеренно выше среднего", en: "Moderately above average"}}
                  far-above: {label: {ru: "Намного выше среднего", en: "Far above average"}}
                  not-metered: {advisable: false, label: {ru: "Не измеряется", en: "Not metered"}}
              e.water.harmful-intake:
                type: adjustment
                range: "-1..0"
                label: {ru: "Вредный водозабор", en: "Harmful water intake"}
                help:
                  ru: "Забор воды напрямую из водоёма вредит или может серьёзно навредить ему, например привести к обмелению."
                  en: "Drawing directly from a river or lake does, or could do, it serious harm, such as drying it up."
              e.water.clean-return:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Возврат чистой воды", en: "Clean water returned"}
                help:
                  ru: "Вода возвращается в источник почти с прежними составом и температурой."
                  en: "Water goes back to its source with nearly the same make-up and temperature."
              e.water.rainwater:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Использование дождевой воды", en: "Use of rainwater"}
                help: {ru: "Собранные осадки заметно уменьшают забор свежей воды.", en: "Collected rain markedly reduces the intake of fresh water."}
              e.water.best-technology:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Передовые технологии защиты воды", en: "Advanced technology for water"}
                help:
                  ru: "Оборотное водоснабжение, современная очистка стоков и подобные решения дают результат."
                  en: "Water reuse, modern effluent treatment or similar methods give results."
            matrix:
              rows: e.water.use
              columns: [{e.water.heavy-industry: true}, {e.water.heavy-industry: false}]
              values:
                far-below: [0, 1]
                below: [-0.5, 1]
                average: $water-average
                moderately-above: [-1, 0.5]
                far-above: [-1, 0]
                not-metered: $water-not-metered
            adjustments: $factor-range
            checks:
              - {when: {e.water.use: average, e.water.heavy-industry: false}, rulings: [ERA-1]}
              - when: {e.water.use: not-metered, e.water.heavy-industry: true}
                id: e.water.use
                rulings: [ERA-1]
                warn:
                  ru: "Компания водоёмкой отрасли не измеряет потребление воды и получает балл выше, чем при среднем потреблении. Проверьте, оправдано ли это."
                  en: "A heavy water user does not meter its use, and so scores better than it would for average use. Check that this is deserved."

          - id: e.land
            label: {ru: "Воздействие на земли", en: "Impact on land"}
            clause: §1.4
            profiles: [non-financial]
            weight: 4
            questions:
              e.land.impact:
                type: choice
                changeable: false
                label: {ru: "Степень воздействия на земли", en: "Degree of impact on land"}
                help:
                  ru: "Оцените вред используемым землям. У добывающей компании учтите резервы на рекультивацию и её прошлый опыт."
                  en: "Judge the harm to the land in use. For a miner, take account of its reserves for restoration and its record of it."
                options:
                  substantial:
                    label: {ru: "Существенное", en: "Substantial"}
                    help: {ru: "Вести этот бизнес без серьёзного вреда землям нельзя.", en: "The business cannot run without serious harm to land."}
                  minimal:
                    label: {ru: "Минимальное", en: "Minimal"}
                    help: {ru: "Земля используется, но почти не страдает.", en: "Land is used but hardly suffers."}
                  none:
                    label: {ru: "Отсутствует", en: "None"}
                    help: {ru: "Земля не нужна для работы или не страдает вовсе.", en: "The business needs no land, or does it no harm."}
              e.land.conservation:
                type: adjustment
                range: "0..1"
                label: {ru: "Земли отведены под охрану природы", en: "Land set aside for conservation"}
                help: {ru: "Часть земель компании служит природоохранным целям.", en: "Some of the company's land serves to protect nature."}
              e.land.greening:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Озеленение земель", en: "Planting on company land"}
                help:
                  ru: "Компания сажает много деревьев и кустарников — больше, чем вырубает."
                  en: "The company plants many trees and shrubs, more than it fells."
              e.land.best-technology:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Передовые технологии защиты земель", en: "Advanced technology for land"}
                help: {ru: "Новые решения на деле уменьшают вред используемым землям.", en: "New methods do reduce the harm to the land in use."}
              e.land.biodiversity-harm:
                type: adjustment
                range: "-1..0"
                label: {ru: "Вред биоразнообразию", en: "Harm to biodiversity"}
                help:
                  ru: "Животный и растительный мир вокруг участков компании серьёзно страдает."
                  en: "Plants and wildlife around the company's sites suffer seriously."
              e.land.neighbour-harm:
                type: adjustment
                range: "-1..0"
                label: {ru: "Вред соседним участкам", en: "Harm to neighbouring land"}
                help:
                  ru: "Серьёзно страдают чужие земли, например от пожаров и вредителей с заброшенных полей компании."
                  en: "Others' land suffers seriously, for instance from fires and pests that spread from the company's idle fields."
            choice: {of: e.land.impact, values: {substantial: -1, minimal: 0, none: 1}}
            adjustments: $factor-range

          - id: e.waste
            label: {ru: "Отходы", en: "Waste"}
            clause: §1.5
            profiles: [non-financial]
            weight: 4
            questions:
              e.waste.kind:
                type: choice
                label: {ru: "Характер отходов и их утилизации", en: "Kind of waste and its disposal"}
                help:
                  ru: "Сначала определите, какие отходы образуются, затем — что с ними делают. Неразлагаемые распадаются дольше ста лет, биоразлагаемые — не дольше года."
                  en: "Look first at what waste arises, then at what is done with it. Persistent waste takes over a century to break down, biodegradable waste a year at most."
                options:
                  persistent-harmful:
                    label: {ru: "Неразлагаемые, наносят вред", en: "Persistent and harmful"}
                    help:
                      ru: "Такие отходы образуются постоянно и серьёзно вредят природе."
                      en: "Such waste arises all the time and does nature serious harm."
                  persistent-treated:
                    label: {ru: "Неразлагаемые, утилизируются", en: "Persistent, safely disposed of"}
                    help:
                      ru: "Отходы стойкие, но от них избавляются самым щадящим способом."
                      en: "The waste is persistent, but is dealt with in the least harmful way."
                  other:
                    label: {ru: "Иной случай", en: "Another case"}
                    help: {ru: "Ни одно из остальных описаний не подходит.", en: "None of the other descriptions fits."}
                  biodegradable:
                    label: {ru: "Только биоразлагаемые", en: "Biodegradable only"}
                    help:
                      ru: "Все отходы быстро разлагаются, и от них избавляются самым щадящим способом."
                      en: "All waste breaks down quickly and is dealt with in the least harmful way."
                  none:
                    label: {ru: "Только бытовые и бумага", en: "Household waste and paper only"}
                    help:
                      ru: "Иных вредных отходов нет, а утилизацию всего пригодного оплачивает компания."
                      en: "There is no other harmful waste, and the company pays to recycle all that can be."
              e.waste.asset-disposal:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Бережная утилизация списанного имущества", en: "Careful disposal of retired assets"}
                help:
                  ru: "От отслуживших основных средств избавляются с наименьшим вредом."
                  en: "Worn-out fixed assets are disposed of with the least harm."
              e.waste.recycled-inputs:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Использование вторсырья", en: "Recycled inputs"}
                help: {ru: "Заметная часть продукции делается из вторичного сырья.", en: "A sizeable part of output is made from recycled material."}
              e.waste.sorting:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Сортировка мусора", en: "Waste sorting"}
                help: {ru: "Заметная часть мусора собирается раздельно.", en: "A sizeable part of rubbish is sorted."}
              e.waste.biodegradable-products:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Биоразлагаемая продукция", en: "Biodegradable products"}
                help:
                  ru: "Продукция в основном разлагается, не оставляя микропластика и других загрязнителей."
                  en: "Products largely break down, leaving no microplastic or other pollutant."
              e.waste.best-technology:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Передовые технологии обращения с отходами", en: "Advanced technology for waste"}
                help: {ru: "Новые решения на деле уменьшают загрязнение отходами.", en: "New methods do reduce pollution by waste."}
              e.waste.hazardous-substances:
                type: adjustment
                range: "-2..0"
                label: {ru: "Особо опасные вещества в производстве", en: "Highly hazardous substances in production"}
                help:
                  ru: "Ошибка при утилизации этих веществ грозит местной экологической катастрофой."
                  en: "A mistake in disposing of these substances could cause a local environmental disaster."
              e.waste.no-producer-responsibility:
                type: adjustment
                range: "-2..0"
                label: {ru: "Нет расширенной ответственности производителя", en: "No extended producer responsibility"}
                help:
                  ru: "Продукция опасна и не разлагается, а правил об ответственности за весь её жизненный цикл (по модели ОЭСР) нет или они не соблюдаются."
                  en: "Products are hazardous and persistent, and rules on responsibility for their whole life (the OECD model) are missing or not followed."
            choice: {of: e.waste.kind, values: {persistent-harmful: -1, persistent-treated: -0.5, other: 0, biodegradable: 0.5, none: 1}}
            adjustments: $factor-range
            checks:
              - when: {any: [{e.waste.hazardous-substances: "< -1"}, {e.waste.no-producer-responsibility: "< -1"}]}
                rulings: [ERA-2]

          - id: e.accounting
            label: {ru: "Экологический учёт", en: "Environmental records"}
            clause: §1.6
            profiles: [non-financial]
            weight: 6
            questions:
              e.accounting.emissions:
                type: choice
                options: $accounting-options
                label: {ru: "Учёт выбросов", en: "Records of emissions"}
                help:
                  ru: "Охватывает загрязняющие вещества и парниковые газы. Не нужен, если существенных выбросов нет."
                  en: "Covers pollutants and greenhouse gases. Not needed if there are no significant emissions."
              e.accounting.water:
                type: choice
                options: $accounting-options
                label: {ru: "Учёт потребления воды", en: "Records of water use"}
                help: {ru: "Не нужен, если вода идёт только на бытовые нужды.", en: "Not needed if water serves only domestic needs."}
              e.accounting.waste:
                type: choice
                options: $accounting-options
                label: {ru: "Учёт отходов", en: "Records of waste"}
                help:
                  ru: "Не нужен, если отходы — лишь бытовой мусор и списанные основные средства."
                  en: "Not needed if the only waste is household rubbish and retired fixed assets."
            lowest:
              - id: e.accounting.emissions
                label: {ru: "Учёт выбросов", en: "Records of emissions"}
                clause: §1.6
                choice: {of: e.accounting.emissions, values: $accounting-values}
              - id: e.accounting.water
                label: {ru: "Учёт потребления воды", en: "Records of water use"}
                clause: §1.6
                choice: {of: e.accounting.water, values: $accounting-values}
              - id: e.accounting.waste
                label: {ru: "Учёт отходов", en: "Records of waste"}
                clause: §1.6
                choice: {of: e.accounting.waste, values: $accounting-values}
            checks:
              - when: {e.water.use: not-metered, e.accounting.water: regular}
                id: e.accounting.water
                warn:
                  ru: "Указан регулярный учёт воды, хотя её потребление не измеряется."
                  en: "Water records are said to be regular, yet water use is not metered."

          - id: e.plan
            label: {ru: "План снижения вреда окружающей среде", en: "Plan to reduce environmental harm"}
            clause: §1.7
            weight: {by-profile: {non-financial: 5, other: 1}}
            questions:
              e.plan.emissions:
                type: choice
                options: $plan-options
                label: {ru: "План сокращения выбросов", en: "Plan to cut emissions"}
                help: {ru: "Речь о выбросах в атмосферу на единицу продукции.", en: "This concerns emissions to air per unit of output."}
              e.plan.water:
                type: choice
                options: $plan-options
                label: {ru: "План экономии воды", en: "Plan to save water"}
                help: {ru: "Речь о расходе воды на единицу продукции.", en: "This concerns water used per unit of output."}
              e.plan.waste:
                type: choice
                options: $plan-options
                label: {ru: "План сокращения отходов", en: "Plan to cut waste"}
                help: {ru: "Речь об отходах на единицу продукции.", en: "This concerns waste per unit of output."}
              e.plan.energy:
                type: choice
                options: $plan-options
                label: {ru: "План энергосбережения", en: "Plan to save energy"}
                help:
                  ru: "Подходит и снижение расхода энергии на единицу продукции, и переход на более чистые источники, в том числе возобновляемые."
                  en: "Using less energy per unit of output counts, as does a move to cleaner sources such as renewables."
              e.plan.charity:
                type: adjustment
                range: "= 1"
                label: {ru: "Экологическая благотворительность", en: "Environmental charity"}
                help:
                  ru: "Компания регулярно проводит или поддерживает благотворительные акции, которые заметно помогают природе."
                  en: "The company regularly runs or joins charitable work that does nature real good."
              e.plan.iso-14001:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Сертификат ISO 14001", en: "ISO 14001 certificate"}
                help:
                  ru: "Подойдёт и национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
                  en: "A national equivalent will do. The certifier must be reputable, for instance accredited by the state or by an IAF member."
            plan:
              items: {e.plan.emissions: 1, e.plan.water: 1, e.plan.waste: 1, e.plan.energy: 1}
              credit: $credit
              from: 0.5
              to: 0.9
              gives: "-1..1"
              if-none: 1
            adjustments: $factor-range

          - id: e.green
            label: {ru: "«Зелёное» кредитование", en: "Green lending"}
            clause: §1.8
            profiles: [bank]
            weight: 2
            questions:
              e.green.corporate-loans-pct:
                type: number
                range: "0..100"
                unit: $per-cent
                changeable: false
                label: {ru: "Доля корпоративных кредитов в активах", en: "Corporate loans as a share of assets"}
                help:
                  ru: "Кредиты юридическим лицам к активам банка. Доля «зелёных» кредитов и её рост оцениваются, только если здесь больше 20%."
                  en: "Loans to legal entities over the bank's assets. The green share and its growth are assessed only if this is above 20%."
              e.green.rules:
                type: choice
                options: $green-options
                label: {ru: "Правила отбора «зелёных» проектов", en: "Rules for choosing green projects"}
                help:
                  ru: "Банк следует прозрачным правилам с измеримыми критериями пользы для климата, биоразнообразия и экономии ресурсов и энергии."
                  en: "The bank follows transparent rules with measurable tests of benefit to the climate, biodiversity and the saving of resources and energy."
              e.green.monitoring:
                type: choice
                options: $green-options
                label: {ru: "Экологический мониторинг профинансированных проектов", en: "Environmental monitoring of financed projects"}
                help:
                  ru: "Банк регулярно проверяет, как проекты заёмщиков сказываются на природе."
                  en: "The bank regularly checks how its borrowers' projects affect nature."
              e.green.bonds:
                type: choice
                options: $green-options
                label: {ru: "Выпуск «зелёных» облигаций", en: "Green bonds issued"}
                help: {ru: "Банк уже размещал такие облигации.", en: "The bank has placed such bonds before."}
              e.green.share-over-10:
                type: choice
                options: $green-options
                ignored-when: {e.green.corporate-loans-pct: "<= 20"}
                label: {ru: "«Зелёных» кредитов больше 10%", en: "Green loans above 10%"}
                help:
                  ru: "Весь последний год на «зелёные» проекты приходилось больше десятой части корпоративного портфеля."
                  en: "Green projects made up over a tenth of the corporate loan book throughout the last year."
              e.green.share-growing:
                type: choice
                options: $green-options
                ignored-when: {e.green.corporate-loans-pct: "<= 20"}
                label: {ru: "Доля «зелёных» кредитов растёт", en: "Green share of loans is growing"}
                help:
                  ru: "Их доля в корпоративном портфеле устойчиво растёт два года либо уже больше 20%."
                  en: "Their share of the corporate loan book has risen steadily for two years, or is already above 20%."
            plan:
              items: {e.green.rules: 2, e.green.monitoring: 1, e.green.bonds: 0.5, e.green.share-over-10: 1, e.green.share-growing: 1}
              credit: $credit
              from: 0.4
              to: 0.8
              gives: "-1..1"
            rulings: [ERA-3]

    - id: S
      label: {ru: "Общество", en: "Society"}
      clause: section 2
      weight: {by-profile: {non-financial: 35, other: 40}}
      rulings: $shared-weights-rulings
      mean:
        total: 22
        of:
          - id: s.csr
            label: {ru: "Политика социальной ответственности", en: "Social responsibility policy"}
            clause: §2.1
            weight: 4
            questions:
              s.csr.level:
                type: choice
                label: {ru: "Качество политики КСО", en: "Quality of the CSR policy"}
                help:
                  ru: "Оцените документы о корпоративной социальной ответственности, прежде всего перед работниками и клиентами."
                  en: "Judge the documents on corporate social responsibility, above all towards staff and clients."
                options:
                  none:
                    label: {ru: "Политики нет", en: "No policy"}
                    help: {ru: "Социальные обязательства нигде не закреплены.", en: "No document sets out social commitments."}
                  formal:
                    label: {ru: "Формальная или неполная", en: "A formality, or incomplete"}
                    help:
                      ru: "Политика есть, но оторвана от практики, расплывчата или не опубликована."
                      en: "A policy exists, but is remote from practice, vague or unpublished."
                  clear-public:
                    label: {ru: "Ясная и публичная", en: "Clear and public"}
                    help:
                      ru: "Политика конкретна, подходит бизнесу и открыта для всех."
                      en: "The policy is specific, fits the business and is open to all."
              s.csr.breaches:
                type: adjustment
                range: "-1..0"
                label: {ru: "Отступления от политики КСО", en: "Breaches of the CSR policy"}
                help:
                  ru: "Известны случаи, когда компания нарушала свои социальные обязательства."
                  en: "The company is known to have broken its own social commitments."
              s.csr.counterparties:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Социальный отбор контрагентов", en: "Social screening of counterparties"}
                help:
                  ru: "Поставщики и партнёры выбираются с оглядкой на политику КСО."
                  en: "Suppliers and partners are chosen in line with the CSR policy."
              s.csr.board-oversight:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Контроль КСО высшим руководством", en: "Top-level oversight of CSR"}
                help:
                  ru: "За политикой следят правление, совет директоров или его комитет, например по этике."
                  en: "The management board, the board of directors or one of its committees, such as on ethics, watches over the policy."
              s.csr.social-portfolio:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Социальные бумаги в портфеле", en: "Social securities in the portfolio"}
                help:
                  ru: "Заметная часть вложений приходится на эмитентов, ведущих социальные проекты."
                  en: "A sizeable part of investments is in issuers that run social projects."
              s.csr.diversity:
                type: adjustment
                range: "0..1"
                label: {ru: "Работа над разнообразием персонала", en: "Work on staff diversity"}
                help:
                  ru: "Компания стремится к гендерному и этническому балансу и помогает трудоустроиться тем, кто сталкивается с дискриминацией."
                  en: "The company aims for gender and ethnic balance, and acts to hire people who face discrimination."
            choice: {of: s.csr.level, values: {none: -1, formal: 0, clear-public: 1}}
            adjustments: $factor-range

          - id: s.pay
            label: {ru: "Оплата труда", en: "Pay"}
            clause: §2.2
            weight: 3
            questions:
              s.pay.ratio:
                type: number
                label: {ru: "Зарплата относительно отрасли в регионе", en: "Pay relative to the industry in the region"}
                help:
                  ru: "Средняя зарплата в компании за последний год, делённая на среднюю по отрасли в регионе: 1,1 значит на 10% выше."
                  en: "The company's average pay over the last year, divided by the industry's average in the region: 1.1 means 10% higher."
              s.pay.indexation:
                type: choice
                label: {ru: "Индексация зарплаты", en: "Indexation of pay"}
                help: {ru: "Как часто зарплату повышают вслед за инфляцией.", en: "How often pay is raised to follow inflation."}
                options:
                  rare: {label: {ru: "Реже раза в три года или без графика", en: "Less than every three years, or unscheduled"}}
                  other: {label: {ru: "Промежуточный случай", en: "In between"}}
                  yearly: {label: {ru: "Не реже раза в год для более чем половины работников", en: "At least yearly, for over half of staff"}}
              s.pay.bonus-system:
                type: yes-no
                label: {ru: "Система премий и доплат", en: "System of bonuses and allowances"}
                help:
                  ru: "Да, если условия выплат ясны, а для более чем половины работников установлена и периодичность премий."
                  en: "Yes if the criteria are clear, and over half of staff have a set schedule of bonuses."
              s.pay.tax-evasion:
                type: adjustment
                range: "-1..0"
                label: {ru: "Уклонение от зарплатных налогов", en: "Evasion of payroll taxes"}
                help:
                  ru: "Надёжно известно, что компания недоплачивает налоги и взносы за работников."
                  en: "The company is reliably known to dodge taxes and contributions for its staff."
              s.pay.high-pay-gap:
                type: adjustment
                range: "-1..0"
                label: {ru: "Большой разрыв в оплате", en: "Wide pay gap"}
                help:
                  ru: "Средняя зарплата высшего руководства больше 2,5 медианных зарплат по компании."
                  en: "Top managers' average pay is more than 2.5 times the company's median."
              s.pay.low-pay-gap:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Малый разрыв в оплате", en: "Narrow pay gap"}
                help:
                  ru: "Средняя зарплата высшего руководства не больше двух медианных зарплат по компании."
                  en: "Top managers' average pay is at most twice the company's median."
              s.pay.above-inflation:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Индексация выше инфляции", en: "Indexation above inflation"}
                help:
                  ru: "Зарплаты проиндексированы сильнее, чем выросли потребительские цены за тот же год."
                  en: "Pay was indexed by more than consumer prices rose in the same year."
              s.pay.labour-sanctions:
                type: adjustment
                range: "-2..0"
                label: {ru: "Санкции за нарушение трудового права", en: "Sanctions under labour law"}
                help:
                  ru: "Например, по статье 5.27 КоАП РФ. Учтите тяжесть и давность нарушений и то, как быстро их устраняют."
                  en: "Such as under article 5.27 of Russia's Code of Administrative Offences. Weigh how grave and recent the breaches are, and how fast they are put right."
            mean:
              total: 100
              of:
                - id: s.pay.ratio
                  label: {ru: "Уровень зарплаты", en: "Level of pay"}
                  clause: §2.2
                  weight: 50
                  line: {of: s.pay.ratio, from: 0.7, to: 1.3, gives: "-1..1"}
                - id: s.pay.indexation
                  label: {ru: "Индексация", en: "Indexation"}
                  clause: §2.2
                  weight: 30
                  choice: {of: s.pay.indexation, values: {rare: -1, other: 0, yearly: 1}}
                - id: s.pay.bonus-system
                  label: {ru: "Премии и доплаты", en: "Bonuses and allowances"}
                  clause: §2.2
                  weight: 20
                  choice: {of: s.pay.bonus-system, values: {no: 0, yes: 1}}
            adjustments: $factor-range
            checks:
              - {when: {s.pay.labour-sanctions: "< -1"}, rulings: [ERA-2]}
              - when: {s.pay.high-pay-gap: "< 0", s.pay.low-pay-gap: "> 0"}
                id: s.pay.low-pay-gap
                code: contradiction
                refuse:
                  ru: "Указаны сразу малый (s.pay.low-pay-gap) и большой (s.pay.high-pay-gap) разрыв в оплате. Допускается только одна из этих корректировок."
                  en: "Both a narrow pay gap (s.pay.low-pay-gap) and a wide one (s.pay.high-pay-gap) were given. Only one of these adjustments is allowed."

          - id: s.welfare
            label: {ru: "Социальная защита и развитие работников", en: "Staff welfare and development"}
            clause: §2.3
            weight: 4
            questions:
              s.welfare.medical-after-six-months:
                type: yes-no
                optional: true
                label: {ru: "Медобслуживание для всех после полугода работы", en: "Medical cover for all after six months"}
                help:
                  ru: "Да, если его за счёт компании получает каждый штатный работник со стажем от полугода. Тогда охват указывать не нужно."
                  en: "Yes if the company pays for it for every employee with six months' service. The share covered is then not needed."
              s.welfare.medical-pct:
                type: number
                range: "0..100"
                unit: $per-cent
                ignored-when: s.welfare.medical-after-six-months
                label: {ru: "Охват медобслуживанием", en: "Staff with medical cover"}
                help:
                  ru: "Работники, чьё медобслуживание оплачивает компания, к среднесписочной численности за последний календарный год."
                  en: "Employees whose medical care the company pays for, over the average headcount of the last calendar year."
              s.welfare.pension-after-six-months:
                type: yes-no
                optional: true
                label: {ru: "Пенсионная программа для всех после полугода работы", en: "Pension plan for all after six months"}
                help:
                  ru: "Да, если в неё входит каждый штатный работник со стажем от полугода. Тогда охват указывать не нужно."
                  en: "Yes if it takes in every employee with six months' service. The share covered is then not needed."
              s.welfare.pension-pct:
                type: number
                range: "0..100"
                unit: $per-cent
                ignored-when: s.welfare.pension-after-six-months
                label: {ru: "Охват пенсионными программами", en: "Staff in pension plans"}
                help:
                  ru: "Участники корпоративных пенсионных программ к среднесписочной численности за последний календарный год; 0, если программ нет."
                  en: "Members of company pension plans, over the average headcount of the last calendar year; 0 if there are no plans."
              s.welfare.training:
                type: choice
                label: {ru: "Обучение работников", en: "Staff training"}
                help:
                  ru: "Доступ к дополнительному образованию за последний календарный год."
                  en: "Access to further education over the last calendar year."
                options:
                  none: {label: {ru: "Обучения нет", en: "No training"}}
                  as-needed:
                    label: {ru: "По необходимости", en: "As needed"}
                    help:
                      ru: "Учат, когда этого требует работа; за год обучение проходит меньше половины работников."
                      en: "People are trained when the job calls for it; fewer than half are in a year."
                  majority:
                    label: {ru: "Учится большинство", en: "Most staff are trained"}
                    help:
                      ru: "Ежегодно учится больше половины работников; есть свой университет или договоры с учебными заведениями."
                      en: "Over half of staff train every year, and there is a corporate university or contracts with colleges."
              s.welfare.rated-insurer:
                type: adjustment
                range: "= 0.5"
                label: {ru: "ДМС у надёжного страховщика", en: "Medical insurance from a sound insurer"}
                help:
                  ru: "Не менее половины штатных работников застрахованы в компаниях с кредитным рейтингом от ruA."
                  en: "At least half of employees are insured with companies rated ruA or better."
              s.welfare.other-benefits:
                type: adjustment
                range: "0..1"
                label: {ru: "Прочие льготы работникам", en: "Other staff benefits"}
                help:
                  ru: "Одна общая надбавка за материальную помощь, доплату по больничным, оплату питания, проезда, связи и подобное."
                  en: "One overall addition for hardship grants, full sick pay, subsidised meals, travel, phones and the like."
            mean:
              total: 100
              of:
                - id: s.welfare.medical
                  label: {ru: "Медобслуживание", en: "Medical cover"}
                  clause: §2.3
                  weight: 35
                  bands:
                    list:
                      - {when: {any: [s.welfare.medical-after-six-months, {s.welfare.medical-pct: $wide-cover}]}, value: 1}
                      - {when: {s.welfare.medical-pct: $partial-cover}, value: 0}
                    otherwise: -1
                  checks:
                    - {when: {any: [{s.welfare.medical-pct: "= 25"}, {s.welfare.medical-pct: "= 80"}]}, rulings: [ERA-5]}
                - id: s.welfare.pension
                  label: {ru: "Пенсионные программы", en: "Pension plans"}
                  clause: §2.3
                  weight: 15
                  bands:
                    list:
                      - {when: {any: [s.welfare.pension-after-six-months, {s.welfare.pension-pct: $wide-cover}]}, value: 1}
                      - {when: {s.welfare.pension-pct: $partial-cover}, value: 0}
                    otherwise: -1
                  checks:
                    - {when: {any: [{s.welfare.pension-pct: "= 25"}, {s.welfare.pension-pct: "= 80"}]}, rulings: [ERA-5]}
                - id: s.welfare.training
                  label: {ru: "Обучение", en: "Training"}
                  clause: §2.3
                  weight: 50
                  choice: {of: s.welfare.training, values: {none: -1, as-needed: 0, majority: 1}}
            adjustments: $factor-range
            checks:
              - when: {s.welfare.rated-insurer: "> 0", s.welfare.medical-pct: "< 50"}
                id: s.welfare.rated-insurer
                warn:
                  ru: "Надбавка за ДМС предполагает полисы хотя бы у половины работников, а охват медобслуживанием меньше 50%."
                  en: "The addition for medical insurance presumes that half of staff are insured, yet medical cover is below 50%."

          - id: s.turnover
            label: {ru: "Текучесть кадров", en: "Staff turnover"}
            clause: §2.4
            weight: 1
            questions:
              s.turnover.ratio:
                type: number
                label: {ru: "Коэффициент текучести кадров", en: "Staff turnover ratio"}
                help:
                  ru: "Число уволившихся за год, делённое на среднесписочную численность. Указывается долей: 0,15, а не 15."
                  en: "The year's leavers divided by the average headcount. Give it as a fraction: 0.15, not 15."
              s.turnover.managers-leave:
                type: adjustment
                range: "-1..0"
                label: {ru: "Повышенная текучесть руководителей", en: "High turnover of managers"}
                help:
                  ru: "За последний год руководители уходили чаще, чем работники в целом."
                  en: "Over the last year managers left more often than staff as a whole."
              s.turnover.business-model:
                type: adjustment
                range: "= 1"
                label: {ru: "Текучесть объясняется бизнес-моделью", en: "Turnover comes with the business model"}
                help:
                  ru: "Частая смена людей естественна, как при вахтовой работе, а массовые нарушения трудовых прав маловероятны."
                  en: "Frequent change is natural, as with rotational work, and widespread breaches of labour rights are unlikely."
            bands:
              list:
                - {when: {s.turnover.ratio: "<= 0.2"}, value: 1}
                - {when: {s.turnover.ratio: "<= 0.3"}, value: 0.5}
                - {when: {s.turnover.ratio: "<= 0.4"}, value: 0}
                - {when: {s.turnover.ratio: "<= 0.5"}, value: -0.5}
              otherwise: -1
            adjustments: $factor-range
            checks:
              - when: {s.turnover.ratio: "> 3"}
                id: s.turnover.ratio
                warn:
                  ru: "Выходит, что за год персонал сменился больше трёх раз. Если это проценты, укажите долю: 0,15 вместо 15."
                  en: "This says that the staff changed more than three times over in a year. If it is a percentage, give a fraction: 0.15 for 15."

          - id: s.safety
            label: {ru: "Охрана труда", en: "Health and safety at work"}
            clause: §2.5
            weight: 3
            questions:
              s.safety.industry-risk:
                type: choice
                changeable: false
                label: {ru: "Опасность отрасли для работников", en: "Danger of the industry to workers"}
                help:
                  ru: "Оценивается риск для жизни и здоровья, свойственный отрасли, а не самой компании."
                  en: "The risk to life and health that comes with the industry, not with this company."
                options:
                  elevated: {label: {ru: "Повышенная", en: "Elevated"}}
                  other: {label: {ru: "Обычная", en: "Ordinary"}}
                  minimal: {label: {ru: "Минимальная", en: "Minimal"}}
              s.safety.policy:
                type: choice
                label: {ru: "Организация охраны труда", en: "Safety arrangements"}
                help:
                  ru: "Выберите лучший из вариантов, которому компания соответствует."
                  en: "Choose the best description that the company meets."
                options:
                  other: {label: {ru: "Нет ни чётких правил, ни тренингов", en: "Neither clear rules nor training"}}
                  requirements:
                    label: {ru: "Чёткие правила", en: "Clear rules"}
                    help:
                      ru: "Их соблюдение сводит риск к минимуму, возможному для такой работы."
                      en: "Following them brings risk as low as such work allows."
                  training:
                    label: {ru: "Регулярные тренинги", en: "Regular training"}
                    help:
                      ru: "Занятия по безопасности охватывают риски, свойственные работе сотрудников."
                      en: "Safety sessions cover the hazards of the staff's own jobs."
              s.safety.deaths-per-10k:
                type: number
                changeable: false
                unit: {ru: "на 10 000 работников", en: "per 10,000 staff"}
                label: {ru: "Смертность на производстве", en: "Deaths at work"}
                help:
                  ru: "Смертельные несчастные случаи и аварии за последний полный календарный год в расчёте на 10 000 работников."
                  en: "Fatal accidents in the last full calendar year, per 10,000 staff."
              s.safety.death-free-five-years:
                type: yes-no
                changeable: false
                label: {ru: "Пять лет без гибели работников", en: "Five years with no death at work"}
                help:
                  ru: "Да, если за последние пять лет на производстве никто не погиб."
                  en: "Yes if nobody has died at work in the last five years."
              s.safety.ltifr:
                type: number
                unit: {ru: "на 1 млн часов", en: "per million hours"}
                label: {ru: "Частота травматизма (LTIFR)", en: "Lost-time injury frequency (LTIFR)"}
                help:
                  ru: "Обычно это число травм с потерей трудоспособности на миллион отработанных часов. Берётся за последний полный календарный год."
                  en: "Usually the number of lost-time injuries per million hours worked. Take the last full calendar year."
              s.safety.ohsas:
                type: adjustment
                range: "0..0.25"
                label: {ru: "Сертификат OHSAS 18001", en: "OHSAS 18001 certificate"}
                help:
                  ru: "Подойдёт и национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
                  en: "A national equivalent will do. The certifier must be reputable, for instance accredited by the state or by an IAF member."
            mean:
              total: 100
              of:
                - id: s.safety.industry-risk
                  label: {ru: "Отраслевой риск", en: "Industry risk"}
                  clause: §2.5
                  weight: 25
                  choice: {of: s.safety.industry-risk, values: {elevated: -1, other: 0, minimal: 1}}
                - id: s.safety.policy
                  label: {ru: "Организация охраны труда", en: "Safety arrangements"}
                  clause: §2.5
                  weight: 25
                  choice: {of: s.safety.policy, values: {other: -1, requirements: 0, training: 1}}
                - id: s.safety.accidents
                  label: {ru: "Несчастные случаи", en: "Accidents"}
                  clause: §2.5
                  weight: 50
                  lowest:
                    - id: s.safety.deaths
                      label: {ru: "Гибель работников", en: "Deaths"}
                      clause: §2.5
                      bands:
                        list:
                          - {when: s.safety.death-free-five-years, value: 1}
                          - {when: {s.safety.deaths-per-10k: "< 0.75"}, value: 0}
                        otherwise: -1
                    - id: s.safety.injuries
                      label: {ru: "Травматизм", en: "Injuries"}
                      clause: §2.5
                      questions:
                        s.safety.ltifr-trend:
                          type: adjustment
                          range: "-1..1"
                          label: {ru: "Динамика LTIFR", en: "Trend of LTIFR"}
                          help:
                            ru: "Для травмоопасных отраслей, где общие пороги не показательны (стройка, сельское хозяйство, транспорт): поправка по изменению LTIFR за пять лет."
                            en: "For injury-prone industries that the common benchmarks do not suit (building, farming, transport): a correction by how LTIFR has moved over five years."
                      line: {of: s.safety.ltifr, from: 0.75, to: 0.25, gives: "-1..1"}
                      adjustments: $factor-range
                      rulings: [ERA-7]
            adjustments: $factor-range
            checks:
              - when: {s.safety.death-free-five-years: true, s.safety.deaths-per-10k: "> 0"}
                id: s.safety.deaths-per-10k
                code: contradiction
                refuse:
                  ru: "Указана гибель работников за последний год и одновременно пять лет без гибели (s.safety.death-free-five-years). При таком ответе допускается только 0."
                  en: "Deaths were given for the last year, along with five years free of them (s.safety.death-free-five-years). With that answer only 0 is allowed."

          - id: s.clients
            label: {ru: "Отношения с клиентами", en: "Client relations"}
            clause: §2.6
            weight: 2
            questions:
              s.clients.applies:
                type: yes-no
                changeable: false
                label: {ru: "Бизнес требует постоянной работы с клиентами", en: "Business needs constant contact with clients"}
                help:
                  ru: "Прежде всего с розничными. Если нет, фактор не оценивается, а его вес делят остальные факторы раздела."
                  en: "Retail clients above all. If not, the factor is left out and the section's other factors share its weight."
              s.clients.support:
                type: choice
                label: {ru: "Поддержка клиентов", en: "Client support"}
                help: {ru: "Когда и как клиент может обратиться за помощью.", en: "When and how a client can get help."}
                options:
                  none: {label: {ru: "Службы поддержки нет", en: "No support service"}}
                  office-hours: {label: {ru: "В установленные часы, по телефону или почте", en: "At set hours, by phone or email"}}
                  round-the-clock: {label: {ru: "Круглосуточно, по телефону или в мессенджерах", en: "Round the clock, by phone or messenger"}}
              s.clients.monitoring:
                type: choice
                label: {ru: "Измерение удовлетворённости клиентов", en: "Measuring client satisfaction"}
                help: {ru: "Как часто компания выясняет, довольны ли клиенты.", en: "How often the company finds out whether clients are content."}
                options:
                  rare: {label: {ru: "Реже раза в год или никогда", en: "Less than yearly, or never"}}
                  periodic: {label: {ru: "Периодически, не реже раза в год", en: "Periodically, at least yearly"}}
                  continuous: {label: {ru: "Непрерывно", en: "Continuously"}}
              s.clients.data-security:
                type: choice
                label: {ru: "Защита данных клиентов", en: "Protection of client data"}
                help: {ru: "Учитываются и средства защиты, и известные утечки.", en: "Both the safeguards and any known leaks count."}
                options:
                  leak:
                    label: {ru: "Была утечка", en: "There has been a leak"}
                    help:
                      ru: "За последние два года данные клиентов утекали из сети компании."
                      en: "Client data has leaked from the company's network in the last two years."
                  other:
                    label: {ru: "Промежуточный случай", en: "In between"}
                    help: {ru: "Об утечках не известно, но средств защиты недостаточно.", en: "No leak is known, but the safeguards fall short."}
                  protected:
                    label: {ru: "Данные защищены", en: "Data is protected"}
                    help:
                      ru: "Средства защиты отвечают характеру бизнеса, и за 12 месяцев утечек не было."
                      en: "The safeguards suit the business, and nothing has leaked for 12 months."
              s.clients.pay-linked:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Доход руководства зависит от оценок клиентов", en: "Top pay tied to client satisfaction"}
                help:
                  ru: "Удовлетворённость клиентов входит в расчёт вознаграждения высшего руководства."
                  en: "Client satisfaction enters into the pay of top managers."
              s.clients.iso-9001:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Сертификат ISO 9001", en: "ISO 9001 certificate"}
                help:
                  ru: "ISO 9001:2015 или национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
                  en: "ISO 9001:2015 or a national equivalent. The certifier must be reputable, for instance accredited by the state or by an IAF member."
            ignored-when: {s.clients.applies: false}
            mean:
              total: 100
              of:
                - id: s.clients.support
                  label: {ru: "Поддержка", en: "Support"}
                  clause: §2.6
                  weight: 35
                  choice: {of: s.clients.support, values: {none: -1, office-hours: 0, round-the-clock: 1}}
                - id: s.clients.monitoring
                  label: {ru: "Обратная связь", en: "Feedback"}
                  clause: §2.6
                  weight: 30
                  choice: {of: s.clients.monitoring, values: {rare: -1, periodic: 0, continuous: 1}}
                - id: s.clients.data-security
                  label: {ru: "Защита данных", en: "Data protection"}
                  clause: §2.6
                  weight: 35
                  choice: {of: s.clients.data-security, values: {leak: -1, other: 0, protected: 1}}
            adjustments: $factor-range

          - id: s.plan
            label: {ru: "План социальных улучшений", en: "Plan for social improvement"}
            clause: §2.7
            weight: 5
            questions:
              s.plan.pay-equality:
                type: choice
                options: $plan-options
                label: {ru: "План сокращения неравенства в оплате", en: "Plan to narrow pay inequality"}
                help: {ru: "Речь о различиях в зарплатах внутри компании.", en: "This concerns differences in pay within the company."}
              s.plan.protection:
                type: choice
                options: $plan-options
                label: {ru: "План социальной защиты работников", en: "Plan for staff welfare"}
                help:
                  ru: "Речь о гарантиях и льготах для собственных работников."
                  en: "This concerns guarantees and benefits for the company's own staff."
              s.plan.safety:
                type: choice
                options: $plan-options
                label: {ru: "План повышения безопасности труда", en: "Plan for safer work"}
                help: {ru: "Речь о снижении рисков на рабочих местах.", en: "This concerns lowering risks in the workplace."}
              s.plan.client-satisfaction:
                type: choice
                options: $plan-options
                label: {ru: "План повышения удовлетворённости клиентов", en: "Plan to raise client satisfaction"}
                help: {ru: "Речь об улучшениях, которые почувствуют клиенты.", en: "This concerns improvements that clients will notice."}
              s.plan.charity:
                type: adjustment
                range: "= 1"
                label: {ru: "Социальная благотворительность", en: "Social charity"}
                help:
                  ru: "Компания регулярно проводит или поддерживает благотворительные акции, которые заметно помогают людям."
                  en: "The company regularly runs or joins charitable work that does people real good."
              s.plan.officer:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Ответственный за социальные проекты", en: "Officer for social projects"}
                help:
                  ru: "Есть сотрудник, который по должности и постоянно ведёт социальные проекты или ответственное инвестирование."
                  en: "Someone has the job of running social projects or responsible investment, and does it regularly."
            plan:
              items: {s.plan.pay-equality: 1, s.plan.protection: 1, s.plan.safety: 1, s.plan.client-satisfaction: 1}
              credit: $credit
              from: 0.5
              to: 0.9
              gives: "-1..1"
              if-none: 1
              if-none-rulings: [ERA-6]
            adjustments: $factor-range

    - id: G
      label: {ru: "Качество управления", en: "Governance"}
      clause: section 3, §3.8
      weight: {by-profile: {non-financial: 35, other: 45}}
      rulings: $shared-weights-rulings
      questions:
        g.section.owner-pressure:
          type: adjustment
          range: "-0.5..0"
          label: {ru: "Угроза управлению со стороны собственников", en: "Owners' troubles threaten governance"}
          help:
            ru: "Вычет из всего раздела: крайне вероятно, что отдельные собственники, например из-за проблем других своих активов, навредят управлению компанией."
            en: "Lowers the whole section: some owners are extremely likely to damage governance, for instance through trouble at their other businesses."
        g.section.owner-conflict:
          type: adjustment
          range: "-0.5..0"
          label: {ru: "Конфликт собственников", en: "Conflict among owners"}
          help:
            ru: "Вычет из всего раздела: крайне вероятно, что споры собственников между собой или с менеджментом помешают принимать решения."
            en: "Lowers the whole section: disputes among owners, or with management, are extremely likely to disrupt decisions."
        g.section.regulatory-risk:
          type: adjustment
          range: "-1..0"
          label: {ru: "Повышенный регуляторный риск", en: "Heightened regulatory risk"}
          help:
            ru: "Вычет из всего раздела: компании грозят меры регулятора, включая запрет основной деятельности."
            en: "Lowers the whole section: the company risks action by its regulator, up to a ban on its main business."
        g.section.other:
          type: adjustment
          range: "-2..0"
          label: {ru: "Иные угрозы качеству управления", en: "Other threats to governance"}
          help:
            ru: "Вычет из всего раздела за другое событие, которое сильно вредит управлению."
            en: "Lowers the whole section for any other event that badly harms governance."
        g.section.reputation:
          type: adjustment
          range: "-0.5..0"
          label: {ru: "Крайне плохая деловая репутация", en: "Gravely damaged reputation"}
          help:
            ru: "Вычет из всего раздела. Допускается, только если вычеты за деловую репутацию в сумме достигли 3."
            en: "Lowers the whole section. Allowed only if the deductions for business reputation add up to 3 or more."
      adjustments: $factor-range
      checks:
        - {when: {g.section.other: "< -1"}, rulings: [ERA-2]}
      mean:
        total: 25
        of:
          - id: g.reputation
            label: {ru: "Деловая репутация", en: "Business reputation"}
            clause: §3.1
            weight: 2
            questions:
              g.reputation.young-unproven:
                type: yes-no
                optional: true
                changeable: false
                label: {ru: "Молодая компания без подтверждённой репутации", en: "Young company with no proven reputation"}
                help:
                  ru: "Да, если компании меньше трёх лет, репутация главного собственника не безупречна и короткая история заметно сказывается на доверии к ней."
                  en: "Yes if the company is under three years old, its main owner's record is not spotless, and the short history clearly affects its standing."
              g.reputation.state-owned:
                type: yes-no
                optional: true
                changeable: false
                label: {ru: "Государству принадлежит не менее половины", en: "At least half state-owned"}
                help:
                  ru: "Для такой компании вычет за уголовное преследование может быть меньше 0,5."
                  en: "For such a company the deduction for prosecution may be smaller than 0.5."
              g.reputation.corruption:
                type: adjustment
                range: "-2.5..-0.5"
                label: {ru: "Коррупция, хищения, вывод активов", en: "Corruption, theft or asset stripping"}
                help:
                  ru: "В них замешаны собственники или руководители, пусть и в других компаниях. Учтите их долю или должность, масштаб и давность."
                  en: "Owners or managers were involved, even at other companies. Weigh their stake or post, the scale and how long ago it was."
              g.reputation.convictions:
                type: adjustment
                range: "-2.5..-0.5"
                label: {ru: "Судимости собственников или руководителей", en: "Convictions of owners or managers"}
                help:
                  ru: "Учтите вид преступления, строгость наказания и то, погашена ли судимость."
                  en: "Weigh the kind of crime, the sentence and whether the conviction is spent."
              g.reputation.litigation:
                type: adjustment
                range: "-2.5..-0.5"
                label: {ru: "Арест имущества или крупные судебные споры", en: "Seizure of assets or major lawsuits"}
                help:
                  ru: "Идёт производство об аресте имущества компании или собственников либо спор, грозящий более чем 10% капитала. Учтите сумму и шансы проиграть."
                  en: "Assets of the company or its owners face seizure, or a lawsuit threatens over 10% of equity. Weigh the amount and the odds of losing."
              g.reputation.prosecution:
                type: adjustment
                range: "-2.5..0"
                label: {ru: "Уголовное преследование собственников или руководителей", en: "Prosecution of owners or managers"}
                help:
                  ru: "Розыск, арест или подписка о невыезде, в том числе у руководителя, уволенного после начала дела; дела с приговором старше пяти лет не в счёт. Вычет не меньше 0,5, если только государству не принадлежит хотя бы половина компании."
                  en: "Being wanted, detained or barred from travel, even for a manager dismissed since the case began; cases decided over five years ago do not count. At least 0.5 is deducted unless the company is at least half state-owned."
              g.reputation.arrears:
                type: adjustment
                range: "-2..-0.5"
                label: {ru: "Просроченные долги", en: "Arrears"}
                help:
                  ru: "Компания или владелец доли от 25% задерживали платежи бюджету, фондам или кредиторам дольше 30 дней. Учтите срок, давность и огласку."
                  en: "The company, or an owner of 25% or more, is or was over 30 days late in paying the state, its funds or creditors. Weigh the length, age and publicity."
              g.reputation.credit-history:
                type: adjustment
                range: "-2.5..0"
                label: {ru: "Изъяны кредитной истории", en: "Flawed credit history"}
                help: {ru: "Учтите суммы, длительность и давность неисполненных обязательств.", en: "Weigh the size, length and age of the defaults."}
              g.reputation.sham-operations:
                type: adjustment
                range: "-2..-1"
                label: {ru: "Операции без экономического смысла", en: "Transactions with no economic purpose"}
                help: {ru: "Таких операций много; вычет растёт с их объёмом.", en: "There are many of them; the deduction grows with their volume."}
              g.reputation.group-violations:
                type: adjustment
                range: "-2.5..-1"
                label: {ru: "Нарушения в компаниях группы", en: "Violations elsewhere in the group"}
                help:
                  ru: "Другие участники группы, судя по всему, нарушают закон или правила рынка, и это не учтено в иных вычетах. Учтите тяжесть и шансы на исправление."
                  en: "Other group members appear to break the law or market rules, and no other deduction covers it. Weigh the gravity and the prospect of remedy."
            ladder: {start: 1}
            adjustments: $factor-range
            caps:
              - {when: g.reputation.young-unproven, cap: 0.5}
            checks:
              - when: {g.reputation.prosecution: "> -0.5, < 0", g.reputation.state-owned: false}
                id: g.reputation.prosecution
                code: out-of-range
                refuse:
                  ru: "Указан вычет за уголовное преследование меньше 0,5. Так можно только для компании с долей государства от 50% (g.reputation.state-owned); для прочих допускается 0 или число от -2,5 до -0,5."
                  en: "A deduction for prosecution smaller than 0.5 was given. That is only for a company at least half state-owned (g.reputation.state-owned); others take 0 or a number from -2.5 to -0.5."

          - id: g.strategy
            label: {ru: "Стратегия", en: "Strategy"}
            clause: §3.2
            weight: 2
            questions:
              g.strategy.complete-plans:
                type: yes-no
                label: {ru: "Стратегия оформлена и полна", en: "Strategy is written and complete"}
                help:
                  ru: "В документе есть все операционные и финансовые цели и ясно сказано, когда они считаются достигнутыми."
                  en: "The document has all operating and financial targets, and says clearly when each is met."
              g.strategy.achievable:
                type: yes-no
                label: {ru: "Цели стратегии достижимы", en: "Strategic targets are achievable"}
                help:
                  ru: "Судите по прошлым результатам компании и состоянию экономики."
                  en: "Judge by the company's past results and the state of the economy."
              g.strategy.market-forecasts:
                type: yes-no
                label: {ru: "Стратегия опирается на прогнозы рынка", en: "Strategy rests on market forecasts"}
                help:
                  ru: "В ней приведены или упомянуты реалистичные прогнозы по рынкам компании."
                  en: "It gives or cites realistic forecasts for the company's markets."
              g.strategy.sustainability-targets:
                type: yes-no
                label: {ru: "В стратегии есть цели устойчивого развития", en: "Strategy has sustainability targets"}
                help: {ru: "Засчитываются только достижимые целевые показатели.", en: "Only achievable targets count."}
              g.strategy.shifting-targets:
                type: adjustment
                range: "-0.5..0"
                label: {ru: "Цели часто пересматриваются", en: "Targets keep changing"}
                help:
                  ru: "Главные цели то и дело сильно меняют вслед за рынком или фактическими результатами."
                  en: "The main targets are often rewritten to follow the market or actual results."
              g.strategy.missed-targets:
                type: adjustment
                range: "-0.5..0"
                label: {ru: "Планы не выполняются", en: "Targets are missed"}
                help:
                  ru: "Главные цели прошлых периодов не достигнуты, и внешних причин тому нет."
                  en: "The main targets of past periods were missed for no outside reason."
              g.strategy.risk-appetite:
                type: adjustment
                range: "-1..-0.5"
                label: {ru: "Рискованная стратегия", en: "Risky strategy"}
                help:
                  ru: "Рост строится на поглощениях или других ненадёжных источниках."
                  en: "Growth relies on takeovers or other unsteady sources."
            ladder:
              start: 1
              caps:
                - {require: g.strategy.complete-plans, cap: -0.5}
                - {require: g.strategy.achievable, cap: -1}
                - {require: g.strategy.market-forecasts, cap: 0}
                - {require: g.strategy.sustainability-targets, cap: 0.5}
            adjustments: $factor-range

          - id: g.board
            label: {ru: "Совет директоров", en: "Board of directors"}
            clause: §3.3
            weight: 4
            questions:
              g.board.exists:
                type: yes-no
                label: {ru: "Совет директоров действует", en: "There is a working board of directors"}
                help:
                  ru: "Если совета нет, ответьте «нет» и на остальные вопросы о нём, а долю независимых директоров укажите равной 0."
                  en: "If there is none, answer no to the other questions on it too, and give 0 for independent directors."
              g.board.duties-defined:
                type: yes-no
                label: {ru: "Полномочия директоров закреплены", en: "Directors' duties are defined"}
                help:
                  ru: "Внутренние документы описывают, что члены совета вправе и обязаны делать."
                  en: "Internal documents say what board members may and must do."
              g.board.competent:
                type: yes-no
                label: {ru: "Директора компетентны", en: "Directors are competent"}
                help:
                  ru: "У членов совета профильное высшее образование и от пяти лет опыта в отрасли."
                  en: "Board members have a relevant degree and five or more years in the industry."
              g.board.meets-regularly:
                type: yes-no
                label: {ru: "Совет собирается регулярно", en: "The board meets regularly"}
                help:
                  ru: "Хотя бы раз в шесть недель, причём за последний год не менее половины заседаний были очными."
                  en: "At least every six weeks, with at least half of last year's meetings held in person."
              g.board.independent-pct:
                type: number
                range: "0..100"
                unit: $per-cent
                label: {ru: "Доля независимых директоров", en: "Independent directors on the board"}
                help:
                  ru: "Независимый директор защищает интересы всех собственников. Он не главный владелец и не его представитель, никогда не входил в правление и не работает у аудиторов, юристов или консультантов компании."
                  en: "An independent director serves all owners. They neither are nor represent a main owner, have never sat on the management board, and do not work for the company's auditors, lawyers or consultants."
              g.board.audit-committee:
                type: yes-no
                label: {ru: "Есть комитет по аудиту", en: "There is an audit committee"}
                help: {ru: "Имеется в виду комитет совета директоров.", en: "This means a committee of the board of directors."}
              g.board.audit-committee-independent:
                type: yes-no
                label: {ru: "Комитет по аудиту независим и активен", en: "Audit committee is independent and active"}
                help:
                  ru: "Нужны все три условия: независимый председатель, от трёх заседаний в год и утверждённое положение."
                  en: "All three are needed: an independent chair, three or more meetings a year, and approved terms of reference."
              g.board.oversees-risk:
                type: yes-no
                label: {ru: "Совет следит за управлением рисками", en: "The board oversees risk management"}
                help: {ru: "Совет проверяет, надёжно и результативно ли оно работает.", en: "The board checks that it is reliable and effective."}
              g.board.oversees-control:
                type: yes-no
                label: {ru: "Совет следит за внутренним контролем", en: "The board oversees internal control"}
                help:
                  ru: "Служба контроля может административно подчиняться менеджменту, если по существу отчитывается перед советом."
                  en: "The control unit may sit under management for administration, if it answers to the board for its work."
              g.board.weak-practice:
                type: adjustment
                range: "= -0.5"
                label: {ru: "Слабые практики совета директоров", en: "Weak board practice"}
                help:
                  ru: "Один вычет за любое из оснований: директора заседают более чем в пяти советах вне группы; их доход не связан с результатами; неисполнительным и независимым директорам не платят; состав нестабилен."
                  en: "One deduction for any of these: directors sit on over five boards outside the group; their pay ignores results; non-executive and independent directors are unpaid; membership is unstable."
              g.board.formal:
                type: adjustment
                range: "-2..0"
                label: {ru: "Совет работает формально", en: "The board is a formality"}
                help:
                  ru: "Признаки: важное решается без заседаний или заочно, голосуют по доверенности или почти всегда единогласно."
                  en: "Signs: major matters are settled without meetings or in absentia, and votes are by proxy or nearly always unanimous."
              g.board.liability-insurance:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Страхование ответственности директоров (D&O)", en: "Directors' liability insurance (D&O)"}
                help:
                  ru: "Страховщик имеет рейтинг от ruA-, а лимит полиса соразмерен бизнесу."
                  en: "The insurer is rated ruA- or better, and the policy's limit fits the size of the business."
            ladder:
              start: 1
              caps:
                - {require: g.board.exists, cap: -1}
                - {require: g.board.duties-defined, cap: 0}
                - {require: g.board.competent, cap: -0.5}
                - {require: g.board.meets-regularly, cap: 0}
                - {when: {g.board.independent-pct: "= 0"}, cap: -0.5}
                - {when: {g.board.independent-pct: "< 35"}, cap: 0}
                - {when: {g.board.independent-pct: "< 50"}, cap: 0.5}
                - {require: g.board.audit-committee, cap: 0}
                - {require: g.board.audit-committee-independent, cap: 0.5}
                - {require: g.board.oversees-risk, cap: 0}
                - {require: g.board.oversees-control, cap: 0}
            adjustments: $factor-range
            checks:
              - {when: {g.board.weak-practice: "< 0"}, rulings: [ERA-8]}
              - {when: {g.board.formal: "< -1"}, rulings: [ERA-2]}
              - when: {g.board.exists: false, g.board.audit-committee: true}
                id: g.board.audit-committee
                warn:
                  ru: "Указан комитет по аудиту, хотя совета директоров нет."
                  en: "There is said to be an audit committee, but no board of directors."
              - when: {g.board.exists: false, any: [g.board.competent, g.board.meets-regularly, g.board.oversees-risk, g.board.oversees-control, {g.board.independent-pct: "> 0"}, {g.board.liability-insurance: "> 0"}]}
                id: g.board.exists
                warn:
                  ru: "Совета директоров нет, но другие ответы описывают его состав или работу."
                  en: "There is no board of directors, yet other answers describe its members or its work."
              - when: {g.board.audit-committee-independent: true, any: [{g.board.audit-committee: false}, {g.board.independent-pct: "= 0"}]}
                id: g.board.audit-committee-independent
                warn:
                  ru: "Комитет по аудиту назван независимым, хотя нет либо самого комитета, либо независимых директоров."
                  en: "The audit committee is called independent, but there is either no such committee or no independent director."

          - id: g.executive
            label: {ru: "Исполнительные органы", en: "Executive bodies"}
            clause: §3.4
            weight: 4
            questions:
              g.executive.collegial:
                type: yes-no
                label: {ru: "Есть правление", en: "There is a management board"}
                help:
                  ru: "Коллегиальный исполнительный орган, который избирает общее собрание собственников."
                  en: "A collective executive body that the owners' general meeting elects."
              g.executive.stable:
                type: yes-no
                label: {ru: "Состав правления стабилен", en: "Management board is stable"}
                help:
                  ru: "Люди почти не меняются либо меняются по плану, без угрозы для работы."
                  en: "Members hardly change, or change as planned and with no threat to operations."
              g.executive.regulated:
                type: yes-no
                label: {ru: "Работа исполнительных органов регламентирована", en: "Executive bodies have written rules"}
                help:
                  ru: "Кроме устава о них есть отдельное положение или иной внутренний документ."
                  en: "Besides the charter, a separate regulation or other internal document governs them."
              g.executive.competent:
                type: yes-no
                label: {ru: "Члены правления компетентны", en: "Executives are competent"}
                help:
                  ru: "У них профильное высшее образование и от пяти лет опыта в отрасли."
                  en: "They have a relevant degree and five or more years in the industry."
              g.executive.no-key-person:
                type: yes-no
                label: {ru: "Нет зависимости от одного руководителя", en: "No dependence on a key person"}
                help:
                  ru: "Да, если уход любого из руководителей не нанесёт работе серьёзного ущерба."
                  en: "Yes if the business would not suffer badly from the loss of any one manager."
              g.executive.pay-unlinked:
                type: adjustment
                range: "= -0.5"
                label: {ru: "Доход руководства не связан с результатами", en: "Executive pay ignores results"}
                help:
                  ru: "Например, крупные выплаты руководителям на пороге банкротства."
                  en: "For instance, large payouts to managers on the brink of bankruptcy."
              g.executive.owner-interference:
                type: adjustment
                range: "= -1"
                label: {ru: "Вмешательство собственников", en: "Interference by owners"}
                help:
                  ru: "Собственники решали в обход органов управления или превышали свои полномочия в них во вред другим."
                  en: "Owners have bypassed the governing bodies, or overstepped their powers in them to others' cost."
            ladder:
              start: 1
              caps:
                - {require: g.executive.collegial, cap: -1}
                - {require: g.executive.stable, cap: 0}
                - {require: g.executive.regulated, cap: 0.5}
                - {require: g.executive.competent, cap: -0.5}
                - {require: g.executive.no-key-person, cap: 0.5}
            adjustments: $factor-range

          - id: g.risk
            label: {ru: "Управление рисками", en: "Risk management"}
            clause: §3.5
            weight: 4
            questions:
              g.risk.function:
                type: choice
                label: {ru: "Кто управляет рисками", en: "Who manages risk"}
                help:
                  ru: "Службу внутреннего контроля выбирайте, только если отдельного подразделения нет."
                  en: "Choose internal control only if there is no separate unit."
                options:
                  none: {label: {ru: "Никто", en: "Nobody"}}
                  internal-control: {label: {ru: "Служба внутреннего контроля", en: "The internal control unit"}}
                  own-unit: {label: {ru: "Отдельное подразделение", en: "A unit of its own"}}
              g.risk.staffed:
                type: yes-no
                label: {ru: "Специалистов по рискам достаточно", en: "Risk staff are adequate"}
                help: {ru: "Их число и квалификация отвечают рискам компании.", en: "Their number and skills match the company's risks."}
              g.risk.reporting:
                type: yes-no
                label: {ru: "Есть отчётность о рисках", en: "Risks are reported"}
                help:
                  ru: "Готовятся и плановые, и срочные отчёты, соразмерные бизнесу."
                  en: "There are both routine and urgent reports, in proportion to the business."
              g.risk.methods:
                type: yes-no
                label: {ru: "Есть методики оценки рисков", en: "There are methods to assess risk"}
                help:
                  ru: "Оценка главных рисков описана в отдельных документах или подробных разделах внутренних правил."
                  en: "Separate documents, or detailed parts of internal rules, say how the main risks are assessed."
              g.risk.methods-current:
                type: yes-no
                label: {ru: "Методики оценки рисков подробны и актуальны", en: "Risk methods are detailed and current"}
                help:
                  ru: "Они отражают нынешнее состояние экономики и обновлялись в последние три года."
                  en: "They reflect today's economy and were updated in the last three years."
              g.risk.information-security:
                type: yes-no
                label: {ru: "Информационная безопасность обеспечена", en: "Information security is in place"}
                help:
                  ru: "Есть нужные бизнесу средства: шифрование, контроль доступа, антивирусы, сетевые экраны, обнаружение вторжений."
                  en: "The business has the tools that it needs: encryption, access control, antivirus, firewalls, intrusion detection."
              g.risk.formal:
                type: adjustment
                range: "-2..0"
                label: {ru: "Управление рисками формально", en: "Risk management is a formality"}
                help:
                  ru: "Заявленные правила не соблюдаются или выполняются для вида."
                  en: "The declared rules are not followed, or only for show."
              g.risk.high-appetite:
                type: adjustment
                range: "-2..0"
                label: {ru: "Повышенный риск-аппетит", en: "High appetite for risk"}
                help:
                  ru: "Лимиты слишком мягки и допускают чрезмерно рискованные операции. Чаще всего касается банков и страховщиков."
                  en: "Limits are lax enough to allow overly risky deals. This mostly concerns banks and insurers."
              g.risk.reports-to-top:
                type: adjustment
                range: "0..0.5"
                label: {ru: "Служба рисков подчинена высшему руководству", en: "Risk unit reports to the top"}
                help:
                  ru: "Отдельное подразделение отчитывается напрямую генеральному директору или совету директоров."
                  en: "A separate unit answers directly to the chief executive or the board of directors."
            ladder:
              start: 1
              caps:
                - {when: {g.risk.function: none}, cap: -1}
                - {when: {g.risk.function: internal-control}, cap: -0.5}
                - {require: g.risk.staffed, cap: -0.5}
                - {require: g.risk.reporting, cap: 0}
                - {require: g.risk.methods, cap: -0.5}
                - {require: g.risk.methods-current, cap: 0}
                - {require: g.risk.information-security, cap: 0.5}
            adjustments: $factor-range
            checks:
              - {when: {any: [{g.risk.formal: "< -1"}, {g.risk.high-appetite: "< -1"}]}, rulings: [ERA-2]}
              - when: {g.risk.methods: false, g.risk.methods-current: true}
                id: g.risk.methods-current
                warn:
                  ru: "Методики оценки рисков названы актуальными, хотя указано, что их нет."
                  en: "Risk methods are called current, but there are said to be none."
              - when: {g.risk.function: [none, internal-control], g.risk.reports-to-top: "> 0"}
                id: g.risk.reports-to-top
                warn:
                  ru: "Эта надбавка предназначена для отдельного подразделения по рискам, а его нет."
                  en: "This addition is meant for a separate risk unit, and there is none."

          - id: g.transparency
            label: {ru: "Прозрачность", en: "Transparency"}
            clause: §3.6
            weight: 4
            questions:
              g.transparency.audited:
                type: yes-no
                label: {ru: "Отчётность проходит аудит", en: "Accounts are audited"}
                help:
                  ru: "Достаточно аудита по национальным стандартам или по МСФО. Без него фактор равен −1 при любых корректировках."
                  en: "An audit under either national standards or IFRS will do. Without one the factor is −1, whatever the adjustments."
              g.transparency.auditor-reputable:
                type: yes-no
                ignored-when: {g.transparency.audited: false}
                label: {ru: "Репутация аудитора безупречна", en: "Auditor's reputation is spotless"}
                help:
                  ru: "Нет, если аудитор, например, заверял недостоверную отчётность, работает меньше года или исключён из саморегулируемой организации."
                  en: "No if, for instance, the auditor has signed false accounts, has practised for under a year or was expelled from its professional body."
              g.transparency.audited-ifrs:
                type: yes-no
                label: {ru: "Есть аудированная отчётность по МСФО", en: "Audited IFRS accounts are provided"}
                help:
                  ru: "Компания передаёт её для оценки, а аудитору можно доверять."
                  en: "The company hands them over for the assessment, and the auditor can be trusted."
              g.transparency.consistent:
                type: yes-no
                label: {ru: "Сведения компании непротиворечивы", en: "The company's information is consistent"}
                help:
                  ru: "Документы и слова её представителей сходятся во всём существенном."
                  en: "Its documents and what its people say agree on all that matters."
              g.transparency.no-adverse-opinion:
                type: yes-no
                label: {ru: "Нет отрицательного заключения аудитора", en: "No adverse audit opinion"}
                help:
                  ru: "Да, если ни по национальной отчётности, ни по МСФО не было отрицательного мнения или отказа его выразить."
                  en: "Yes if neither the national nor the IFRS accounts drew an adverse opinion or a disclaimer."
              g.transparency.no-qualifications:
                type: yes-no
                label: {ru: "Нет значимых оговорок аудитора", en: "No significant audit qualifications"}
                help:
                  ru: "Да, если заключения по последней отчётности, национальной и МСФО, обошлись без них."
                  en: "Yes if the opinions on the latest accounts, national and IFRS, have none."
              g.transparency.plans-kept:
                type: yes-no
                label: {ru: "Дела не расходятся с заявленными планами", en: "Actions match stated plans"}
                help:
                  ru: "Компания в основном поступает так, как говорила при оценке."
                  en: "The company broadly does what it told its assessors that it would."
              g.transparency.clear-structure:
                type: yes-no
                label: {ru: "Структура группы прозрачна", en: "Group structure is clear"}
                help:
                  ru: "Понятно, где возникает выручка; неясных сделок внутри группы и со связанными сторонами нет."
                  en: "It is plain where revenue arises, and there are no obscure deals within the group or with related parties."
              g.transparency.extra-disclosure:
                type: yes-no
                label: {ru: "Раскрытие сверх обязательного", en: "Disclosure beyond what is required"}
                help:
                  ru: "В открытом доступе много важных сведений: о бенефициарах, аффилированных лицах, руководстве, стратегии, существенных событиях."
                  en: "Much that matters is public: beneficiaries, affiliates, management, strategy and material events."
              g.transparency.timely-accounts:
                type: yes-no
                label: {ru: "Годовая отчётность публикуется вовремя", en: "Annual accounts are published on time"}
                help:
                  ru: "Аудированная отчётность без лишних задержек становится доступна всем."
                  en: "Audited accounts are open to all without undue delay."
              g.transparency.sustainability-report:
                type: yes-no
                label: {ru: "Публикуется отчёт об устойчивом развитии", en: "A sustainability report is published"}
                help:
                  ru: "Он составлен по признанному международному стандарту, такому как GRI."
                  en: "It follows a recognised international standard such as GRI."
              g.transparency.half-year-ifrs:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Полугодовая отчётность по МСФО", en: "Half-year IFRS accounts"}
                help:
                  ru: "Она размещается на сайте компании; подойдёт и US GAAP."
                  en: "They are posted on the company's website; US GAAP will do too."
              g.transparency.assured-report:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Отчёт об устойчивом развитии заверен", en: "Sustainability report is assured"}
                help:
                  ru: "На сайте компании есть заключение авторитетного аудитора по этому отчёту."
                  en: "The company's website has a reputable auditor's opinion on the report."
            ladder:
              start: 1
              caps:
                - {require: g.transparency.audited-ifrs, cap: 0}
                - {require: g.transparency.consistent, cap: -0.5}
                - {require: g.transparency.no-adverse-opinion, cap: -1}
                - {require: g.transparency.no-qualifications, cap: -0.5}
                - {require: g.transparency.plans-kept, cap: -1}
                - {require: g.transparency.clear-structure, cap: -0.5}
                - {require: g.transparency.extra-disclosure, cap: 0.5}
                - {require: g.transparency.timely-accounts, cap: 0}
                - {require: g.transparency.sustainability-report, cap: 0.5}
            adjustments: $factor-range
            caps:
              - {require: g.transparency.audited, cap: -1}
              - {require: g.transparency.auditor-reputable, cap: -0.5}
            rulings: [ERA-9]
            checks:
              - when: {g.transparency.audited-ifrs: true, any: [{g.transparency.audited: false}, {g.transparency.auditor-reputable: false}]}
                id: g.transparency.audited-ifrs
                warn:
                  ru: "Указана отчётность по МСФО, заверенная надёжным аудитором, хотя аудита нет или репутация аудитора не безупречна."
                  en: "IFRS accounts are said to have a trusted auditor, yet there is no audit or the auditor's reputation is flawed."
              - when: {g.transparency.sustainability-report: false, g.transparency.assured-report: "> 0"}
                id: g.transparency.assured-report
                warn:
                  ru: "Дана надбавка за заверение отчёта об устойчивом развитии, хотя сам отчёт не публикуется."
                  en: "An addition is made for an assured sustainability report, but no such report is published."

          - id: g.owners
            label: {ru: "Защита прав собственников", en: "Protection of owners' rights"}
            clause: §3.7
            weight: 5
            questions:
              g.owners.meeting-rules:
                type: yes-no
                label: {ru: "Есть правила общих собраний", en: "General meetings have written rules"}
                help:
                  ru: "Положение или акционерное соглашение ясно описывает, как собрания готовят, проводят и раскрывают их итоги."
                  en: "A regulation or shareholders' agreement says clearly how meetings are prepared and held, and their decisions disclosed."
              g.owners.dividend-policy:
                type: yes-no
                label: {ru: "Есть дивидендная политика", en: "There is a dividend policy"}
                help:
                  ru: "В ней заданы порядок решения, условия и сроки выплат, формула и отчётность, по которой считают дивиденды."
                  en: "It fixes how dividends are decided, on what terms and when they are paid, the formula and the accounts that it uses."
              g.owners.dividends-as-stated:
                type: yes-no
                label: {ru: "Дивиденды платятся по правилам", en: "Dividends are paid as stated"}
                help: {ru: "Выплаты в основном следуют внутренним документам.", en: "Payments broadly follow the internal documents."}
              g.owners.insider-rules:
                type: yes-no
                label: {ru: "Правила об инсайдерской информации соблюдаются", en: "Rules on inside information are followed"}
                help: {ru: "Такое положение принято, и о его нарушениях не известно.", en: "Such rules have been adopted, and no breach is known."}
              g.owners.sole-owner:
                type: yes-no
                optional: true
                changeable: false
                label: {ru: "У компании один собственник", en: "The company has a sole owner"}
                help: {ru: "Тогда вопросы о корпоративном секретаре не задаются.", en: "The questions on the corporate secretary are then not asked."}
              g.owners.secretary:
                type: yes-no
                ignored-when: g.owners.sole-owner
                label: {ru: "Есть корпоративный секретарь", en: "There is a corporate secretary"}
                help:
                  ru: "Сотрудник или отдел, который ведёт связь с собственниками и обслуживает совет директоров."
                  en: "A person or unit that deals with the owners and supports the board of directors."
              g.owners.secretary-rules:
                type: yes-no
                ignored-when: g.owners.sole-owner
                label: {ru: "Работа корпоративного секретаря регламентирована", en: "Corporate secretary's role is set out"}
                help:
                  ru: "Внутренний документ подробно описывает его задачи и полномочия."
                  en: "An internal document describes the tasks and powers in detail."
              g.owners.major-deals-approval:
                type: adjustment
                range: "= 0.5"
                label: {ru: "Пониженный порог одобрения крупных сделок", en: "Lower threshold for approving major deals"}
                help:
                  ru: "По уставу или внутренним правилам совет директоров одобряет и крупные сделки дешевле 25% балансовых активов."
                  en: "Under the charter or internal rules, the board must also approve large deals worth under 25% of book assets."
              g.owners.abuses:
                type: adjustment
                range: "-2..0"
                label: {ru: "Ущемление прав собственников", en: "Abuse of owners' rights"}
                help:
                  ru: "За два года были нерыночные сделки с заинтересованностью, не выгодные всем собственникам, либо менеджмент мешал голосовать: брал плату, выбирал недоступное место, поздно слал материалы."
                  en: "The last two years saw related-party deals off market terms that did not serve all owners, or management has hindered voting with fees, remote venues or late papers."
            ladder:
              start: 1
              caps:
                - {require: g.owners.meeting-rules, cap: -1}
                - {require: g.owners.dividend-policy, cap: -0.5}
                - {require: g.owners.dividends-as-stated, cap: 0}
                - {require: g.owners.insider-rules, cap: 0}
                - {require: g.owners.secretary, cap: 0}
                - {require: g.owners.secretary-rules, cap: 0.5}
            adjustments: $factor-range
            checks:
              - {when: {g.owners.abuses: "< -1"}, rulings: [ERA-2]}
              - when: {g.owners.secretary: false, g.owners.secretary-rules: true}
                id: g.owners.secretary-rules
                warn:
                  ru: "Работа корпоративного секретаря регламентирована, хотя самого секретаря нет."
                  en: "The corporate secretary's role is set out, but there is no secretary."

grading:
  - id: support-and-stress
    label: {ru: "Поддержка и стресс-факторы", en: "Support and stress factors"}
    clause: §III.10, §III.11, sections 4, 5
    questions:
      support:
        type: choice
        optional: true
        default: none
        reason: true
        options: $up-to-strong
        label: {ru: "Фактор поддержки", en: "Support factor"}
        help:
          ru: "Особое преимущество компании, которое не отразили остальные ответы. Повышает уровень рейтинга."
          en: "A particular strength of the company that the other answers miss. It raises the grade."
      stress.incidents:
        type: choice
        optional: true
        default: none
        reason: true
        options: $up-to-strong
        label: {ru: "Стресс-фактор: значимые происшествия", en: "Stress factor: significant incidents"}
        help:
          ru: "За пять лет была авария с серьёзным вредом природе, конфликт с работниками или клиентами, всколыхнувший регион, либо кризис управления, нарушивший работу. Учтите масштаб, давность и принятые меры."
          en: "The last five years saw an accident that badly harmed nature, a dispute with staff or clients that unsettled a region, or a management crisis that disrupted work. Weigh the scale, the age and the response."
      stress.incidents.cause:
        type: text
        optional: true
        ignored-when: {stress.incidents: none}
        label: {ru: "Причина значимых происшествий", en: "Cause of the significant incidents"}
        help:
          ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
          en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
      stress.environmental-law:
        type: choice
        optional: true
        default: none
        reason: true
        options: $up-to-very-strong
        label: {ru: "Стресс-фактор: нарушение экологического права", en: "Stress factor: breach of environmental law"}
        help:
          ru: "В последние годы выявлены нарушения природоохранных норм, которые прямо или косвенно навредили природе."
          en: "Recent years brought to light breaches of environmental rules that harmed nature, directly or not."
      stress.environmental-law.cause:
        type: text
        optional: true
        ignored-when: {stress.environmental-law: none}
        label: {ru: "Причина нарушения экологического права", en: "Cause of the breach of environmental law"}
        help:
          ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
          en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
      stress.social-law:
        type: choice
        optional: true
        default: none
        reason: true
        options: $up-to-very-strong
        label: {ru: "Стресс-фактор: нарушение прав работников или клиентов", en: "Stress factor: breach of labour or consumer law"}
        help:
          ru: "В последние годы выявлены нарушения закона, от которых люди пострадали напрямую и очень серьёзно."
          en: "Recent years brought to light breaches of the law that hurt people directly and very badly."
      stress.social-law.cause:
        type: text
        optional: true
        ignored-when: {stress.social-law: none}
        label: {ru: "Причина нарушения прав работников или клиентов", en: "Cause of the breach of labour or consumer law"}
        help:
          ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
          en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."
      stress.other:
        type: choice
        optional: true
        default: none
        reason: true
        options: $up-to-strong
        label: {ru: "Иной стресс-фактор", en: "Other stress factor"}
        help:
          ru: "Особая слабость компании, которую не отразили остальные ответы. Понижает уровень рейтинга."
          en: "A particular weakness of the company that the other answers miss. It lowers the grade."
      stress.other.cause:
        type: text
        optional: true
        ignored-when: {stress.other: none}
        label: {ru: "Причина иного стресс-фактора", en: "Cause of the other stress factor"}
        help:
          ru: "Краткое название события. Из стресс-факторов с одной причиной учитывается самый сильный; регистр и лишние пробелы не важны."
          en: "A short name for the event. Of stress factors with one cause only the strongest counts; case and extra spaces do not matter."

  - id: triggers
    label: {ru: "Триггеры", en: "Triggers"}
    clause: §III.12
    questions:
      trigger:
        type: choice
        optional: true
        default: none
        reason: true
        label: {ru: "Триггер", en: "Trigger"}
        help:
          ru: "Задаёт уровень независимо от балла; другие ответы не нужны. Критическое происшествие — природная или социальная катастрофа либо полная остановка работы, подтверждённая компанией или несколькими надёжными источниками."
          en: "Sets the grade whatever the score, and needs no other answers. A critical incident is a natural or social disaster, or a complete halt of operations, confirmed by the company or several reliable sources."
        options:
          none: {label: {ru: "Нет", en: "None"}}
          responsibility-open:
            label: {ru: "Критическое происшествие, ответственность выясняется", en: "Critical incident, responsibility not yet established"}
            help: {ru: "Даёт ESG-W.", en: "Gives ESG-W."}
          responsibility-proven:
            label: {ru: "Критическое происшествие, ответственность компании доказана", en: "Critical incident, the company proven responsible"}
            help: {ru: "Даёт ESG-V.", en: "Gives ESG-V."}
          recurring-incidents:
            label: {ru: "Значимые происшествия повторяются", en: "Significant incidents keep recurring"}
            help:
              ru: "Работа компании регулярно приводит к ним, и перемен не ожидается. Даёт ESG-V."
              en: "The business causes them regularly, and no change is expected. Gives ESG-V."
      trigger.remedied:
        type: yes-no
        optional: true
        ignored-when: {trigger: none}
        label: {ru: "Последствия происшествия устранены", en: "The incident has been remedied"}
        help:
          ru: "Да, если сделано достаточно, чтобы загладить вред и исключить повторение. Тогда триггер не действует и нужна полная анкета."
          en: "Yes if enough has been done to repair the harm and prevent a repeat. The trigger is then set aside, and the whole questionnaire is needed."
