id: bik
edition: "2022-07-12"
name:
  ru: "ESG-рейтинг компаний, городов и регионов по методологии BIK Ratings"
  en: "ESG rating of companies, cities and regions under the BIK Ratings methodology"
publisher: {ru: "ООО «БИК Рейтингс»", en: "BIK Ratings"}
source:
  ru: "Методология присвоения ESG рейтингов компаниям, городам и регионам, утверждена 12 июля 2022 года"
  en: "Methodology for assigning ESG ratings to companies, cities and regions, approved on 12 July 2022"
caveat:
  ru: "Агентство не публикует баллы за уровни факторов и правило округления поправок: в расчёте использованы наши допущения (BIK-1, BIK-11)."
  en: "The agency publishes neither the points for factor levels nor how corrections are rounded: the calculation uses our assumptions (BIK-1, BIK-11)."
unanswered: worst
unanswered-ruling: BIK-12
validity-months: 12
range: "0..100"

profiles:
  industrial:
    label: {ru: "Промышленная компания", en: "Industrial company"}
    help:
      ru: "Нефинансовая компания, которая сама загрязняет окружающую среду или влияет на климат."
      en: "A non-financial company that itself pollutes the environment or affects the climate."
    entities: [company]
  non-polluting:
    label: {ru: "Компания без прямого загрязнения", en: "Non-polluting company"}
    help:
      ru: "Нефинансовая компания, которая расходует материальные ресурсы, но напрямую природу не загрязняет."
      en: "A non-financial company that uses material resources but does not pollute directly."
    entities: [company]
  office:
    label: {ru: "Офисная компания", en: "Office company"}
    help:
      ru: "Нефинансовая компания, которая не загрязняет природу и не расходует материальных ресурсов, кроме нужных для работы офиса."
      en: "A non-financial company that does not pollute and uses no material resources beyond what an office needs."
    entities: [company]
  financial:
    label: {ru: "Финансовая компания", en: "Financial company"}
    help:
      ru: "Банк, страховщик или другая организация, которая кредитует и инвестирует."
      en: "A bank, an insurer or another body that lends and invests."
    entities: [company]
  city:
    label: {ru: "Город", en: City}
    help: {ru: "Город, в котором больше 5000 жителей.", en: "A city of more than 5,000 people."}
    entities: [city]
  region:
    label: {ru: "Регион", en: Region}
    help:
      ru: "Часть страны, страна или группа стран, где больше 10 000 жителей."
      en: "A part of a country, a country or a group of countries with more than 10,000 people."
    entities: [region]

scale:
  - {grade: AAA.esg, label: {ru: "Наивысший уровень", en: Highest}, score: ">= 93"}
  - {grade: AA.esg, label: {ru: "Очень высокий уровень", en: "Very high"}, score: ">= 86"}
  - {grade: A.esg, label: {ru: "Высокий уровень", en: High}, score: ">= 79"}
  - {grade: BBB.esg, label: {ru: "Средний уровень", en: Average}, score: ">= 69"}
  - {grade: BB.esg, label: {ru: "Уровень ниже среднего", en: "Below average"}, score: ">= 59"}
  - {grade: B.esg, label: {ru: "Низкий уровень", en: Low}, score: ">= 49"}
  - {grade: CCC.esg, label: {ru: "Крайне низкий уровень", en: "Very low"}, score: ">= 39"}
  - {grade: CC.esg, label: {ru: "Принципы устойчивого развития не соблюдаются или устранены последствия тяжёлого события", en: "Sustainability is disregarded, or a grave event has been remedied"}, score: any}
  - {grade: C.esg, label: {ru: "Серьёзно нарушены интересы общества", en: "Grave harm to the public interest"}}
scale-clause: "tables 1.1, 2.4"

levels:
  leading: {value: $leading-points, label: {ru: "Высококонкурентный", en: Leading}, rulings: [BIK-1]}
  strong: {value: $strong-points, label: {ru: "Сильный", en: Strong}, rulings: [BIK-1]}
  normal: {value: $normal-points, label: {ru: "Нормальный", en: Normal}, rulings: [BIK-1]}
  poor: {value: $poor-points, label: {ru: "Неудовлетворительный", en: Poor}, rulings: [BIK-1]}
  weak: {value: $weak-points, label: {ru: "Слабый", en: Weak}, rulings: [BIK-1]}

parameters:
  leading-points: 100
  strong-points: 75
  normal-points: 50
  poor-points: 25
  weak-points: 0
  correction-limit: 2
  correction-rounding: half-away-from-zero
  level-values: {leading: leading, strong: strong, normal: normal, poor: poor, weak: weak}
  sums-of-9:
    - {min: 9, value: leading}
    - {min: 6, value: strong}
    - {min: 4, value: normal}
    - {min: 3, value: poor}
  sums-of-11:
    - {min: 11, value: leading}
    - {min: 8, value: strong}
    - {min: 6, value: normal}
    - {min: 4, value: poor}
  strict-sums-of-11:
    - {min: 11, value: leading}
    - {min: 8, value: strong}
    - {min: 6, value: normal}
    - {min: 5, value: poor}
  sums-of-13:
    - {min: 13, value: leading}
    - {min: 10, value: strong}
    - {min: 8, value: normal}
    - {min: 6, value: poor}
  per-cent: {ru: "%", en: "%"}
  people: {ru: "чел.", en: people}
  grades: {ru: "ступеней", en: grades}
  dollars-a-year: {ru: "долл. США в год", en: "US dollars a year"}
  kg-per-head: {ru: "кг на жителя", en: "kg per head"}
  tonnes-per-km2: {ru: "т на км²", en: "tonnes per km²"}
  multiplier-help:
    ru: "Если фактор особенно важен для компании, его вес можно поднять не больше чем вдвое; 1 оставляет вес прежним. Неподнятые экологические факторы пропорционально теряют вес, и весь компонент по-прежнему весит 33. Сумма поднятых весов должна быть меньше 33."
    en: "If the factor matters especially for this company, its weight may be raised up to twofold; 1 leaves it unraised. The environmental factors that are not raised shrink in proportion, so the component still weighs 33. The raised weights must add up to less than 33."

rulings:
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

subject:
  - id: territory
    profiles: [city, region]
    label: {ru: "Территория", en: "The territory"}
    clause: "tables 4.1, 4.9"
    questions:
      population:
        type: number
        label: {ru: "Численность населения", en: Population}
        help:
          ru: "Число жителей самой территории. Методология применима к городу, где их больше 5000, и к региону, где их больше 10 000."
          en: "The number of people who live in the territory itself. The methodology covers a city of over 5,000 and a region of over 10,000."
        unit: $people
        required: true
      area-km2:
        type: number
        label: {ru: "Площадь", en: Area}
        help:
          ru: "Общая площадь территории. По ней считаются плотность населения и выбросы на км²."
          en: "The whole area of the territory. It gives the population density and the emissions per km²."
        unit: {ru: "км²", en: "km²"}
        range: "> 0"
    checks:
      - profiles: [city]
        when: {population: "<= 5000"}
        id: population
        code: not-rated
        refuse:
          ru: "Указано не больше 5000 жителей, а методология применима только к городам, где их больше 5000."
          en: "The population given is 5,000 or less, but the methodology covers only cities of more than 5,000 people."
      - profiles: [region]
        when: {population: "<= 10000"}
        id: population
        code: not-rated
        refuse:
          ru: "Указано не больше 10 000 жителей, а методология применима только к регионам, где их больше 10 000."
          en: "The population given is 10,000 or less, but the methodology covers only regions of more than 10,000 people."

score:
  id: score
  label: {ru: "Итоговый балл", en: Score}
  clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
  rulings: {by-profile: {office: [BIK-2, BIK-5], other: [BIK-2]}}
  mean:
    total: {by-profile: {office: 89, other: 100}}
    of:
      - id: E
        label: {ru: "Экология", en: Environmental}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 33, non-polluting: 24, office: 13, financial: 20, "city, region": 40}}
          of:
            - id: e.air
              profiles: [industrial, non-polluting]
              label: {ru: "Воздействие на воздух", en: "Impact on the air"}
              clause: "table 3.1"
              weight: {by-profile: {industrial: 4, non-polluting: 1}}
              questions:
                e.air.level:
                  type: choice
                  label: {ru: "Уровень воздействия на воздух", en: "Level of impact on the air"}
                  help:
                    ru: "Оцените выбросы от основной деятельности. Два верхних уровня не даются за малое воздействие в тяжёлых отраслях: машиностроении, металлургии, нефтегазовой и химической, производстве и распределении электроэнергии (кроме ветровой, солнечной и гидро-), газа и горячей воды."
                    en: "Judge the emissions from operations. A small impact does not earn the top two levels in heavy industries: engineering, metals, oil and gas, chemicals, and the supply of power (other than wind, solar and hydro), gas and hot water."
                  options:
                    leading:
                      label: {ru: "Воздействия практически нет", en: "Next to no impact"}
                      help:
                        ru: "Достигнута углеродная нейтральность, либо выбросов нет, либо они несущественны: ничего не сжигается, нет химических удобрений, пестицидов и авиаперевозок грузов, отрасль не тяжёлая, работают наилучшие доступные технологии."
                        en: "The company is carbon neutral, or emits nothing, or emits very little: no combustion, chemical fertilisers, pesticides or air freight, no heavy industry, and the best available techniques at work."
                    strong:
                      label: {ru: "Воздействие невелико", en: "Small impact"}
                      help:
                        ru: "Компания идёт к углеродной нейтральности, заметно воздуху не вредит, не относится к тяжёлым отраслям и применяет наилучшие доступные технологии."
                        en: "The company is working towards carbon neutrality, does no significant harm to the air, is outside the heavy industries and uses the best available techniques."
                    normal:
                      label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
                      help:
                        ru: "Вред воздуху значителен, но более чем вдвое меньше среднего по отрасли; работают наилучшие доступные технологии."
                        en: "The harm to the air is significant but under half the industry average, and the best available techniques are at work."
                    poor:
                      label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
                      help:
                        ru: "Вред воздуху значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
                        en: "The harm to the air is significant and below the industry average, but either not under half of it or without the best available techniques."
                    weak:
                      label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
                      help:
                        ru: "Вред воздуху значителен, и компания не лучше своей отрасли в среднем."
                        en: "The harm to the air is significant, and the company does no better than its industry on average."
                e.air.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label: {ru: "Множитель веса: воздух", en: "Weight multiplier: air"}
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              choice: {of: e.air.level, values: $level-values}

            - id: e.water
              profiles: [industrial, non-polluting]
              label: {ru: "Воздействие на воду", en: "Impact on water"}
              clause: "table 3.2"
              weight: {by-profile: {industrial: 4, non-polluting: 1}}
              questions:
                e.water.level:
                  type: choice
                  label: {ru: "Уровень воздействия на воду", en: "Level of impact on water"}
                  help:
                    ru: "Оцените сбросы и забор воды. Тяжёлые отрасли здесь — машиностроение, металлургия, нефтегазовая и химическая, производство и распределение электроэнергии (кроме ветровой, солнечной и гидро-), газа и горячей воды."
                    en: "Judge discharges and water intake. The heavy industries here are engineering, metals, oil and gas, chemicals, and the supply of power (other than wind, solar and hydro), gas and hot water."
                  options:
                    leading:
                      label: {ru: "Воздействия практически нет", en: "Next to no impact"}
                      help:
                        ru: "Нет ни сбросов, ни забора воды, либо влияние несущественно: вода возвращается почти в исходном состоянии, отрасль не тяжёлая, работают наилучшие доступные технологии, например замкнутый водооборот."
                        en: "No discharges and no intake, or a negligible effect: water goes back almost as it came, the industry is not a heavy one, and the best available techniques, such as a closed water loop, are at work."
                    strong:
                      label: {ru: "Воздействие невелико", en: "Small impact"}
                      help:
                        ru: "Заметного вреда водной среде нет, отрасль не тяжёлая, применяются наилучшие доступные технологии, например замкнутый водооборот."
                        en: "No significant harm to water, no heavy industry, and the best available techniques, such as a closed water loop, are in use."
                    normal:
                      label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
                      help:
                        ru: "Вред водной среде значителен, но более чем вдвое меньше среднего по отрасли; работают наилучшие доступные технологии, например замкнутый водооборот."
                        en: "The harm to water is significant but under half the industry average, and the best available techniques are at work, such as a closed water loop."
                    poor:
                      label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
                      help:
                        ru: "Вред водной среде значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
                        en: "The harm to water is significant and below the industry average, but either not under half of it or without the best available techniques."
                    weak:
                      label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
                      help:
                        ru: "Вред водной среде значителен, и компания не лучше своей отрасли в среднем."
                        en: "The harm to water is significant, and the company does no better than its industry on average."
                e.water.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label: {ru: "Множитель веса: вода", en: "Weight multiplier: water"}
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              choice: {of: e.water.level, values: $level-values}

            - id: e.soil
              profiles: [industrial, non-polluting]
              label: {ru: "Воздействие на почву и природу", en: "Impact on soil and nature"}
              clause: "table 3.3"
              weight: {by-profile: {industrial: 4, non-polluting: 1}}
              questions:
                e.soil.level:
                  type: choice
                  label: {ru: "Уровень воздействия на почву и природу", en: "Level of impact on soil and nature"}
                  help:
                    ru: "Оцените влияние на землю, растения, животных и остальные природные ресурсы, кроме воздуха и воды. Ресурсные отрасли здесь — горная добыча, лесная промышленность и энергетика на ископаемом топливе, кроме природного газа."
                    en: "Judge the effect on land, plants, animals and other natural resources apart from air and water. The resource industries here are mining, forestry and power from fossil fuels other than natural gas."
                  options:
                    leading:
                      label: {ru: "Воздействия практически нет", en: "Next to no impact"}
                      help:
                        ru: "Земля и природные ресурсы не используются, либо влияние несущественно: биоразнообразие не страдает, отрасль не ресурсная, работают наилучшие доступные технологии, например охрана и озеленение земель."
                        en: "No land or natural resources are used, or the effect is negligible: biodiversity is unharmed, the industry is not a resource one, and the best available techniques, such as conserving and planting land, are at work."
                    strong:
                      label: {ru: "Воздействие невелико", en: "Small impact"}
                      help:
                        ru: "Заметного вреда почве и природе нет, отрасль не ресурсная, применяются наилучшие доступные технологии, например охрана и озеленение земель."
                        en: "No significant harm to soil and nature, no resource industry, and the best available techniques, such as conserving and planting land, are in use."
                    normal:
                      label: {ru: "Более чем вдвое ниже среднего по отрасли", en: "Under half the industry average"}
                      help:
                        ru: "Вред почве и природе значителен, но более чем вдвое меньше среднего по отрасли; работают наилучшие доступные технологии, например охрана и озеленение земель."
                        en: "The harm to soil and nature is significant but under half the industry average, and the best available techniques are at work, such as conserving and planting land."
                    poor:
                      label: {ru: "Ниже среднего по отрасли", en: "Below the industry average"}
                      help:
                        ru: "Вред почве и природе значителен и меньше среднего по отрасли, но либо не более чем вдвое, либо без наилучших доступных технологий."
                        en: "The harm to soil and nature is significant and below the industry average, but either not under half of it or without the best available techniques."
                    weak:
                      label: {ru: "Не ниже среднего по отрасли", en: "At or above the industry average"}
                      help:
                        ru: "Вред почве и природе значителен, и компания не лучше своей отрасли в среднем."
                        en: "The harm to soil and nature is significant, and the company does no better than its industry on average."
                e.soil.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label: {ru: "Множитель веса: почва и природа", en: "Weight multiplier: soil and nature"}
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              choice: {of: e.soil.level, values: $level-values}

            - id: e.waste
              profiles: [industrial, non-polluting]
              label: {ru: "Отходы", en: Waste}
              clause: "table 3.4"
              weight: {by-profile: {industrial: 4, non-polluting: 2}}
              questions:
                e.waste.level:
                  type: choice
                  label: {ru: "Уровень обращения с отходами", en: "Level of waste handling"}
                  help:
                    ru: "Оцените, какие отходы образуются и чем оборачивается их утилизация. Серьёзный вред — это, например, массовые болезни или гибель животных, растений и рыбы (смертность от трёх обычных), утрата природного объекта, опасная радиация, сильная деградация земель или загрязнение воздуха."
                    en: "Judge what waste arises and what its disposal does. Serious harm means, for example, mass disease or death of animals, plants or fish (three times the usual mortality or more), loss of a natural site, dangerous radiation, or heavy land degradation or air pollution."
                  options:
                    leading:
                      label: {ru: "Производственных отходов нет", en: "No operating waste"}
                      help:
                        ru: "Образуются только бумага и бытовой мусор, их сортируют и сдают в переработку. Компания следует принципам экономики замкнутого цикла и продвигает их."
                        en: "Only paper and household refuse arise, and they are sorted and recycled. The company practises and promotes a circular economy."
                    strong:
                      label: {ru: "Разлагаются быстрее трёх лет", en: "Decays in under three years"}
                      help:
                        ru: "Отходы разлагаются быстрее чем за три года и утилизируются без серьёзного вреда; бумагу и бытовой мусор сортируют и перерабатывают. Компания следует принципам экономики замкнутого цикла и продвигает их."
                        en: "Waste biodegrades in under three years and is disposed of without serious harm; paper and refuse are sorted and recycled. The company practises and promotes a circular economy."
                    normal:
                      label: {ru: "Разлагаются за 3–50 лет", en: "Decays in 3 to 50 years"}
                      help:
                        ru: "Кроме бумаги и бытового мусора есть отходы, которые разлагаются от 3 до 50 лет. Утилизация серьёзного вреда не наносит."
                        en: "Besides paper and refuse there is waste that takes 3 to 50 years to biodegrade. Disposal does no serious harm."
                    poor:
                      label: {ru: "Есть неразлагаемые отходы", en: "Some waste does not decay"}
                      help:
                        ru: "Часть отходов разлагается дольше 50 лет, но утилизация серьёзного вреда не наносит."
                        en: "Some waste lasts over 50 years, but disposal does no serious harm."
                    weak:
                      label: {ru: "Утилизация наносит серьёзный вред", en: "Disposal does serious harm"}
                      help:
                        ru: "От утилизации отходов компании серьёзно страдают природа или климат."
                        en: "Disposing of the waste seriously harms nature or the climate."
                e.waste.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label: {ru: "Множитель веса: отходы", en: "Weight multiplier: waste"}
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              choice: {of: e.waste.level, values: $level-values}

            - id: e.strategy
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Экологическая стратегия", en: "Environmental strategy"}
              clause: "table 3.5"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 7, financial: 7}}
              questions:
                e.strategy.level:
                  type: choice
                  label: {ru: "Уровень экологической стратегии", en: "Level of the environmental strategy"}
                  help:
                    ru: "Оцените внутренние документы о снижении вреда природе. На согласие с Целями устойчивого развития ООН (ЦУР) и Парижским соглашением указывают научно обоснованные цели по выбросам, декарбонизация активов, раскрытие по TCFD и природоохранные вложения."
                    en: "Judge the internal documents on reducing harm to nature. Signs of agreement with the UN Sustainable Development Goals (SDGs) and the Paris Agreement are science-based emission targets, decarbonising assets, TCFD disclosure and investment in conservation."
                  options:
                    leading:
                      label: {ru: "Подробная и публичная", en: "Detailed and public"}
                      help:
                        ru: "Опубликованная, ясная и выполнимая стратегия с подробными целевыми показателями. Учитывает особенности компании, согласована с ЦУР и Парижским соглашением, сводит вред к минимуму или улучшает экологию региона."
                        en: "A published, clear and feasible strategy with detailed targets. It fits the company, agrees with the SDGs and the Paris Agreement, and minimises harm or improves the local environment."
                    strong:
                      label: {ru: "Ясная и публичная", en: "Clear and public"}
                      help:
                        ru: "Опубликованная, ясная и выполнимая стратегия. Учитывает особенности компании, согласована с ЦУР и сводит вред к минимуму."
                        en: "A published, clear and feasible strategy. It fits the company, agrees with the SDGs and minimises harm."
                    normal:
                      label: {ru: "Ясная и выполнимая", en: "Clear and feasible"}
                      help:
                        ru: "Стратегия ясна, выполнима, согласована с ЦУР и уменьшает вред природе, но не опубликована или не дотягивает до уровня выше."
                        en: "The strategy is clear, feasible, in line with the SDGs and lessens harm to nature, but is unpublished or otherwise short of the level above."
                    poor:
                      label: {ru: "Слабо проработана", en: "Thinly worked out"}
                      help:
                        ru: "Стратегия согласована с ЦУР и уменьшает вред природе, но в ней мало конкретики или от её целей отступают."
                        en: "The strategy is in line with the SDGs and lessens harm to nature, but it lacks detail or its goals are not kept to."
                    weak:
                      label: {ru: "Стратегии нет", en: "No strategy"}
                      help:
                        ru: "Нет стратегии, которая была бы согласована с ЦУР и сокращала вред природе."
                        en: "There is no strategy that is in line with the SDGs and cuts harm to nature."
              choice: {of: e.strategy.level, values: $level-values}

            - id: e.plans
              profiles: [industrial, non-polluting]
              label: {ru: "Экологические планы и инновации", en: "Environmental plans and innovation"}
              clause: "tables 3.6, 3.7"
              weight: 4
              questions:
                e.plans.active-plans:
                  type: yes-no
                  label:
                    ru: "Выполняются планы снижения вреда природе"
                    en: "Plans to cut environmental harm are under way"
                  help:
                    ru: "Да, если компания активно выполняет или уже выполнила планы на срок до трёх лет по сокращению выбросов и отходов либо выполняет планы улучшения экологии региона или страны."
                    en: "Yes if the company is actively carrying out, or has carried out, plans of up to three years to cut emissions and waste, or is carrying out plans to improve the environment of its region or country."
                e.plans.completed-plans:
                  type: yes-no
                  label:
                    ru: "Вред природе уже сведён к минимуму"
                    en: "Environmental harm is already at its minimum"
                  help:
                    ru: "Да, если планы выполнены и сокращать выбросы и отходы дальше трудно либо деятельность вовсе не вредит природе."
                    en: "Yes if the plans are complete and further cuts in emissions and waste are hard to make, or operations do no harm at all."
                e.plans.campaigns:
                  type: yes-no
                  label:
                    ru: "Регулярное участие в экологических акциях"
                    en: "Takes part in environmental campaigns regularly"
                  help:
                    ru: "Да, если компания чаще двух раз за календарный год участвует в проектах по охране природы и устойчивому развитию и привлекает к ним других."
                    en: "Yes if the company joins and promotes conservation or sustainability projects more than twice a calendar year."
                e.plans.iso-14001:
                  type: yes-no
                  label: {ru: "Есть сертификат ISO 14001", en: "Certified to ISO 14001"}
                  help:
                    ru: "Да, если система экологического менеджмента сертифицирована по ISO 14001:2015 или равнозначному национальному стандарту."
                    en: "Yes if the environmental management system is certified to ISO 14001:2015 or its national equivalent."
                e.plans.energy-saving:
                  type: yes-no
                  label: {ru: "Выполняются планы энергосбережения", en: "Energy-saving plans are under way"}
                  help:
                    ru: "Да, если планы экономии энергии активно выполняются или при нынешних технологиях экономить дальше уже трудно. Экономия от спада деятельности не считается."
                    en: "Yes if plans to use less energy are being actively carried out, or present technology leaves little more to save. Savings from shrinking activity do not count."
                e.plans.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label: {ru: "Множитель веса: экологические планы", en: "Weight multiplier: environmental plans"}
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              checklist:
                items:
                  - {when: e.plans.active-plans, points: 3}
                  - {when: e.plans.completed-plans, points: 2}
                  - {when: e.plans.campaigns, points: 2}
                  - {when: e.plans.iso-14001, points: 2}
                  - {when: e.plans.energy-saving, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: e.accounting
              profiles: [industrial, non-polluting]
              label: {ru: "Экологический учёт", en: "Environmental accounting"}
              clause: "tables 3.8, 3.9"
              weight: {by-profile: {industrial: 4, non-polluting: 2}}
              questions:
                e.accounting.spending:
                  type: yes-no
                  label:
                    ru: "Экологические расходы учитываются отдельно"
                    en: "Environmental spending is tracked separately"
                  help:
                    ru: "Да, если деньги на экологию выделены в учёте в отдельную статью."
                    en: "Yes if money spent on the environment has its own line in the accounts."
                e.accounting.air:
                  type: yes-no
                  label: {ru: "Ведётся учёт выбросов в воздух", en: "Emissions to air are recorded"}
                  help:
                    ru: "Да, если вредные выбросы учитываются или компания не вредит воздуху."
                    en: "Yes if harmful emissions are recorded, or the company does no harm to the air."
                e.accounting.water:
                  type: yes-no
                  label: {ru: "Ведётся учёт сбросов в воду", en: "Discharges to water are recorded"}
                  help:
                    ru: "Да, если вредные сбросы учитываются или учитывать нечего, поскольку вреда нет."
                    en: "Yes if harmful discharges are recorded, or there is no harm to record."
                e.accounting.soil:
                  type: yes-no
                  label: {ru: "Ведётся учёт воздействия на почву", en: "Impact on soil is recorded"}
                  help:
                    ru: "Да, если учитывается всё, что загрязняет почву и истощает природные ресурсы, или такого вреда нет."
                    en: "Yes if whatever pollutes the soil or depletes natural resources is recorded, or there is no such harm."
                e.accounting.energy:
                  type: yes-no
                  label: {ru: "Анализируется энергоэффективность", en: "Energy efficiency is analysed"}
                  help:
                    ru: "Да, если компания изучает, насколько экономно расходует топливо, тепло и электричество."
                    en: "Yes if the company studies how efficiently it uses fuel, heat and power."
                e.accounting.weight-multiplier:
                  type: number
                  profiles: [industrial]
                  label:
                    ru: "Множитель веса: экологический учёт"
                    en: "Weight multiplier: environmental accounting"
                  help: $multiplier-help
                  range: "1..2"
                  optional: true
                  default: 1
                  changeable: false
              checklist:
                items:
                  - {when: e.accounting.spending, points: 1}
                  - {when: e.accounting.air, points: 2}
                  - {when: e.accounting.water, points: 2}
                  - {when: e.accounting.soil, points: 2}
                  - {when: e.accounting.energy, points: 4}
                sums: $sums-of-11
                otherwise: weak
                gaps: {10: BIK-3}

            - id: e.renewables
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Возобновляемая энергия", en: "Renewable energy"}
              clause: "table 3.10"
              weight: {by-profile: {industrial: 4, "non-polluting, office": 6, financial: 6}}
              questions:
                e.renewables.share-pct:
                  type: number
                  label: {ru: "Доля возобновляемой энергии", en: "Share of renewable energy"}
                  help:
                    ru: "Доля возобновляемых источников во всей потреблённой энергии. Для покупного электричества и тепла берите структуру мощностей их конечного производителя."
                    en: "Renewable sources as a share of all energy used. For bought power and heat, use the capacity mix of their final producer."
                  unit: $per-cent
                  range: "0..100"
              bands:
                list:
                  - {when: {e.renewables.share-pct: ">= 65"}, value: leading}
                  - {when: {e.renewables.share-pct: ">= 45"}, value: strong}
                  - {when: {e.renewables.share-pct: ">= 25"}, value: normal}
                  - {when: {e.renewables.share-pct: ">= 10"}, value: poor}
                otherwise: weak

            - id: e.investing
              profiles: [financial]
              label: {ru: "Экологическое инвестирование", en: "Environmental investing"}
              clause: "tables 3.11, 3.12"
              weight: 7
              questions:
                e.investing.green-share-pct:
                  type: number
                  label: {ru: "Доля зелёных вложений в портфеле", en: "Green share of the portfolio"}
                  help:
                    ru: "Доля компаний, создающих чистые продукты и технологии, в кредитном или инвестиционном портфеле, по сумме или по числу."
                    en: "Companies that develop clean products and technology, as a share of the loan or investment portfolio, by value or by number."
                  unit: $per-cent
                  range: "0..100"
                e.investing.exclusions:
                  type: yes-no
                  label:
                    ru: "Отказ финансировать вредные для природы проекты"
                    en: "Does not finance projects that harm nature"
                  help:
                    ru: "Да, если политика исключает кредиты и вложения в компании и проекты, серьёзно вредящие природе или климату."
                    en: "Yes if policy rules out loans to and investment in companies and projects that seriously harm nature or the climate."
                e.investing.strategy:
                  type: yes-no
                  label:
                    ru: "Есть стратегия экологического инвестирования"
                    en: "Has a strategy for environmental investing"
                  help:
                    ru: "Да, если экологическому инвестированию посвящён отдельный документ или раздел общей стратегии."
                    en: "Yes if environmental investing has its own document or its own section of the general strategy."
                e.investing.indicators:
                  type: yes-no
                  label:
                    ru: "В стратегии экологического инвестирования есть показатели"
                    en: "The environmental investing strategy has indicators"
                  help:
                    ru: "Да, если в ней подробно расписаны показатели и программы поддержки продуктов, полезных для природы."
                    en: "Yes if it sets out in detail the indicators and programmes that support products that are good for the environment."
                e.investing.procedures:
                  type: yes-no
                  label:
                    ru: "Регламенты учитывают экологические риски вложений"
                    en: "Procedures weigh the environmental side of investees"
                  help:
                    ru: "Да, если внутренние правила прямо требуют оценивать экологическую сторону деятельности заёмщика или объекта вложений."
                    en: "Yes if internal rules plainly require a look at the environmental side of each borrower or investee."
              checks:
                - when: {e.investing.indicators: true, e.investing.strategy: false}
                  id: e.investing.indicators
                  warn:
                    ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
                    en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
              checklist:
                items:
                  - {when: {e.investing.green-share-pct: ">= 5"}, points: 3}
                  - {when: e.investing.exclusions, points: 2}
                  - {when: e.investing.strategy, points: 2}
                  - {when: e.investing.indicators, points: 2}
                  - {when: e.investing.procedures, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: e.air
              profiles: [city, region]
              label: {ru: "Воздействие на воздух", en: "Impact on the air"}
              clause: "table 4.1"
              weight: 4
              questions:
                e.air.emissions-tonnes:
                  type: number
                  label: {ru: "Выбросы в воздух за год", en: "Yearly emissions to air"}
                  help:
                    ru: "Оксиды углерода, диоксиды серы и азота, углеводороды и твёрдые частицы от стационарных и передвижных источников вместе. Общий объём заимствовать нельзя: если его нет, укажите выбросы на жителя и на км²."
                    en: "Carbon oxides, sulphur and nitrogen dioxides, hydrocarbons and particulates from fixed and mobile sources together. A total cannot be borrowed: if it is unknown, give the emissions per head and per km²."
                  unit: {ru: "т", en: tonnes}
                  ignored-when: {e.air.kg-per-head: answered, e.air.tonnes-per-km2: answered}
                e.air.kg-per-head:
                  type: number
                  label: {ru: "Выбросы на жителя, готовый показатель", en: "Emissions per head, as stated"}
                  help:
                    ru: "Заменяет расчёт по общему объёму и численности. Нужен, например, когда показатель взят у более крупной территории."
                    en: "Replaces the figure worked out from the total and the population. Use it, for example, when borrowing from a larger territory."
                  unit: $kg-per-head
                  optional: true
                  borrowable: true
                e.air.tonnes-per-km2:
                  type: number
                  label: {ru: "Выбросы на км², готовый показатель", en: "Emissions per km², as stated"}
                  help:
                    ru: "Заменяет расчёт по общему объёму и площади. Нужен, например, когда показатель взят у более крупной территории."
                    en: "Replaces the figure worked out from the total and the area. Use it, for example, when borrowing from a larger territory."
                  unit: $tonnes-per-km2
                  optional: true
                  borrowable: true
              figures:
                e.air.per-head:
                  label: {ru: "Выбросы на жителя", en: "Emissions per head"}
                  unit: $kg-per-head
                  divide: e.air.emissions-tonnes
                  by: population
                  times: 1000
                  unless-given: e.air.kg-per-head
                e.air.per-km2:
                  label: {ru: "Выбросы на км²", en: "Emissions per km²"}
                  unit: $tonnes-per-km2
                  divide: e.air.emissions-tonnes
                  by: area-km2
                  unless-given: e.air.tonnes-per-km2
              checks:
                - when:
                    any:
                      - {e.air.per-head: {by-profile: {city: "> 85", region: "> 170"}}, e.air.per-km2: {by-profile: {city: "<= 640", region: "<= 8"}}}
                      - {e.air.per-head: {by-profile: {city: "<= 85", region: "<= 170"}}, e.air.per-km2: {by-profile: {city: "> 640", region: "> 8"}}}
                  rulings: [BIK-7]
              bands:
                list:
                  - {when: {e.air.per-head: {by-profile: {city: "<= 35", region: "<= 70"}}, e.air.per-km2: {by-profile: {city: "<= 200", region: "<= 2.5"}}}, value: leading}
                  - {when: {e.air.per-head: {by-profile: {city: "<= 50", region: "<= 100"}}, e.air.per-km2: {by-profile: {city: "<= 340", region: "<= 4.25"}}}, value: strong}
                  - {when: {e.air.per-head: {by-profile: {city: "<= 65", region: "<= 130"}}, e.air.per-km2: {by-profile: {city: "<= 480", region: "<= 6"}}}, value: normal}
                  - {when: {e.air.per-head: {by-profile: {city: "<= 85", region: "<= 170"}}, e.air.per-km2: {by-profile: {city: "<= 640", region: "<= 8"}}}, value: poor}
                otherwise: weak

            - id: e.water
              profiles: [city, region]
              label: {ru: "Воздействие на воду", en: "Impact on water"}
              clause: "tables 4.2, 4.3"
              weight: 4
              questions:
                e.water.use-m3-per-head:
                  type: number
                  label: {ru: "Расход пресной воды на жителя", en: "Fresh water used per head"}
                  help:
                    ru: "Вся пресная вода, использованная за год на любые нужды, делённая на число жителей."
                    en: "All fresh water used in a year for any purpose, divided by the population."
                  unit: {ru: "м³ в год", en: "m³ a year"}
                  borrowable: true
                e.water.untreated-pct:
                  type: number
                  label: {ru: "Доля недостаточно очищенных стоков", en: "Share of under-treated waste water"}
                  help:
                    ru: "Недостаточно очищенные сточные воды в процентах от всех стоков."
                    en: "Insufficiently treated waste water as a percentage of all waste water."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.water.untreated-falling:
                  type: yes-no
                  label:
                    ru: "Недостаточно очищенных стоков становится меньше"
                    en: "Under-treated waste water is falling"
                  help:
                    ru: "Да, если их объём на жителя явно снижался на протяжении трёх последних календарных лет."
                    en: "Yes if its volume per head has clearly fallen over the last three calendar years."
                  borrowable: true
                e.water.microbial-fail-pct:
                  type: number
                  label:
                    ru: "Доля проб воды, плохих по микробиологии"
                    en: "Share of water samples failing microbial tests"
                  help:
                    ru: "Пробы из централизованного водопровода, не отвечающие местным микробиологическим нормам, в процентах от всех проб."
                    en: "Mains water samples that break the local microbiological standards, as a percentage of all samples."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.water.chemical-fail-pct:
                  type: number
                  label:
                    ru: "Доля проб воды, плохих по химическому составу"
                    en: "Share of water samples failing chemical tests"
                  help:
                    ru: "Пробы из централизованного водопровода, не отвечающие местным санитарно-химическим нормам, в процентах от всех проб."
                    en: "Mains water samples that break the local sanitary and chemical standards, as a percentage of all samples."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
              checklist:
                items:
                  - {when: {e.water.use-m3-per-head: "< 130"}, points: 3}
                  - {when: {e.water.untreated-pct: "<= 0.4"}, points: 2}
                  - {when: e.water.untreated-falling, points: 2}
                  - {when: {e.water.microbial-fail-pct: "<= 1"}, points: 2}
                  - {when: {e.water.chemical-fail-pct: "<= 20"}, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: e.soil
              profiles: [city, region]
              label: {ru: "Воздействие на почву и природу", en: "Impact on soil and nature"}
              clause: "tables 4.4, 4.5"
              weight: 4
              questions:
                e.soil.forest-pct:
                  type: number
                  label: {ru: "Доля лесов в площади", en: "Forest share of the area"}
                  help:
                    ru: "Для города считайте леса и парки, для региона — леса и кустарники вне хозяйственного оборота."
                    en: "For a city count woods and parks; for a region, forest and scrub that are not in economic use."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.soil.protected-pct:
                  type: number
                  label: {ru: "Доля особо охраняемых природных территорий", en: "Protected share of the area"}
                  help:
                    ru: "Земли и воды, которые власти ради их природной, научной или иной ценности полностью или частично вывели из хозяйства и взяли под особую охрану, в процентах от площади."
                    en: "Land and water that the authorities have wholly or partly taken out of economic use and put under special protection for their natural, scientific or other worth, as a percentage of the area."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.soil.water-pct:
                  type: number
                  label: {ru: "Доля водоёмов в площади", en: "Water share of the area"}
                  help:
                    ru: "Реки, озёра, пруды и другие водные объекты в процентах от площади города."
                    en: "Rivers, lakes, ponds and other water bodies as a percentage of the area of the city."
                  unit: $per-cent
                  range: "0..100"
                  profiles: [city]
                  changeable: false
                  borrowable: true
                e.soil.farmland-pct:
                  type: number
                  label: {ru: "Доля сельскохозяйственных земель", en: "Farmland share of the area"}
                  help:
                    ru: "Земли, занятые сельским хозяйством, в процентах от площади региона."
                    en: "Agricultural land as a percentage of the area of the region."
                  unit: $per-cent
                  range: "0..100"
                  profiles: [region]
                  borrowable: true
                e.soil.no-polluters:
                  type: yes-no
                  label:
                    ru: "Нет предприятий, серьёзно вредящих почве"
                    en: "No enterprises seriously harm the soil"
                  help:
                    ru: "Да, если ни одно предприятие на территории не наносит серьёзного ущерба почве и природным ресурсам."
                    en: "Yes if no enterprise in the territory does serious damage to the soil and natural resources."
                  borrowable: true
                e.soil.forest-growing:
                  type: yes-no
                  label: {ru: "Площадь лесов растёт", en: "The forest area is growing"}
                  help:
                    ru: "Да, если площадь лесов (в городе — вместе с парками, в регионе — с кустарниками) росла каждый год на протяжении трёх последних календарных лет."
                    en: "Yes if the area of forest (with parks in a city, with scrub in a region) grew every year over the last three calendar years."
                  borrowable: true
              checklist:
                items:
                  - {when: {e.soil.forest-pct: {by-profile: {city: "> 20", region: "> 30"}}}, points: 3}
                  - {when: {e.soil.protected-pct: {by-profile: {city: "> 1", region: "> 5"}}}, points: 2}
                  - {when: {e.soil.water-pct: "> 5"}, points: 2, profiles: [city]}
                  - {when: {e.soil.farmland-pct: "<= 40"}, points: 2, profiles: [region]}
                  - {when: e.soil.no-polluters, points: 2}
                  - {when: e.soil.forest-growing, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: e.waste
              profiles: [city, region]
              label: {ru: "Отходы", en: Waste}
              clause: "tables 4.6, 4.7"
              weight: 4
              questions:
                e.waste.safe-disposal:
                  type: yes-no
                  label: {ru: "Отходы утилизируются безопасно", en: "Waste is disposed of safely"}
                  help:
                    ru: "Да, если у местных предприятий нет отходов, утилизация которых серьёзно вредит природе, а обезвреживание идёт по самым современным технологиям."
                    en: "Yes if local businesses make no waste whose disposal seriously harms nature, and treatment uses the most modern technology."
                  borrowable: true
                e.waste.separate-collection:
                  type: yes-no
                  label: {ru: "Действует раздельный сбор отходов", en: "Waste is collected separately"}
                  help:
                    ru: "Да, если жители и организации сортируют бытовые отходы, их к этому поощряют, а раздельные контейнеры стоят повсюду."
                    en: "Yes if residents and businesses sort their refuse, are encouraged to, and have separate bins everywhere."
                  borrowable: true
                e.waste.processed-pct:
                  type: number
                  label:
                    ru: "Доля бытовых отходов, идущих в переработку"
                    en: "Share of household waste sent for processing"
                  help:
                    ru: "В процентах от всех твёрдых бытовых отходов жителей и организаций."
                    en: "As a percentage of all solid household waste from residents and businesses."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.waste.reused-pct:
                  type: number
                  label: {ru: "Доля бытовых отходов, используемых повторно", en: "Share of household waste reused"}
                  help:
                    ru: "Отходы, вернувшиеся в оборот после переработки, в процентах от массы всех твёрдых бытовых отходов."
                    en: "Waste put back to use after processing, as a percentage of the mass of all solid household waste."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                e.waste.processing-growing:
                  type: yes-no
                  label: {ru: "Доля переработки отходов растёт", en: "The share of waste processed is growing"}
                  help:
                    ru: "Да, если доля отходов, идущих в переработку, росла каждый год на протяжении трёх последних календарных лет."
                    en: "Yes if the share of waste sent for processing grew every year over the last three calendar years."
                  borrowable: true
                e.waste.circular-economy:
                  type: yes-no
                  label: {ru: "Развивается экономика замкнутого цикла", en: "Promotes a circular economy"}
                  help:
                    ru: "Да, если власти сами бережно расходуют ресурсы, добиваются глубокой переработки и использования вторсырья и побуждают к этому бизнес."
                    en: "Yes if the authorities use resources sparingly, pursue thorough recycling and the use of recycled materials, and urge business to do the same."
                  borrowable: true
              checks:
                - when: {e.waste.reused-pct: "> 30", e.waste.processed-pct: "<= 30"}
                  id: e.waste.reused-pct
                  warn:
                    ru: "Повторно используется больше отходов, чем идёт в переработку. Проверьте обе доли."
                    en: "More waste is reused than is sent for processing. Check both shares."
              checklist:
                items:
                  - {when: e.waste.safe-disposal, points: 3}
                  - {when: e.waste.separate-collection, points: 2}
                  - {when: {e.waste.processed-pct: "> 70"}, points: 2}
                  - {when: {e.waste.reused-pct: "> 30"}, points: 2}
                  - {when: e.waste.processing-growing, points: 2}
                  - {when: e.waste.circular-economy, points: 2}
                sums: $sums-of-13
                otherwise: weak

            - id: e.strategy
              profiles: [city, region]
              label: {ru: "Экологическая стратегия", en: "Environmental strategy"}
              clause: "table 4.8"
              weight: 5
              questions:
                e.strategy.level:
                  type: choice
                  label: {ru: "Уровень экологической стратегии", en: "Level of the environmental strategy"}
                  help:
                    ru: "Оцените правовые акты о снижении вреда природе и бережном использовании ресурсов. На согласие с Целями устойчивого развития ООН (ЦУР) и Парижским соглашением указывают научно обоснованные цели по выбросам, декарбонизация активов, раскрытие по TCFD и природоохранные вложения."
                    en: "Judge the legal acts on reducing harm to nature and using resources well. Signs of agreement with the UN Sustainable Development Goals (SDGs) and the Paris Agreement are science-based emission targets, decarbonising assets, TCFD disclosure and investment in conservation."
                  options:
                    leading:
                      label: {ru: "Подробная и публичная", en: "Detailed and public"}
                      help:
                        ru: "Опубликованная, ясная, выполнимая и очень подробная стратегия с целевыми показателями. Учитывает местные особенности, согласована с ЦУР, сводит вред к минимуму или улучшает экологию и ведёт к углеродной нейтральности."
                        en: "A published, clear, feasible and highly detailed strategy with targets. It fits the place, agrees with the SDGs, minimises harm or improves the environment, and aims at carbon neutrality."
                    strong:
                      label: {ru: "Ясная и публичная", en: "Clear and public"}
                      help:
                        ru: "Опубликованная, ясная и выполнимая стратегия с целевыми показателями, но без большой детализации. Учитывает местные особенности, согласована с ЦУР, сводит вред к минимуму и ведёт к углеродной нейтральности."
                        en: "A published, clear and feasible strategy with targets, in less detail. It fits the place, agrees with the SDGs, minimises harm and aims at carbon neutrality."
                    normal:
                      label: {ru: "Ясная и выполнимая", en: "Clear and feasible"}
                      help:
                        ru: "Стратегия ясна, выполнима, согласована с ЦУР и уменьшает вред природе, но не опубликована или не дотягивает до уровня выше."
                        en: "The strategy is clear, feasible, in line with the SDGs and lessens harm to nature, but is unpublished or otherwise short of the level above."
                    poor:
                      label: {ru: "Слабо проработана", en: "Thinly worked out"}
                      help:
                        ru: "Стратегия согласована с ЦУР и уменьшает вред природе, но в ней мало конкретики или от её целей отступают."
                        en: "The strategy is in line with the SDGs and lessens harm to nature, but it lacks detail or its goals are not kept to."
                    weak:
                      label: {ru: "Стратегии нет", en: "No strategy"}
                      help:
                        ru: "Нет стратегии, которая была бы согласована с ЦУР и сокращала вред природе."
                        en: "There is no strategy that is in line with the SDGs and cuts harm to nature."
              choice: {of: e.strategy.level, values: $level-values}

            - id: e.plans
              profiles: [city, region]
              label: {ru: "Экологические планы и инновации", en: "Environmental plans and innovation"}
              clause: "tables 4.9, 4.10"
              weight: 4
              questions:
                e.plans.innovation-incentives:
                  type: yes-no
                  label:
                    ru: "Бизнес побуждают внедрять экологические новшества"
                    en: "Business is urged to adopt green innovation"
                  help:
                    ru: "Да, если власти активно выполняют планы на срок до трёх лет, которые льготами или ограничениями подталкивают бизнес к технологиям, берегущим природу."
                    en: "Yes if the authorities are actively carrying out plans of up to three years that use benefits or restrictions to move business to technology that spares nature."
                e.plans.improvement-plans:
                  type: yes-no
                  label:
                    ru: "Выполняются планы улучшения экологии"
                    en: "Plans to improve the environment are under way"
                  help:
                    ru: "Да, если такие планы активно выполняются или при нынешних технологиях сокращать выбросы и отходы дальше трудно."
                    en: "Yes if such plans are being actively carried out, or present technology makes further cuts in emissions and waste hard."
                e.plans.energy-saving:
                  type: yes-no
                  label: {ru: "Выполняются планы энергосбережения", en: "Energy-saving plans are under way"}
                  help:
                    ru: "Да, если планы экономии энергии активно выполняются или при нынешних технологиях экономить дальше уже трудно. Экономия от спада деятельности не считается."
                    en: "Yes if plans to use less energy are being actively carried out, or present technology leaves little more to save. Savings from shrinking activity do not count."
              figures:
                e.plans.density:
                  label: {ru: "Плотность населения", en: "Population density"}
                  unit: {ru: "чел. на км²", en: "people per km²"}
                  divide: population
                  by: area-km2
              checklist:
                items:
                  - {when: e.plans.innovation-incentives, points: 4}
                  - {when: e.plans.improvement-plans, points: 3}
                  - {when: {e.plans.density: {by-profile: {city: "<= 3000", region: "<= 70"}}}, points: 2}
                  - {when: e.plans.energy-saving, points: 2}
                sums: $strict-sums-of-11
                otherwise: weak

            - id: e.spending
              profiles: [city, region]
              label: {ru: "Расходы на охрану природы", en: "Spending on the environment"}
              clause: "table 4.11"
              weight: 6
              questions:
                e.spending.usd-per-head:
                  type: number
                  label: {ru: "Расходы на охрану природы на жителя", en: "Environmental spending per head"}
                  help:
                    ru: "Расходы на охрану окружающей среды и климата за последний календарный год, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
                    en: "Spending on protecting the environment and climate in the last calendar year, divided by the population. Convert to US dollars at the weighted average rate."
                  unit: $dollars-a-year
                  borrowable: true
              bands:
                list:
                  - {when: {e.spending.usd-per-head: "> 3"}, value: leading}
                  - {when: {e.spending.usd-per-head: "> 2"}, value: strong}
                  - {when: {e.spending.usd-per-head: "> 1"}, value: normal}
                  - {when: {e.spending.usd-per-head: "> 0.5"}, value: poor}
                otherwise: weak

            - id: e.incentives
              profiles: [city, region]
              label: {ru: "Экологические стимулы", en: "Environmental incentives"}
              clause: "tables 4.13, 4.14"
              weight: 4
              questions:
                e.incentives.green-business:
                  type: yes-no
                  label: {ru: "Поддерживается зелёный бизнес", en: "Green business is supported"}
                  help:
                    ru: "Да, если власти помогают создавать компании с чистыми продуктами и технологиями или привлекать в них инвестиции и льготные кредиты."
                    en: "Yes if the authorities help to found companies with clean products and technology, or to bring them investment and soft loans."
                e.incentives.bans:
                  type: yes-no
                  label:
                    ru: "Запрещены новые вредные для природы объекты"
                    en: "New sites that harm nature are banned"
                  help:
                    ru: "Да, если политика властей не позволяет создавать на территории объекты, серьёзно вредящие природе или климату."
                    en: "Yes if policy bars the building of anything in the territory that would seriously harm nature or the climate."
                e.incentives.strategy:
                  type: yes-no
                  label:
                    ru: "Есть стратегия экологического инвестирования"
                    en: "Has a strategy for environmental investing"
                  help:
                    ru: "Да, если ответственным экологическим инвестициям посвящён отдельный документ."
                    en: "Yes if responsible environmental investment has a document of its own."
                e.incentives.indicators:
                  type: yes-no
                  label:
                    ru: "В стратегии экологического инвестирования есть показатели"
                    en: "The environmental investing strategy has indicators"
                  help:
                    ru: "Да, если в ней подробно расписаны показатели и программы поддержки продуктов, полезных для природы."
                    en: "Yes if it sets out in detail the indicators and programmes that support products that are good for the environment."
                e.incentives.procedures:
                  type: yes-no
                  label:
                    ru: "Регламенты учитывают экологические риски вложений"
                    en: "Procedures weigh the environmental side of investees"
                  help:
                    ru: "Да, если правила прямо требуют оценивать экологическую сторону деятельности тех, кто получает инвестиции или кредиты."
                    en: "Yes if the rules plainly require a look at the environmental side of those who receive investment or loans."
              checks:
                - when: {e.incentives.indicators: true, e.incentives.strategy: false}
                  id: e.incentives.indicators
                  warn:
                    ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
                    en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
              checklist:
                items:
                  - {when: e.incentives.green-business, points: 3}
                  - {when: e.incentives.bans, points: 2}
                  - {when: e.incentives.strategy, points: 2}
                  - {when: e.incentives.indicators, points: 2}
                  - {when: e.incentives.procedures, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: e.renewables
              profiles: [city, region]
              label: {ru: "Чистая энергия", en: "Clean energy"}
              clause: "table 4.12"
              weight: 5
              questions:
                e.renewables.share-pct:
                  type: number
                  label: {ru: "Доля чистой энергии", en: "Share of clean energy"}
                  help:
                    ru: "Доля энергии ветра, солнца, воды и недр во всём энергопотреблении. Дрова и другое возобновляемое топливо с большими выбросами CO₂ не считаются."
                    en: "Wind, solar, hydro and geothermal energy as a share of all energy used. Wood and other renewable fuels that emit much CO₂ do not count."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
              bands:
                list:
                  - {when: {e.renewables.share-pct: ">= 65"}, value: leading}
                  - {when: {e.renewables.share-pct: ">= 45"}, value: strong}
                  - {when: {e.renewables.share-pct: ">= 25"}, value: normal}
                  - {when: {e.renewables.share-pct: ">= 10"}, value: poor}
                otherwise: weak

      - id: S
        label: {ru: "Социальная сфера", en: Social}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 34, "non-polluting, office": 38, financial: 40, "city, region": 30}}
          of:
            - id: s.csr
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Социальная ответственность", en: "Corporate social responsibility"}
              clause: "table 3.13"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
              questions:
                s.csr.level:
                  type: choice
                  label:
                    ru: "Уровень политики социальной ответственности"
                    en: "Level of the social responsibility policy"
                  help:
                    ru: "Оцените внутренние документы о корпоративной социальной ответственности (КСО) и то, как они исполняются."
                    en: "Judge the internal documents on corporate social responsibility (CSR) and how they are followed."
                  options:
                    leading:
                      label: {ru: "Ясная политика, исполняется", en: "A clear policy, followed"}
                      help:
                        ru: "По КСО приняты отдельные документы, ясные и разумные; отступлений от них не видно."
                        en: "CSR has its own documents, clear and sound, and no departures from them are seen."
                    strong:
                      label: {ru: "Ясная политика, есть отступления", en: "A clear policy, with lapses"}
                      help:
                        ru: "Отдельные документы по КСО ясны и разумны, но от их целей случалось отступать."
                        en: "The CSR documents are clear and sound, but their goals have at times not been kept to."
                    normal:
                      label: {ru: "Политика слабо проработана", en: "A thin policy"}
                      help:
                        ru: "Отдельные документы по КСО есть, но они поверхностны или ставят нереальные цели."
                        en: "CSR has its own documents, but they are shallow or set unrealistic goals."
                    poor:
                      label: {ru: "Только упоминания в других документах", en: "Only mentions in other documents"}
                      help:
                        ru: "Документов по КСО нет; некоторые социальные вопросы затронуты в документах на другие темы."
                        en: "There are no CSR documents; some social matters are touched on in documents on other subjects."
                    weak:
                      label: {ru: "Политики нет", en: "No policy"}
                      help:
                        ru: "Социальные вопросы не отражены ни в каких внутренних документах."
                        en: "No internal document deals with social matters."
              choice: {of: s.csr.level, values: $level-values}

            - id: s.pay
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Оплата труда", en: Pay}
              clause: "table 3.14"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
              questions:
                s.pay.pct-of-national:
                  type: number
                  label:
                    ru: "Средний доход сотрудника к среднему по стране"
                    en: "Average pay against the national average"
                  help:
                    ru: "Средний месячный доход сотрудника за последний отчётный квартал или год в процентах от среднего по стране: 100 означает равенство."
                    en: "Average monthly income of an employee in the last reported quarter or year, as a percentage of the national average: 100 means equal."
                  unit: $per-cent
                s.pay.max-to-min:
                  type: number
                  label:
                    ru: "Отношение наибольшего дохода к наименьшему"
                    en: "Ratio of the highest pay to the lowest"
                  help:
                    ru: "Во сколько раз самый высокий доход в компании больше самого низкого за тот же период. Влияет только на высший уровень: для него нужно не более 5."
                    en: "How many times the highest income in the company exceeds the lowest over the same period. It matters only for the top level, which needs 5 or less."
                  unit: {ru: "раз", en: times}
                  range: ">= 1"
              bands:
                list:
                  - {when: {s.pay.pct-of-national: ">= 200", s.pay.max-to-min: "<= 5"}, value: leading}
                  - {when: {s.pay.pct-of-national: ">= 160"}, value: strong}
                  - {when: {s.pay.pct-of-national: ">= 120"}, value: normal}
                  - {when: {s.pay.pct-of-national: ">= 80"}, value: poor}
                otherwise: weak
                tolerates: [s.pay.max-to-min]

            - id: s.welfare
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Социальная защита персонала", en: "Staff welfare"}
              clause: "tables 3.15, 3.16"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
              questions:
                s.welfare.medical:
                  type: yes-no
                  label:
                    ru: "Медицинская страховка за счёт компании"
                    en: "Medical insurance paid by the company"
                  help:
                    ru: "Да, если её получают все штатные сотрудники и это не меньше 75% всех работников. Программы за счёт взносов самих работников не считаются."
                    en: "Yes if all permanent staff have it and they are at least 75% of the workforce. Schemes funded by the staff themselves do not count."
                s.welfare.flexible-work:
                  type: yes-no
                  label: {ru: "Гибкий график или удалённая работа", en: "Flexible hours or remote work"}
                  help:
                    ru: "Да, если это доступно всем штатным сотрудникам, чья работа позволяет, и кто-то так работает сейчас или работал в последнем календарном году."
                    en: "Yes if it is open to all permanent staff whose job allows it, and someone works so now or did in the last calendar year."
                s.welfare.training:
                  type: yes-no
                  label: {ru: "Льготное обучение или спорт", en: "Subsidised training or sport"}
                  help:
                    ru: "Да, если все штатные сотрудники (не меньше 75% работников) могут учиться или заниматься спортом бесплатно либо со скидкой от 30%. Программы за счёт взносов самих работников не считаются."
                    en: "Yes if all permanent staff (at least 75% of the workforce) can study or exercise free or at a discount of 30% or more. Schemes funded by the staff themselves do not count."
                s.welfare.housing:
                  type: yes-no
                  label: {ru: "Помощь сотрудникам с жильём", en: "Help with staff housing"}
                  help:
                    ru: "Да, если хотя бы некоторым категориям сотрудников дают жильё, оплачивают часть аренды или помогают с покупкой. Программы за счёт взносов самих работников не считаются."
                    en: "Yes if at least some groups of staff are housed, have part of their rent paid or get help to buy. Schemes funded by the staff themselves do not count."
                s.welfare.children:
                  type: yes-no
                  label: {ru: "Программы для детей сотрудников", en: "Programmes for the children of staff"}
                  help:
                    ru: "Да, если несовершеннолетним детям всех штатных сотрудников доступны страховка, санатории, спортивные, культурные или подобные программы. Программы за счёт взносов самих работников не считаются."
                    en: "Yes if the minor children of all permanent staff can have insurance, health resorts, sport, culture or the like. Schemes funded by the staff themselves do not count."
              checklist:
                items:
                  - {when: s.welfare.medical, points: 3}
                  - {when: s.welfare.flexible-work, points: 2}
                  - {when: s.welfare.training, points: 2}
                  - {when: s.welfare.housing, points: 2}
                  - {when: s.welfare.children, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: s.safety
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Охрана труда", en: "Safety at work"}
              clause: "tables 3.17, 3.18"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 5, financial: 4}}
              questions:
                s.safety.low-risk:
                  type: yes-no
                  label: {ru: "Работа по своей природе безопасна", en: "The work is low-risk by nature"}
                  help:
                    ru: "Да, если сам род деятельности почти не угрожает жизни и здоровью: прежде всего услуги, ИТ, медицина, образование."
                    en: "Yes if the line of business itself poses almost no risk to life and health: chiefly services, IT, medicine and education."
                  changeable: false
                s.safety.rules:
                  type: yes-no
                  label:
                    ru: "Правила безопасности приняты и соблюдаются"
                    en: "Safety rules exist and are followed"
                  help:
                    ru: "Да, если правила отвечают особенностям работы, сводят риски для сотрудников к минимуму и выполняются."
                    en: "Yes if the rules suit the work, keep risks to staff at a minimum and are obeyed."
                s.safety.no-deaths:
                  type: yes-no
                  label: {ru: "Не было гибели сотрудников", en: "No employee has died at work"}
                  help:
                    ru: "Да, если за всё время существования компании никто из сотрудников не погиб из-за несчастного случая или аварии."
                    en: "Yes if no employee has been killed in an accident in the whole history of the company."
                  changeable: false
                s.safety.no-disability:
                  type: yes-no
                  label:
                    ru: "За год не было травм с долгой нетрудоспособностью"
                    en: "No long injury absence in the last year"
                  help:
                    ru: "Да, если в последнем календарном году несчастные случаи и аварии никого не лишили трудоспособности больше чем на пять календарных дней."
                    en: "Yes if no accident in the last calendar year left anyone unable to work for over five calendar days."
                s.safety.ltifr:
                  type: number
                  label: {ru: "Частота травм (LTIFR)", en: "Lost-time injury frequency (LTIFR)"}
                  help:
                    ru: "Число травм на миллион отработанных часов. Считаются травмы, из-за которых человек не работал больше 24 часов, стал инвалидом или погиб."
                    en: "Injuries per million hours worked. An injury counts if it kept someone off work for over 24 hours, or caused lasting disability or death."
                  unit: {ru: "на 1 млн часов", en: "per million hours"}
              checks:
                - when: {s.safety.ltifr: "= 0", s.safety.no-disability: false}
                  id: s.safety.ltifr
                  warn:
                    ru: "Частота травм равна нулю, хотя за год были травмы с долгой нетрудоспособностью. Проверьте оба ответа."
                    en: "The injury frequency is zero, yet there was a long injury absence in the last year. Check both answers."
              checklist:
                items:
                  - {when: s.safety.low-risk, points: 3}
                  - {when: s.safety.rules, points: 2}
                  - {when: s.safety.no-deaths, points: 2}
                  - {when: s.safety.no-disability, points: 2}
                  - {when: {s.safety.ltifr: "< 0.2"}, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: s.risks
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Снижение социальных рисков", en: "Reducing social risks"}
              clause: "tables 3.19, 3.20"
              weight: 5
              questions:
                s.risks.equality-plans:
                  type: yes-no
                  label:
                    ru: "Есть планы сокращения неравенства в коллективе"
                    en: "Has plans to reduce inequality among staff"
                  help:
                    ru: "Да, если приняты или уже выполняются действенные планы: поднять самые низкие зарплаты, дать сотрудникам акции или участие в управлении, искоренить дискриминацию."
                    en: "Yes if credible plans exist or are under way: raising the lowest wages, giving staff shares or a say in management, or ending discrimination."
                s.risks.protection-plans:
                  type: yes-no
                  label: {ru: "Есть планы усиления социальной защиты", en: "Has plans to improve staff welfare"}
                  help:
                    ru: "Да, если приняты или уже выполняются действенные планы по страхованию, разовым выплатам, обучению и подобной поддержке."
                    en: "Yes if credible plans for insurance, one-off payments, training or similar support exist or are under way."
                s.risks.turnover-plans:
                  type: yes-no
                  label: {ru: "Есть планы снижения текучести кадров", en: "Has plans to reduce staff turnover"}
                  help:
                    ru: "Да, если действенные планы удержания сотрудников приняты или выполняются. При текучести ниже 20% баллы даются и без них."
                    en: "Yes if credible plans to keep staff exist or are under way. Turnover under 20% earns the points without them."
                s.risks.turnover-pct:
                  type: number
                  label: {ru: "Текучесть кадров за год", en: "Yearly staff turnover"}
                  help:
                    ru: "Число уволившихся за год в процентах от средней численности; может быть больше 100."
                    en: "Leavers in a year as a percentage of average headcount; it may exceed 100."
                  unit: $per-cent
                s.risks.iso-26000:
                  type: yes-no
                  label: {ru: "Подтверждено соответствие ISO 26000", en: "Certified to ISO 26000"}
                  help:
                    ru: "Да, если управление социальной ответственностью сертифицировано по ISO 26000 или равнозначному национальному стандарту."
                    en: "Yes if the management of social responsibility is certified to ISO 26000 or its national equivalent."
              checklist:
                items:
                  - {when: s.risks.equality-plans, points: 3}
                  - {when: s.risks.protection-plans, points: 2}
                  - {when: {any: [s.risks.turnover-plans, {s.risks.turnover-pct: "< 20"}]}, points: 2}
                  - {when: s.risks.iso-26000, points: 2}
                sums:
                  - {min: 9, value: leading}
                  - {min: 7, value: strong}
                  - {min: 6, value: normal}
                  - {min: 5, value: poor}
                otherwise: weak

            - id: s.marketing
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Социальный маркетинг", en: "Social marketing"}
              clause: "table 3.22"
              weight: 4
              questions:
                s.marketing.level:
                  type: choice
                  label: {ru: "Уровень социального маркетинга", en: "Level of social marketing"}
                  help:
                    ru: "Его виды: спонсорская помощь, корпоративное волонтёрство, сбор средств на общественные нужды, акции, связывающие покупку с добрым делом, и им подобные."
                    en: "Its kinds are sponsorship, corporate volunteering, fundraising for public needs, promotions that tie a purchase to a good cause, and the like."
                  options:
                    leading:
                      label: {ru: "Постоянно, два вида и больше", en: "Ongoing, two kinds or more"}
                      help:
                        ru: "Компания постоянно ведёт не меньше двух видов; они укрепляют бренд, улучшают жизнь людей и бесспорно полезны обществу."
                        en: "The company keeps up at least two kinds; they build the brand, improve lives and are clearly good for society."
                    strong:
                      label: {ru: "Постоянно, один вид", en: "Ongoing, one kind"}
                      help:
                        ru: "Компания постоянно ведёт один вид; он укрепляет бренд, улучшает жизнь людей и бесспорно полезен обществу."
                        en: "The company keeps up one kind; it builds the brand, improves lives and is clearly good for society."
                    normal:
                      label: {ru: "Постоянно, польза спорна", en: "Ongoing, of doubtful benefit"}
                      help:
                        ru: "Работа ведётся постоянно и укрепляет бренд, но её польза для общества неочевидна."
                        en: "The work is ongoing and builds the brand, but its benefit to society is open to doubt."
                    poor:
                      label: {ru: "От случая к случаю", en: "Now and then"}
                      help:
                        ru: "Отдельные акции бывают, постоянной работы нет."
                        en: "There are occasional campaigns and no ongoing work."
                    weak:
                      label: {ru: "Не ведётся", en: None}
                      help: {ru: "Компания не занимается ни одним из видов.", en: "The company does none of these."}
              choice: {of: s.marketing.level, values: $level-values}

            - id: s.equality
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Равные возможности", en: "Equal opportunities"}
              clause: "tables 3.23, 3.24"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
              questions:
                s.equality.women-staff-pct:
                  type: number
                  label: {ru: "Доля женщин среди сотрудников", en: "Share of women among staff"}
                  help:
                    ru: "Считается по штатным сотрудникам. Баллы даются за долю от 40 до 60% включительно, а в отрасли с естественным перекосом — от 25 до 75%."
                    en: "Count permanent staff. Points are earned from 40 to 60% inclusive, or from 25 to 75% in an industry that leans to one sex."
                  unit: $per-cent
                  range: "0..100"
                s.equality.gendered-industry:
                  type: yes-no
                  label: {ru: "В отрасли преобладают работники одного пола", en: "The industry leans to one sex"}
                  help:
                    ru: "Да, если перекос объясняется отраслью: так бывает в лёгкой промышленности, металлургии, машиностроении, добыче, рознице, строительстве, общепите, медицине, ветеринарии и образовании."
                    en: "Yes if the industry explains the imbalance, as in light industry, metals, engineering, mining, retail, construction, catering, health and veterinary care, and education."
                  optional: true
                  changeable: false
                s.equality.women-leaders-pct:
                  type: number
                  label: {ru: "Доля женщин в руководстве", en: "Share of women among leaders"}
                  help:
                    ru: "Руководство — это первые лица и все, кто принимает ключевые решения о работе и развитии компании. Баллы даются за долю от 40 до 60% включительно."
                    en: "Leaders are the top executives and all who take key decisions on running and developing the company. Points are earned from 40 to 60% inclusive."
                  unit: $per-cent
                  range: "0..100"
                s.equality.policy:
                  type: yes-no
                  label:
                    ru: "Дискриминация запрещена внутренними актами"
                    en: "Internal rules forbid discrimination"
                  help:
                    ru: "Да, если запрет дискриминации по национальности, расе, взглядам и другим признакам записан во внутренних актах и соблюдается в кадровой работе."
                    en: "Yes if a ban on discrimination by nationality, race, politics or other grounds is written into internal rules and followed in staffing."
                s.equality.no-discrimination:
                  type: yes-no
                  label: {ru: "За два года не было дискриминации", en: "No discrimination in two years"}
                  help:
                    ru: "Да, если ни отзывы нынешних и бывших сотрудников, ни открытые источники не указывают на дискриминацию за последние два года."
                    en: "Yes if neither present and former staff nor public sources point to discrimination in the last two years."
                  changeable: false
                s.equality.disabled-staff:
                  type: count
                  label: {ru: "Число сотрудников с инвалидностью", en: "Number of staff with disabilities"}
                  help:
                    ru: "Сколько в штате людей, чью повседневную жизнь ограничивают физические, психические или сенсорные нарушения."
                    en: "How many people on the staff are limited in daily life by a physical, mental or sensory impairment."
                  unit: $people
              checklist:
                items:
                  - {when: {any: [{s.equality.women-staff-pct: "40..60"}, {s.equality.gendered-industry: true, s.equality.women-staff-pct: "25..75"}]}, points: 3}
                  - {when: {s.equality.women-leaders-pct: "40..60"}, points: 2}
                  - {when: s.equality.policy, points: 2}
                  - {when: s.equality.no-discrimination, points: 2}
                  - {when: {s.equality.disabled-staff: ">= 2"}, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: s.investing
              profiles: [financial]
              label: {ru: "Социальное инвестирование", en: "Social investing"}
              clause: "tables 3.25, 3.26"
              weight: 7
              questions:
                s.investing.social-share-pct:
                  type: number
                  label: {ru: "Доля социальных вложений в портфеле", en: "Social share of the portfolio"}
                  help:
                    ru: "Доля компаний, которые ведут социальные проекты, решают социальные проблемы или активно занимаются социальным маркетингом, в кредитном или инвестиционном портфеле, по сумме или по числу."
                    en: "Companies that run social projects, ease social problems or are active in social marketing, as a share of the loan or investment portfolio, by value or by number."
                  unit: $per-cent
                  range: "0..100"
                s.investing.exclusions:
                  type: yes-no
                  label:
                    ru: "Отказ финансировать вредные для общества проекты"
                    en: "Does not finance projects that harm society"
                  help:
                    ru: "Да, если политика исключает кредиты и вложения в то, что серьёзно вредит обществу: наркотики, алкоголь, табак, оружие, взрывчатые и радиоактивные вещества."
                    en: "Yes if policy rules out loans to and investment in what seriously harms society: drugs, alcohol, tobacco, arms, explosives and radioactive materials."
                s.investing.strategy:
                  type: yes-no
                  label:
                    ru: "Есть стратегия социального инвестирования"
                    en: "Has a strategy for social investing"
                  help:
                    ru: "Да, если социальному инвестированию посвящён отдельный документ или раздел общей стратегии."
                    en: "Yes if social investing has its own document or its own section of the general strategy."
                s.investing.indicators:
                  type: yes-no
                  label:
                    ru: "В стратегии социального инвестирования есть показатели"
                    en: "The social investing strategy has indicators"
                  help:
                    ru: "Да, если в ней подробно расписаны показатели и программы поддержки социальных проектов."
                    en: "Yes if it sets out in detail the indicators and programmes that support social projects."
                s.investing.procedures:
                  type: yes-no
                  label:
                    ru: "Регламенты учитывают социальные риски вложений"
                    en: "Procedures weigh the social side of investees"
                  help:
                    ru: "Да, если внутренние правила прямо требуют оценивать социальную сторону деятельности заёмщика или объекта вложений."
                    en: "Yes if internal rules plainly require a look at the social side of each borrower or investee."
              checks:
                - when: {s.investing.indicators: true, s.investing.strategy: false}
                  id: s.investing.indicators
                  warn:
                    ru: "Указано, что в стратегии есть показатели, но самой стратегии нет. Проверьте оба ответа."
                    en: "The strategy is said to have indicators, yet there is no such strategy. Check both answers."
              checklist:
                items:
                  - {when: {s.investing.social-share-pct: ">= 2"}, points: 3}
                  - {when: s.investing.exclusions, points: 2}
                  - {when: s.investing.strategy, points: 2}
                  - {when: s.investing.indicators, points: 2}
                  - {when: s.investing.procedures, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: s.income
              profiles: [city, region]
              label: {ru: "Доходы жителей", en: Incomes}
              clause: "table 4.15"
              weight: 3
              questions:
                s.income.pct-of-national:
                  type: number
                  label:
                    ru: "Средний доход жителя к среднему по стране"
                    en: "Average income against the national average"
                  help:
                    ru: "Среднедушевой месячный доход до налогов за последний отчётный месяц, квартал или год в процентах от среднего по стране. Страну сравнивайте с группой стран, в которую она входит."
                    en: "Monthly income per head before tax in the last reported month, quarter or year, as a percentage of the national average. Compare a country with the group of countries that it belongs to."
                  unit: $per-cent
              bands:
                list:
                  - {when: {s.income.pct-of-national: ">= 200"}, value: leading}
                  - {when: {s.income.pct-of-national: ">= 160"}, value: strong}
                  - {when: {s.income.pct-of-national: ">= 120"}, value: normal}
                  - {when: {s.income.pct-of-national: ">= 80"}, value: poor}
                otherwise: weak

            - id: s.unemployment
              profiles: [city, region]
              label: {ru: "Безработица", en: Unemployment}
              clause: "table 4.16"
              weight: 3
              questions:
                s.unemployment.pct:
                  type: number
                  label: {ru: "Уровень безработицы", en: "Unemployment rate"}
                  help:
                    ru: "Доля безработных в экономически активном населении за последний отчётный месяц, квартал или год."
                    en: "The jobless as a share of the labour force in the last reported month, quarter or year."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                s.unemployment.understated:
                  type: yes-no
                  label: {ru: "Данные о безработице занижены", en: "Unemployment is understated"}
                  help:
                    ru: "Да, если есть признаки неверного подсчёта, например учтены не все, у кого нет постоянного заработка. Понижает фактор на один уровень."
                    en: "Yes if there are signs of miscounting, such as leaving out people with no steady earnings. It lowers the factor by one level."
                  optional: true
                  changeable: false
              checks:
                - {when: {s.unemployment.pct: "= 7"}, rulings: [BIK-8]}
              bands:
                list:
                  - {when: {s.unemployment.pct: "<= 2"}, value: leading}
                  - {when: {s.unemployment.pct: "<= 3.5"}, value: strong}
                  - {when: {s.unemployment.pct: "<= 5"}, value: normal}
                  - {when: {s.unemployment.pct: "<= 7"}, value: poor}
                otherwise: weak
                shifts:
                  - {when: s.unemployment.understated, by: -1}

            - id: s.population
              profiles: [city, region]
              label: {ru: "Прирост населения", en: "Population growth"}
              clause: "table 4.17"
              weight: 3
              questions:
                s.population.growth-pct:
                  type: number
                  label: {ru: "Прирост населения за год", en: "Yearly population growth"}
                  help:
                    ru: "Естественный и миграционный прирост вместе. Убыль указывайте со знаком минус."
                    en: "Natural change and migration together. Give a decline with a minus sign."
                  unit: $per-cent
                  range: any
                  borrowable: true
                s.population.emergency:
                  type: yes-no
                  label:
                    ru: "Убыль населения вызвана чрезвычайной ситуацией"
                    en: "An emergency caused the population decline"
                  help:
                    ru: "Да, если причина убыли — авария, пандемия или другое непредвиденное бедствие. При отрицательном приросте повышает фактор на один уровень."
                    en: "Yes if an industrial accident, a pandemic or another unforeseen disaster caused the decline. With negative growth it raises the factor by one level."
                  optional: true
                  changeable: false
              checks:
                - when: {s.population.emergency: true, s.population.growth-pct: ">= 0"}
                  id: s.population.emergency
                  warn:
                    ru: "Население не убывает, поэтому отметка о чрезвычайной ситуации на оценку не влияет."
                    en: "The population is not declining, so the emergency has no effect on the score."
              bands:
                list:
                  - {when: {s.population.growth-pct: ">= 1"}, value: leading}
                  - {when: {s.population.growth-pct: ">= 0.5"}, value: strong}
                  - {when: {s.population.growth-pct: ">= 0"}, value: normal}
                  - {when: {s.population.growth-pct: ">= -0.5"}, value: poor}
                otherwise: weak
                shifts:
                  - {when: {s.population.emergency: true, s.population.growth-pct: "< 0"}, by: 1}

            - id: s.life
              profiles: [city, region]
              label: {ru: "Продолжительность жизни", en: "Length of life"}
              clause: "table 4.18"
              weight: 3
              questions:
                s.life.years:
                  type: number
                  label: {ru: "Средняя продолжительность жизни", en: "Average length of life"}
                  help:
                    ru: "Среднее между показателями мужчин и женщин. Берите фактическую продолжительность жизни, а если статистика её не даёт — ожидаемую."
                    en: "The mean of the figures for men and women. Use the actual length of life, or life expectancy if the statistics lack it."
                  unit: {ru: "лет", en: years}
                  borrowable: true
              checks:
                - {when: {any: [{s.life.years: "= 81"}, {s.life.years: "= 78"}, {s.life.years: "= 74"}]}, rulings: [BIK-8]}
              bands:
                list:
                  - {when: {s.life.years: ">= 81"}, value: leading}
                  - {when: {s.life.years: ">= 78"}, value: strong}
                  - {when: {s.life.years: ">= 74"}, value: normal}
                  - {when: {s.life.years: ">= 70"}, value: poor}
                otherwise: weak

            - id: s.internet
              profiles: [city, region]
              label: {ru: "Доступность и свобода интернета", en: "Internet access and freedom"}
              clause: "table 4.19"
              weight: 3
              questions:
                s.internet.freedom:
                  type: choice
                  label: {ru: "Свобода интернета", en: "Internet freedom"}
                  help:
                    ru: "Статус страны по оценке Freedom House с поправкой на местные особенности."
                    en: "The status that Freedom House gives the country, adjusted for local conditions."
                  options:
                    free: {label: {ru: "Свободный", en: Free}}
                    partly-free: {label: {ru: "Частично свободный", en: "Partly free"}}
                    not-free: {label: {ru: "Несвободный", en: "Not free"}}
                  changeable: false
                  borrowable: true
                s.internet.access-pct:
                  type: number
                  label: {ru: "Доля жителей с доступом в интернет", en: "Share of residents with internet access"}
                  help:
                    ru: "Считается среди жителей в возрасте от шести лет."
                    en: "Counted among residents aged six and over."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
              checks:
                - when:
                    any:
                      - {s.internet.freedom: free, s.internet.access-pct: ">= 80, < 85"}
                      - {s.internet.freedom: partly-free, s.internet.access-pct: ">= 85"}
                  rulings: [BIK-9]
              bands:
                list:
                  - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 95"}, value: leading}
                  - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 90"}, value: strong}
                  - {when: {s.internet.freedom: free, s.internet.access-pct: ">= 85"}, value: normal}
                  - {when: {s.internet.freedom: [free, partly-free], s.internet.access-pct: ">= 80"}, value: poor}
                otherwise: weak

            - id: s.health
              profiles: [city, region]
              label: {ru: "Расходы на здравоохранение", en: "Spending on health care"}
              clause: "table 4.20"
              weight: 3
              questions:
                s.health.budget-pct:
                  type: number
                  label: {ru: "Доля бюджета на здравоохранение", en: "Budget share for health care"}
                  help:
                    ru: "Расходы на здравоохранение в процентах от всего бюджета территории."
                    en: "Spending on health care as a percentage of the whole budget of the territory."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                s.health.usd-per-head:
                  type: number
                  label: {ru: "Расходы на здравоохранение на жителя", en: "Spending on health care per head"}
                  help:
                    ru: "Годовые расходы на здравоохранение из всех источников, не только из бюджета, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
                    en: "Yearly spending on health care from all sources, not the budget alone, divided by the population. Convert to US dollars at the weighted average rate."
                  unit: $dollars-a-year
                  borrowable: true
              checks:
                - when:
                    any:
                      - {s.health.budget-pct: "< 9", s.health.usd-per-head: ">= 2000"}
                      - {s.health.budget-pct: "< 6", s.health.usd-per-head: ">= 1000, < 2000"}
                      - {s.health.budget-pct: "< 3", s.health.usd-per-head: ">= 250, < 1000"}
                  id: s.health.usd-per-head
                  warn:
                    ru: "Такого сочетания доли бюджета и расходов на здравоохранение на жителя в методологии нет, поэтому уровень нормальный. Из-за этого правила рост расходов иногда понижает уровень."
                    en: "The methodology does not list this pair of budget share and spending on health care per head, so the level is normal. Under this rule, spending more can lower the level."
                  rulings: [BIK-10]
              bands:
                list:
                  - {when: {s.health.budget-pct: ">= 9", s.health.usd-per-head: ">= 2000"}, value: leading}
                  - {when: {s.health.budget-pct: ">= 6", s.health.usd-per-head: ">= 1000, < 2000"}, value: strong}
                  - {when: {s.health.budget-pct: ">= 3", s.health.usd-per-head: ">= 250, < 1000"}, value: normal}
                  - {when: {s.health.usd-per-head: ">= 50, < 250"}, value: poor}
                  - {when: {s.health.usd-per-head: ">= 250"}, value: normal, rulings: [BIK-10]}
                otherwise: weak

            - id: s.education
              profiles: [city, region]
              label: {ru: "Расходы на образование", en: "Spending on education"}
              clause: "table 4.21"
              weight: 3
              questions:
                s.education.budget-pct:
                  type: number
                  label: {ru: "Доля бюджета на образование", en: "Budget share for education"}
                  help:
                    ru: "Расходы на образование в процентах от всего бюджета территории."
                    en: "Spending on education as a percentage of the whole budget of the territory."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
                s.education.usd-per-head:
                  type: number
                  label: {ru: "Расходы на образование на жителя", en: "Spending on education per head"}
                  help:
                    ru: "Годовые расходы на образование из всех источников, не только из бюджета, делённые на число жителей. Пересчитывайте в доллары США по средневзвешенному курсу."
                    en: "Yearly spending on education from all sources, not the budget alone, divided by the population. Convert to US dollars at the weighted average rate."
                  unit: $dollars-a-year
                  borrowable: true
              checks:
                - when:
                    any:
                      - {s.education.budget-pct: "< 5", s.education.usd-per-head: ">= 1500"}
                      - {s.education.budget-pct: "< 4", s.education.usd-per-head: ">= 700, < 1500"}
                      - {s.education.budget-pct: "< 3", s.education.usd-per-head: ">= 300, < 700"}
                  id: s.education.usd-per-head
                  warn:
                    ru: "Такого сочетания доли бюджета и расходов на образование на жителя в методологии нет, поэтому уровень нормальный. Из-за этого правила рост расходов иногда понижает уровень."
                    en: "The methodology does not list this pair of budget share and spending on education per head, so the level is normal. Under this rule, spending more can lower the level."
                  rulings: [BIK-10]
              bands:
                list:
                  - {when: {s.education.budget-pct: ">= 5", s.education.usd-per-head: ">= 1500"}, value: leading}
                  - {when: {s.education.budget-pct: ">= 4", s.education.usd-per-head: ">= 700, < 1500"}, value: strong}
                  - {when: {s.education.budget-pct: ">= 3", s.education.usd-per-head: ">= 300, < 700"}, value: normal}
                  - {when: {s.education.usd-per-head: ">= 50, < 300"}, value: poor}
                  - {when: {s.education.usd-per-head: ">= 300"}, value: normal, rulings: [BIK-10]}
                otherwise: weak

            - id: s.degrees
              profiles: [city, region]
              label: {ru: "Высшее образование", en: "Higher education"}
              clause: "table 4.22"
              weight: 3
              questions:
                s.degrees.pct:
                  type: number
                  label: {ru: "Доля жителей с высшим образованием", en: "Share of residents with a degree"}
                  help:
                    ru: "Считается среди жителей в возрасте от 25 лет."
                    en: "Counted among residents aged 25 and over."
                  unit: $per-cent
                  range: "0..100"
                  borrowable: true
              bands:
                list:
                  - {when: {s.degrees.pct: ">= 50"}, value: leading}
                  - {when: {s.degrees.pct: ">= 40"}, value: strong}
                  - {when: {s.degrees.pct: ">= 30"}, value: normal}
                  - {when: {s.degrees.pct: ">= 20"}, value: poor}
                otherwise: weak

            - id: s.crime
              profiles: [city, region]
              label: {ru: "Преступность", en: Crime}
              clause: "table 4.23"
              weight: 3
              questions:
                s.crime.index:
                  type: number
                  label: {ru: "Индекс насильственных преступлений", en: "Violent crime index"}
                  help:
                    ru: "Показатель Violent Crime Rate для страны по данным World Population Review. Его можно уточнить для города или региона по национальной статистике."
                    en: "The Violent Crime Rate of the country according to World Population Review. It may be adjusted to the city or region from national statistics."
                  borrowable: true
              checks:
                - {when: {any: [{s.crime.index: "= 2.8"}, {s.crime.index: "= 6.2"}, {s.crime.index: "= 9.5"}, {s.crime.index: "= 13.5"}]}, rulings: [BIK-8]}
              bands:
                list:
                  - {when: {s.crime.index: "< 2.8"}, value: leading}
                  - {when: {s.crime.index: "< 6.2"}, value: strong}
                  - {when: {s.crime.index: "< 9.5"}, value: normal}
                  - {when: {s.crime.index: "< 13.5"}, value: poor}
                otherwise: weak

            - id: s.rights
              profiles: [city, region]
              label: {ru: "Права человека", en: "Human rights"}
              clause: "table 4.24"
              weight: 3
              questions:
                s.rights.index:
                  type: number
                  label:
                    ru: "Индекс политических и гражданских свобод"
                    en: "Index of political and civil liberties"
                  help:
                    ru: "Оценка страны от 0 до 100 по данным Freedom House с поправкой на местные особенности."
                    en: "The score from 0 to 100 that Freedom House gives the country, adjusted for local conditions."
                  range: "0..100"
                  changeable: false
                  borrowable: true
              bands:
                list:
                  - {when: {s.rights.index: ">= 85"}, value: leading}
                  - {when: {s.rights.index: ">= 71"}, value: strong}
                  - {when: {s.rights.index: ">= 61"}, value: normal}
                  - {when: {s.rights.index: ">= 35"}, value: poor}
                otherwise: weak

      - id: G
        label: {ru: "Управление", en: Governance}
        clause: {by-profile: {"city, region": "table 2.3", other: "table 2.2"}}
        mean:
          total: {by-profile: {industrial: 33, "non-polluting, office": 38, financial: 40, "city, region": 30}}
          of:
            - id: g.reputation
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Деловая репутация", en: "Business reputation"}
              clause: "tables 3.27, 3.28"
              weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 8}}
              questions:
                g.reputation.no-corruption:
                  type: yes-no
                  label:
                    ru: "Не было коррупционных скандалов и хищений"
                    en: "No corruption scandals or embezzlement"
                  help:
                    ru: "Да, если публично не известно о коррупции, хищениях или выводе средств владельцами либо руководством."
                    en: "Yes if nothing is publicly known of corruption, theft or asset stripping by the owners or leaders."
                  changeable: false
                g.reputation.no-arrears:
                  type: yes-no
                  label: {ru: "Не было просрочек перед бюджетом", en: "No arrears to the state"}
                  help:
                    ru: "Да, если за последние три года платежи в бюджет и государственные фонды не задерживались дольше десяти календарных дней."
                    en: "Yes if no payment to the budget or state funds was over ten calendar days late in the last three years."
                  changeable: false
                g.reputation.no-prosecution:
                  type: yes-no
                  label: {ru: "Не было уголовного преследования", en: "No criminal prosecution"}
                  help:
                    ru: "Да, если за три года не сообщалось о розыске, аресте (в том числе домашнем) или подписке о невыезде владельцев, руководителей или сотрудников, которых публично связывают с компанией."
                    en: "Yes if in three years no owner, leader or employee publicly identified with the company was reported as wanted, in custody, under house arrest or under a travel ban."
                  changeable: false
                g.reputation.no-investigations:
                  type: yes-no
                  label: {ru: "Не было обысков и следственных действий", en: "No searches or investigations"}
                  help:
                    ru: "Да, если за три года не сообщалось об обысках, выемках и других следственных действиях в отношении компании."
                    en: "Yes if no search, seizure or other investigative step against the company was reported in three years."
                  changeable: false
                g.reputation.no-litigation:
                  type: yes-no
                  label:
                    ru: "Нет арестов имущества и крупных судебных споров"
                    en: "No asset seizures or major lawsuits"
                  help:
                    ru: "Да, если внутри страны нет исполнительных производств об аресте имущества компании или владельцев либо нет незавершённых существенных судебных дел."
                    en: "Yes if there are no domestic proceedings to seize assets of the company or its owners, or no material court cases are pending."
                g.reputation.no-owner-conflicts:
                  type: yes-no
                  label: {ru: "Нет конфликтов между владельцами", en: "No conflicts among owners"}
                  help:
                    ru: "Да, если публично не известно о спорах владельцев, способных навредить компании."
                    en: "Yes if no dispute among the owners that could hurt the company is publicly known."
                g.reputation.no-adverse-audit:
                  type: yes-no
                  label: {ru: "Не было отрицательных заключений аудитора", en: "No adverse audit opinion"}
                  help:
                    ru: "Да, если не известно, чтобы аудитор давал отрицательное заключение или отказывался выразить мнение."
                    en: "Yes if no auditor is known to have given an adverse opinion or declined to give one."
                  changeable: false
                g.reputation.no-bad-press:
                  type: yes-no
                  label: {ru: "Нет порочащих публикаций в СМИ", en: "No damaging press"}
                  help:
                    ru: "Да, если в СМИ нет иных материалов, способных подорвать репутацию и положение компании на рынке."
                    en: "Yes if the media carry nothing else that could undermine the name and market position of the company."
                  changeable: false
                g.reputation.no-frequent-changes:
                  type: yes-no
                  label:
                    ru: "Владельцы и руководство не менялись часто"
                    en: "No frequent change of owners or leaders"
                  help:
                    ru: "Да, если за последние три года они сменились не больше одного раза."
                    en: "Yes if they changed no more than once in the last three years."
                  changeable: false
                g.reputation.no-violations:
                  type: yes-no
                  label: {ru: "Нет признаков нарушения закона", en: "No signs of breaking the law"}
                  help:
                    ru: "Да, если нет причин подозревать компанию в нарушении законов или правил её рынка; в её пользу говорит и собственный этический кодекс."
                    en: "Yes if there is no reason to suspect the company of breaking laws or the rules of its market; its own code of ethics speaks in its favour."
              checklist:
                items:
                  - {when: g.reputation.no-corruption, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-arrears, points: 1, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-prosecution, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-investigations, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-litigation, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-owner-conflicts, points: 1, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-adverse-audit, points: 1, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-bad-press, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-frequent-changes, points: 2, otherwise: 1, rulings: [BIK-4]}
                  - {when: g.reputation.no-violations, points: 2, otherwise: 1, rulings: [BIK-4]}
                sums:
                  - {min: 17, value: leading}
                  - {min: 15, value: strong}
                  - {min: 13, value: normal}
                  - {min: 11, value: poor}
                otherwise: weak

            - id: g.strategy
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Стратегия развития", en: "Development strategy"}
              clause: "tables 3.29, 3.30"
              weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 9}}
              questions:
                g.strategy.document:
                  type: yes-no
                  label:
                    ru: "Стратегия развития оформлена отдельным документом"
                    en: "Development strategy is a separate document"
                  help:
                    ru: "Да, если в документе есть продуманные меры, отвечающие рынку и улучшающие финансы компании, и ясные показатели для контроля каждой цели."
                    en: "Yes if the document has well-considered measures that suit the market and improve the finances of the company, and clear indicators to track each goal."
                g.strategy.stable:
                  type: yes-no
                  label: {ru: "Стратегия развития меняется редко", en: "Development strategy seldom changes"}
                  help:
                    ru: "Да, если ни в одном из трёх последних календарных лет стратегию не правили больше двух раз. Правки из-за внешних обстоятельств тоже считаются."
                    en: "Yes if the strategy was amended no more than twice in each of the last three calendar years. Amendments forced by outside events count too."
                g.strategy.targets-met:
                  type: yes-no
                  label: {ru: "Годовые цели стратегии выполняются", en: "Yearly targets of the strategy are met"}
                  help:
                    ru: "Да, если в каждом из трёх последних календарных лет достигнуто свыше 80% годовых показателей стратегии."
                    en: "Yes if over 80% of the yearly indicators of the strategy were reached in each of the last three calendar years."
                g.strategy.sustainable:
                  type: yes-no
                  label:
                    ru: "Стратегия развития согласована с ЦУР"
                    en: "Development strategy agrees with the SDGs"
                  help:
                    ru: "Да, если стратегия целиком согласуется с Целями устойчивого развития ООН (ЦУР). Компании засчитывается и отдельная стратегия устойчивого развития."
                    en: "Yes if the strategy is wholly in line with the UN Sustainable Development Goals (SDGs). A company may show this in a separate sustainability strategy."
              checklist:
                items:
                  - {when: g.strategy.document, points: 3}
                  - {when: g.strategy.stable, points: 2}
                  - {when: g.strategy.targets-met, points: 2}
                  - {when: g.strategy.sustainable, points: 2}
                sums: $sums-of-9
                otherwise: weak

            - id: g.board
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Совет директоров и руководство", en: "Board and executives"}
              clause: "tables 3.31, 3.32"
              weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 8}}
              questions:
                g.board.pursues-goals:
                  type: yes-no
                  label:
                    ru: "Совет и руководство добиваются целей устойчивого развития"
                    en: "Board and executives pursue sustainability goals"
                  help:
                    ru: "Да, если они на деле проводят эти цели в жизнь, а решения готовят и женщины, и мужчины."
                    en: "Yes if they put these goals into practice, and both women and men take part in the decisions."
                g.board.stable:
                  type: yes-no
                  label: {ru: "Состав руководства стабилен", en: "The leadership is stable"}
                  help:
                    ru: "Да, если состав меняется не чаще раза за календарный год, без ущерба работе и развитию, и в нём есть женщины и мужчины."
                    en: "Yes if it changes at most once a calendar year, with no harm to operations or growth, and includes both women and men."
                g.board.reputable:
                  type: yes-no
                  label:
                    ru: "Руководство компетентно и с чистой репутацией"
                    en: "Leaders are competent and reputable"
                  help:
                    ru: "Да, если ничто не порочит руководителей и владельцев, а квалификация совета или руководства высока."
                    en: "Yes if nothing discredits the leaders and owners, and the board or executives are highly competent."
                g.board.pay-linked:
                  type: yes-no
                  label:
                    ru: "Вознаграждение руководства зависит от результатов"
                    en: "Executive pay depends on results"
                  help:
                    ru: "Да, если основная часть вознаграждения напрямую привязана к результатам компании."
                    en: "Yes if most of their pay is tied directly to the results of the company."
                g.board.no-interference:
                  type: yes-no
                  label: {ru: "Владельцы не превышали полномочий", en: "Owners have not overstepped their powers"}
                  help:
                    ru: "Да, если за три последних календарных года такое вмешательство не вредило ни другим владельцам, ни финансам компании."
                    en: "Yes if no such interference hurt other owners or the finances of the company in the last three calendar years."
                  changeable: false
              checks:
                - when: {g.board.reputable: true, g.reputation.no-corruption: false}
                  id: g.board.reputable
                  warn:
                    ru: "Репутация руководства названа чистой, хотя известны коррупционные скандалы или хищения. Проверьте оба ответа."
                    en: "The leaders are called reputable, yet corruption or embezzlement is known. Check both answers."
              checklist:
                items:
                  - {when: g.board.pursues-goals, points: 3}
                  - {when: g.board.stable, points: 2}
                  - {when: g.board.reputable, points: 3}
                  - {when: g.board.pay-linked, points: 2}
                  - {when: g.board.no-interference, points: 1}
                sums: $sums-of-11
                otherwise: weak
                gaps: {10: BIK-3}

            - id: g.risk
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Управление рисками", en: "Risk management"}
              clause: "tables 3.33, 3.34"
              weight: {by-profile: {industrial: 7, "non-polluting, office": 8, financial: 9}}
              questions:
                g.risk.policy:
                  type: yes-no
                  label: {ru: "Есть политика управления рисками", en: "Has a risk management policy"}
                  help:
                    ru: "Да, если есть и отдельный проработанный документ об управлении рисками, и письменные правила против коррупции и взяток."
                    en: "Yes if there are both a separate, thorough document on managing risk and written rules against corruption and bribery."
                g.risk.unit:
                  type: yes-no
                  label: {ru: "Есть подразделение по рискам", en: "Has a risk unit"}
                  help:
                    ru: "Да, если рисками занимается отдельное подразделение с квалифицированными сотрудниками и приняты письменные правила против коррупции и взяток."
                    en: "Yes if a separate unit with qualified staff manages risk, and there are written rules against corruption and bribery."
                g.risk.reporting:
                  type: yes-no
                  label: {ru: "Ежегодно готовится отчёт о рисках", en: "Risks are reported every year"}
                  help:
                    ru: "Да, если хотя бы раз за календарный год составляется отчёт, пусть и внутренний, о нынешних и возможных рисках и мерах против них."
                    en: "Yes if a report, even an internal one, on present and possible risks and the measures against them is made at least once a calendar year."
                g.risk.information-security:
                  type: yes-no
                  label: {ru: "Информация надёжно защищена", en: "Information is kept secure"}
                  help:
                    ru: "Да, если защита обеспечена ресурсами и работает, а за три последних календарных года не сообщалось об утечках или краже данных компании, сотрудников и клиентов."
                    en: "Yes if security is resourced and effective, and no leak or theft of company, staff or customer data was reported in the last three calendar years."
                g.risk.supply-chain:
                  type: yes-no
                  label: {ru: "Цепочка поставок устойчива", en: "The supply chain is sustainable"}
                  help:
                    ru: "Да, если компания управляет экологическими, социальными и экономическими последствиями на всём жизненном цикле продукта и выбирает ответственных поставщиков."
                    en: "Yes if the company manages environmental, social and economic effects over the whole life of its product and chooses responsible suppliers."
              checklist:
                items:
                  - {when: g.risk.policy, points: 3}
                  - {when: g.risk.unit, points: 2}
                  - {when: g.risk.reporting, points: 2}
                  - {when: g.risk.information-security, points: 2}
                  - {when: g.risk.supply-chain, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: g.transparency
              profiles: [industrial, non-polluting, office, financial]
              label: {ru: "Прозрачность бизнеса", en: "Business transparency"}
              clause: "tables 3.35, 3.36"
              weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 6}}
              questions:
                g.transparency.consistent:
                  type: yes-no
                  label:
                    ru: "Заявления об устойчивом развитии не расходятся с делами"
                    en: "Sustainability claims match the facts"
                  help:
                    ru: "Да, если стратегия и публичные обещания подтверждаются действиями компании, беседами с сотрудниками и другими источниками."
                    en: "Yes if the strategy and public promises are borne out by what the company does, by staff interviews and by other sources."
                g.transparency.assessed:
                  type: yes-no
                  label:
                    ru: "Работа по устойчивому развитию проходит оценку"
                    en: "Sustainability work is assessed"
                  help:
                    ru: "Да, если проводится внешний аудит или самооценка и итоги оформлены документально."
                    en: "Yes if there is an outside audit or a self-assessment, with its findings on record."
                g.transparency.esg-reports:
                  type: yes-no
                  label:
                    ru: "Ежегодно публикуется экологический и социальный отчёт"
                    en: "Publishes a yearly environmental and social report"
                  help:
                    ru: "Да, если такой отчёт выходит хотя бы раз за календарный год."
                    en: "Yes if such a report comes out at least once a calendar year."
                g.transparency.accounts:
                  type: yes-no
                  label: {ru: "Публикуется финансовая отчётность", en: "Publishes financial statements"}
                  help:
                    ru: "Да, если выходит годовая отчётность с аудитом. Если закон не требует аудита или публикации, достаточно регулярной отчётности без аудита."
                    en: "Yes if audited annual statements are published. Where the law requires no audit or publication, regular unaudited ones are enough."
                g.transparency.other-disclosure:
                  type: yes-no
                  label: {ru: "Раскрываются другие важные сведения", en: "Discloses other material facts"}
                  help:
                    ru: "Да, если публикуются, например, аффилированные лица, конечные владельцы, крупные перемены в структуре и стратегии."
                    en: "Yes if it publishes, for example, affiliates, ultimate owners and major changes of structure or strategy."
                g.transparency.open-access:
                  type: yes-no
                  label: {ru: "Отчётность легко найти на сайте", en: "Reports are easy to find on the website"}
                  help:
                    ru: "Да, если отчёты открыты без регистрации и находятся поиском по сайту или не дальше трёх переходов от главной страницы."
                    en: "Yes if reports need no sign-up and are found by the site search or within three clicks of the home page."
              checks:
                - when: {g.transparency.open-access: true, g.transparency.esg-reports: false, g.transparency.accounts: false}
                  id: g.transparency.open-access
                  warn:
                    ru: "Отчётность названа доступной, но ни финансовые, ни экологические и социальные отчёты не публикуются. Проверьте ответы."
                    en: "Reports are said to be easy to find, yet neither financial nor environmental and social ones are published. Check the answers."
              checklist:
                items:
                  - {when: g.transparency.consistent, points: 3}
                  - {when: g.transparency.assessed, points: 2}
                  - {when: g.transparency.esg-reports, points: 2}
                  - {when: g.transparency.accounts, points: 2}
                  - {when: g.transparency.other-disclosure, points: 2}
                  - {when: g.transparency.open-access, points: 2}
                sums: $sums-of-13
                otherwise: weak

            - id: g.income
              profiles: [city, region]
              label: {ru: "Рост доходов жителей", en: "Income growth"}
              clause: "table 4.25"
              weight: 5
              questions:
                g.income.growth-pct:
                  type: number
                  label: {ru: "Рост реальных доходов за три года", en: "Real income growth over three years"}
                  help:
                    ru: "Изменение средних денежных доходов за три последних календарных года к базисному году, после налогов и обязательных платежей и с поправкой на инфляцию. Снижение указывайте со знаком минус."
                    en: "The change in average money income over the last three calendar years against the base year, after tax and compulsory payments and net of inflation. Give a fall with a minus sign."
                  unit: $per-cent
                  range: any
              checks:
                - {when: {g.income.growth-pct: "= -1"}, rulings: [BIK-8]}
              bands:
                list:
                  - {when: {g.income.growth-pct: "> 10"}, value: leading}
                  - {when: {g.income.growth-pct: "> 5"}, value: strong}
                  - {when: {g.income.growth-pct: "> 1"}, value: normal}
                  - {when: {g.income.growth-pct: ">= -1"}, value: poor}
                otherwise: weak

            - id: g.investment
              profiles: [city, region]
              label: {ru: "Инвестиционная привлекательность", en: "Appeal to investors"}
              clause: "tables 4.26, 4.27"
              weight: 5
              questions:
                g.investment.investment-growing:
                  type: yes-no
                  label: {ru: "Инвестиции растут", en: "Investment is growing"}
                  help:
                    ru: "Да, если общий объём инвестиций в территорию устойчиво рос на протяжении трёх последних календарных лет."
                    en: "Yes if total investment in the territory has grown steadily over the last three calendar years."
                  borrowable: true
                g.investment.businesses-growing:
                  type: yes-no
                  label: {ru: "Число предприятий растёт", en: "The number of businesses is growing"}
                  help:
                    ru: "Да, если число зарегистрированных предприятий и предпринимателей устойчиво росло на протяжении трёх последних календарных лет."
                    en: "Yes if the number of registered businesses has grown steadily over the last three calendar years."
                  borrowable: true
                g.investment.product-growing:
                  type: yes-no
                  label: {ru: "Валовой продукт растёт", en: "Gross product is growing"}
                  help:
                    ru: "Да, если валовой продукт города или региона устойчиво рос на протяжении трёх последних календарных лет."
                    en: "Yes if the gross product of the city or region has grown steadily over the last three calendar years."
                  borrowable: true
                g.investment.investor-protection:
                  type: yes-no
                  label: {ru: "Права инвесторов хорошо защищены", en: "Investors are well protected"}
                  help:
                    ru: "Да, если, по суждению аналитика, защита прав инвесторов на территории находится на высоком уровне."
                    en: "Yes if the analyst judges that the rights of investors are strongly protected in the territory."
                  borrowable: true
                g.investment.special-zones:
                  type: yes-no
                  label: {ru: "Особые экономические зоны развиваются", en: "Special economic zones are growing"}
                  help:
                    ru: "Да, если есть зоны с льготами для бизнеса и число их резидентов устойчиво росло на протяжении трёх последних календарных лет."
                    en: "Yes if there are zones with benefits for business and the number of their residents has grown steadily over the last three calendar years."
                  borrowable: true
              checklist:
                items:
                  - {when: g.investment.investment-growing, points: 3}
                  - {when: g.investment.businesses-growing, points: 2}
                  - {when: g.investment.product-growing, points: 2}
                  - {when: g.investment.investor-protection, points: 2}
                  - {when: g.investment.special-zones, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: g.strategy
              profiles: [city, region]
              label: {ru: "Стратегия социально-экономического развития", en: "Social and economic strategy"}
              clause: "tables 4.28, 4.29"
              weight: 5
              questions:
                g.strategy.document:
                  type: yes-no
                  label:
                    ru: "Стратегия развития оформлена отдельным документом"
                    en: "Development strategy is a separate document"
                  help:
                    ru: "Да, если в документе есть продуманные меры, отвечающие мировым тенденциям и укрепляющие экономику территории, и ясные показатели для контроля каждой цели."
                    en: "Yes if the document has well-considered measures that follow world trends and strengthen the local economy, and clear indicators to track each goal."
                g.strategy.stable:
                  type: yes-no
                  label: {ru: "Стратегия развития меняется редко", en: "Development strategy seldom changes"}
                  help:
                    ru: "Да, если ни в одном из трёх последних календарных лет стратегию не правили больше двух раз. Правки из-за внешних обстоятельств тоже считаются."
                    en: "Yes if the strategy was amended no more than twice in each of the last three calendar years. Amendments forced by outside events count too."
                g.strategy.targets-met:
                  type: yes-no
                  label: {ru: "Годовые цели стратегии выполняются", en: "Yearly targets of the strategy are met"}
                  help:
                    ru: "Да, если в каждом из трёх последних календарных лет достигнуто свыше 80% годовых показателей стратегии."
                    en: "Yes if over 80% of the yearly indicators of the strategy were reached in each of the last three calendar years."
                g.strategy.sustainable:
                  type: yes-no
                  label:
                    ru: "Стратегия развития согласована с ЦУР"
                    en: "Development strategy agrees with the SDGs"
                  help:
                    ru: "Да, если стратегия целиком согласуется с Целями устойчивого развития ООН (ЦУР). Компании засчитывается и отдельная стратегия устойчивого развития."
                    en: "Yes if the strategy is wholly in line with the UN Sustainable Development Goals (SDGs). A company may show this in a separate sustainability strategy."
              checklist:
                items:
                  - {when: g.strategy.document, points: 3}
                  - {when: g.strategy.stable, points: 2}
                  - {when: g.strategy.targets-met, points: 2}
                  - {when: g.strategy.sustainable, points: 2}
                sums: $sums-of-9
                otherwise: weak

            - id: g.budget
              profiles: [city, region]
              label: {ru: "Управление бюджетом", en: "Budget management"}
              clause: "tables 4.30, 4.31"
              weight: 5
              questions:
                g.budget.revenue-on-plan:
                  type: yes-no
                  label: {ru: "Доходы бюджета близки к плану", en: "Budget revenue is close to plan"}
                  help:
                    ru: "Да, если доходы отклонялись от плана в любую сторону не больше чем на 10% на протяжении трёх последних календарных лет."
                    en: "Yes if revenue has stayed within 10% of plan either way over the last three calendar years."
                  borrowable: true
                g.budget.spending-on-plan:
                  type: yes-no
                  label: {ru: "Расходы бюджета близки к плану", en: "Budget spending is close to plan"}
                  help:
                    ru: "Да, если расходы превышали план не больше чем на 10% (при чрезвычайных событиях и внешних шоках — на 30%) на протяжении трёх последних календарных лет."
                    en: "Yes if spending has exceeded plan by at most 10% (30% in an emergency or outside shock) over the last three calendar years."
                  borrowable: true
                g.budget.efficiency:
                  type: yes-no
                  label:
                    ru: "Бюджет расходуется всё эффективнее"
                    en: "The budget is spent ever more efficiently"
                  help:
                    ru: "Да, если за три последних календарных года отдача от бюджетных денег заметно выросла, например благодаря лучшим закупкам, сокращению аппарата или цифровизации."
                    en: "Yes if public money has gone markedly further over the last three calendar years, for example through better procurement, a leaner staff or IT."
                  borrowable: true
                g.budget.no-scandals:
                  type: yes-no
                  label: {ru: "Не было бюджетных скандалов", en: "No budget scandals"}
                  help:
                    ru: "Да, если за три последних календарных года не было коррупционных скандалов, незаконных трат и нарушений тендерных или бюджетных правил."
                    en: "Yes if the last three calendar years saw no corruption scandal, unlawful spending or breach of tender or budget rules."
                  changeable: false
                  borrowable: true
                g.budget.revenue-steady:
                  type: yes-no
                  label: {ru: "Доходы бюджета не падают", en: "Budget revenue is holding up"}
                  help:
                    ru: "Да, если за три последних календарных года общие доходы выросли или снизились не больше чем на 0,5%."
                    en: "Yes if total revenue rose, or fell by at most 0.5%, over the last three calendar years."
                  borrowable: true
              checklist:
                items:
                  - {when: g.budget.revenue-on-plan, points: 3}
                  - {when: g.budget.spending-on-plan, points: 2}
                  - {when: g.budget.efficiency, points: 2}
                  - {when: g.budget.no-scandals, points: 2}
                  - {when: g.budget.revenue-steady, points: 2}
                sums: $sums-of-11
                otherwise: weak

            - id: g.administration
              profiles: [city, region]
              label:
                ru: "Расходы на управление и поддержку малого бизнеса"
                en: "Spending on administration and small business"
              clause: "tables 4.32, 4.33"
              weight: 5
              questions:
                g.administration.sme-support:
                  type: yes-no
                  label:
                    ru: "Поддерживается устойчивое развитие малого и среднего бизнеса"
                    en: "Supports sustainable small and medium business"
                  help:
                    ru: "Да, если последние три года власти дают или привлекают деньги на такие программы: включение в цепочки поставок, новые рабочие места, помощь местным рынкам и поставщикам."
                    en: "Yes if for the last three years the authorities have given or raised money for such programmes: joining supply chains, creating jobs, helping local markets and suppliers."
                  borrowable: true
                g.administration.share-within-15:
                  type: yes-no
                  label:
                    ru: "На управление уходит не больше 15% бюджета"
                    en: "Administration takes at most 15% of the budget"
                  help:
                    ru: "Да, если доля государственного и местного управления (или сопоставимой статьи) в расходах бюджета оставалась в пределах 15% на протяжении трёх последних календарных лет."
                    en: "Yes if state and local administration (or a comparable item) has stayed within 15% of budget spending over the last three calendar years."
                  borrowable: true
                g.administration.growth-in-line:
                  type: yes-no
                  label:
                    ru: "Расходы на управление растут не быстрее бюджета"
                    en: "Administration costs grow in line with the budget"
                  help:
                    ru: "Да, если за три последних календарных года их прирост в среднем опережал прирост всех расходов не больше чем на один процентный пункт."
                    en: "Yes if over the last three calendar years their growth outran that of all spending by at most one percentage point on average."
                  borrowable: true
                g.administration.sustainability-item:
                  type: yes-no
                  label:
                    ru: "В бюджете есть статья на управление устойчивым развитием"
                    en: "The budget has an item for managing sustainability"
                  help:
                    ru: "Да, если среди расходов на управление есть статья, которую можно отнести к управлению устойчивым развитием."
                    en: "Yes if administration costs include an item that can be read as managing sustainable development."
                  borrowable: true
                g.administration.no-waste:
                  type: yes-no
                  label: {ru: "Нет лишних трат на управление", en: "No wasteful spending on administration"}
                  help:
                    ru: "Да, если сейчас ничто не указывает на неэффективные или ненужные расходы на управление."
                    en: "Yes if nothing now points to inefficient or needless spending on administration."
                  borrowable: true
              checklist:
                items:
                  - {when: g.administration.sme-support, points: 3}
                  - {when: g.administration.share-within-15, points: 2}
                  - {when: g.administration.growth-in-line, points: 2}
                  - {when: g.administration.sustainability-item, points: 2}
                  - {when: g.administration.no-waste, points: 2}
                sums: $strict-sums-of-11
                otherwise: weak

            - id: g.transparency
              profiles: [city, region]
              label: {ru: "Открытость власти", en: "Openness of government"}
              clause: "tables 4.34, 4.35"
              weight: 5
              questions:
                g.transparency.open-government:
                  type: yes-no
                  label: {ru: "Органы власти работают открыто", en: "The authorities work openly"}
                  help:
                    ru: "Да, если открытость высока: руководящие вакансии публикуются и замещаются по конкурсу, доходы и имущество руководителей раскрываются."
                    en: "Yes if openness is high: senior posts are advertised and filled by competition, and senior officials disclose their income and property."
                  borrowable: true
                g.transparency.esg-reports:
                  type: yes-no
                  label:
                    ru: "Ежегодно публикуется экологический и социальный отчёт"
                    en: "Publishes a yearly environmental and social report"
                  help:
                    ru: "Да, если такой отчёт выходит хотя бы раз за календарный год и доступен всем."
                    en: "Yes if such a report comes out at least once a calendar year and is open to all."
                  borrowable: true
                g.transparency.budget-process:
                  type: yes-no
                  label: {ru: "Бюджетный процесс прозрачен", en: "The budget process is transparent"}
                  help:
                    ru: "Да, если сведения о рассмотрении, принятии и исполнении бюджета публикуются постоянно."
                    en: "Yes if the debate, adoption and execution of the budget are regularly published."
                  borrowable: true
                g.transparency.other-disclosure:
                  type: yes-no
                  label: {ru: "Раскрываются другие важные сведения", en: "Discloses other material facts"}
                  help:
                    ru: "Да, если публикуются, например, предстоящие кадровые перемены и меры против коррупции."
                    en: "Yes if it publishes, for example, coming changes of personnel and measures against corruption."
                  borrowable: true
                g.transparency.consistent:
                  type: yes-no
                  label:
                    ru: "Заявления об устойчивом развитии не расходятся с делами"
                    en: "Sustainability claims match the facts"
                  help:
                    ru: "Да, если стратегия и публичные обещания подтверждаются действиями властей и доступными источниками."
                    en: "Yes if the strategy and public promises are borne out by what the authorities do and by available sources."
                  borrowable: true
                g.transparency.procurement:
                  type: yes-no
                  label: {ru: "Закупки прозрачны и ответственны", en: "Procurement is open and responsible"}
                  help:
                    ru: "Да, если отчёты о государственных закупках открыты, а сами закупки сводят к минимуму вред природе и не вредят обществу и экономике."
                    en: "Yes if reports on public procurement are open, and purchases keep harm to nature at a minimum and do none to society or the economy."
                  borrowable: true
              checklist:
                items:
                  - {when: g.transparency.open-government, points: 3}
                  - {when: g.transparency.esg-reports, points: 2}
                  - {when: g.transparency.budget-process, points: 2}
                  - {when: g.transparency.other-disclosure, points: 2}
                  - {when: g.transparency.consistent, points: 2}
                  - {when: g.transparency.procurement, points: 2}
                sums: $sums-of-13
                otherwise: weak

grading:
  - id: corrections
    label: {ru: "Поправки", en: Corrections}
    clause: {ru: "разд. «Корректирующие факторы»", en: "section on correcting factors"}
    rulings: [BIK-11]
    questions:
      correction.harmful-products:
        type: adjustment
        label: {ru: "Поправка за вредную продукцию", en: "Correction for harmful products"}
        help:
          ru: "−1,5, если объект производит или продаёт наркотические вещества не для медицины, алкоголь крепче 1,5%, табак, электронные сигареты или оружие (кроме товаров двойного назначения); −0,8, если помогает этому косвенно, например как партнёр. Допустимы и промежуточные значения."
          en: "−1.5 if the subject makes or sells non-medical addictive drugs, alcohol over 1.5%, tobacco, e-cigarettes or arms (dual-use goods aside); −0.8 if it helps indirectly, for example as a partner. Values in between are allowed."
        unit: $grades
        range: "-1.5..0"
      correction.sustainability-body:
        type: adjustment
        label:
          ru: "Поправка за орган по устойчивому развитию"
          en: "Correction for a sustainability body"
        help:
          ru: "До +0,8, если за устойчивое развитие отвечают определённые руководитель и орган и взяты весомые публичные обязательства с задачами и сроками, например по ЦУР, Глобальному договору ООН или Парижскому соглашению."
          en: "Up to +0.8 if a named officer and body answer for sustainability and have made weighty public commitments with tasks and dates, for example under the SDGs, the UN Global Compact or the Paris Agreement."
        unit: $grades
        range: "0..0.8"
      correction.environmental:
        type: adjustment
        label: {ru: "Поправка за экологические инциденты", en: "Correction for environmental incidents"}
        help:
          ru: "За три последних календарных года, включая действия и бездействие подконтрольных организаций и подрядчиков: −1,5, если инцидент привёл к гибели человека; −0,8 за спорный случай с ущербом природе, получивший широкую огласку или нарушивший закон. Допустимы и промежуточные значения."
          en: "Over the last three calendar years, counting acts and omissions of controlled bodies and contractors: −1.5 if an incident cost a life; −0.8 for a disputed case of damage to nature that caused an outcry or broke the law. Values in between are allowed."
        unit: $grades
        range: "-1.5..0"
      correction.social:
        type: adjustment
        label: {ru: "Поправка за социальные инциденты", en: "Correction for social incidents"}
        help:
          ru: "За три последних календарных года, включая подконтрольные организации и подрядчиков: −1,5 за нарушение прав человека или работников, в том числе дискриминацию, с широкой оглаской или нарушением закона; −0,8, если случай спорный. Допустимы и промежуточные значения."
          en: "Over the last three calendar years, counting controlled bodies and contractors: −1.5 for a breach of human or labour rights, discrimination included, that caused an outcry or broke the law; −0.8 if the case is disputed. Values in between are allowed."
        unit: $grades
        range: "-1.5..0"
      correction.governance:
        type: adjustment
        label: {ru: "Поправка за управленческие инциденты", en: "Correction for governance incidents"}
        help:
          ru: "За три последних календарных года: −1,5 за сомнительные или незаконные операции, агрессивное поведение на рынке, публичные и судебные конфликты, чрезмерно рискованные вложения и иной серьёзный удар по репутации; −0,8, если случай спорный. Допустимы и промежуточные значения."
          en: "Over the last three calendar years: −1.5 for dubious or unlawful dealings, aggressive market conduct, public or legal conflicts, reckless investment or another serious blow to reputation; −0.8 if the case is disputed. Values in between are allowed."
        unit: $grades
        range: "-1.5..0"

  - id: final-modifier
    label: {ru: "Заключительный модификатор", en: "Final modifier"}
    clause: {ru: "разд. «Дополнительный модификатор»", en: "section on the additional modifier"}
    questions:
      modifier:
        type: count
        label: {ru: "Дополнительный модификатор", en: "Additional modifier"}
        help:
          ru: "Сдвиг на ступень вверх (1) или вниз (−1) после поправок. Уместен, если оценки тяготеют к краю диапазона или важное обстоятельство осталось неучтённым: переходный период, мелкая недостоверность данных, перемены в ближайшие 12 месяцев."
          en: "One grade up (1) or down (−1) after the corrections. It suits scores that lean to the edge of their range, or something material left uncounted: a transition, minor misreporting, or changes due within 12 months."
        unit: $grades
        range: "-1..1"
        optional: true
        default: 0
        reason: true

  - id: triggers
    label: {ru: "Тяжёлые события", en: "Grave events"}
    clause: {ru: "разд. «Рейтинговая шкала»", en: "section on the rating scale"}
    questions:
      trigger:
        type: choice
        label: {ru: "Тяжёлое событие", en: "Grave event"}
        help:
          ru: "Событие в год оценки или в два предыдущих календарных года даёт рейтинг C.esg при любом балле. Более давнее ни на что не влияет."
          en: "An event in the year of the assessment or the two calendar years before it gives C.esg whatever the score. An older one changes nothing."
        optional: true
        default: none
        reason: true
        options:
          none:
            label: {ru: "Не было", en: None}
            help:
              ru: "Ни одно из перечисленных событий не произошло."
              en: "None of the listed events took place."
          environmental-damage:
            label: {ru: "Крупный ущерб природе", en: "Major environmental damage"}
            help:
              ru: "Действия или бездействие объекта либо подконтрольной организации нанесли, по оценке экспертов, крупный ущерб природе, даже если виновные ещё не установлены окончательно."
              en: "Acts or omissions of the subject or a body that it controls did what experts judge major damage to nature, even if blame is not yet settled."
          catastrophe:
            label: {ru: "Экологическая или социальная катастрофа", en: "Environmental or social catastrophe"}
            help:
              ru: "Действия или бездействие объекта либо подконтрольной организации привели к тому, что власти признали катастрофой, даже если виновные ещё не установлены окончательно."
              en: "Acts or omissions of the subject or a body that it controls led to what the authorities recognise as a catastrophe, even if blame is not yet settled."
          unrest:
            label: {ru: "Волнения из-за конфликта в руководстве", en: "Unrest from a leadership conflict"}
            help:
              ru: "Раздор между теми, кто управляет объектом, обернулся митингами, забастовками или беспорядками среди сотрудников или жителей."
              en: "A quarrel among those who run the subject led to rallies, strikes or riots among staff or residents."
          income-collapse:
            label:
              ru: "Обвал доходов из-за кризиса управления"
              en: "Income collapse from a management crisis"
            help:
              ru: "Кризис управления нарушил работу, и доходы сотрудников или жителей в долларах США за шесть месяцев упали в среднем больше чем на 20% к докризисным."
              en: "A management crisis disrupted operations, and incomes of staff or residents in US dollars fell by over 20% on average in six months, against the time before it."
          shutdown:
            label: {ru: "Остановка работы дольше 30 дней", en: "Shutdown of over 30 days"}
            help:
              ru: "Из-за действий руководства работа полностью встала больше чем на 30 календарных дней."
              en: "The acts of those in charge stopped all operations for over 30 calendar days."
      trigger.date:
        type: date
        label: {ru: "Дата тяжёлого события", en: "Date of the grave event"}
        help:
          ru: "Нужна, если событие указано. Не может быть позже даты оценки."
          en: "Needed when an event is given. It cannot be later than the date of the assessment."
        required: true
        ignored-when: {trigger: none}
      trigger.remedied:
        type: yes-no
        label: {ru: "Последствия тяжёлого события устранены", en: "The grave event has been remedied"}
        help:
          ru: "Да, если сделано достаточно, чтобы смягчить последствия и не допустить повторения. Тогда вместо C.esg присваивается CC.esg."
          en: "Yes if enough has been done to lessen the effects and prevent a repeat. The grade is then CC.esg in place of C.esg."
        optional: true
        ignored-when: {trigger: none}
