id: infragreen
edition: "2024-03-01"
name:
  ru: "Консолидированный ESG-индикатор по методике ИНФРАГРИН"
  en: "Consolidated ESG indicator under the INFRAGREEN methodology"
publisher: {ru: "ИНФРАГРИН", en: "INFRAGREEN"}
source:
  ru: "Методика расчёта Консолидированного ESG-индикатора ИНФРАГРИН для компаний и организаций от 1 марта 2024 г."
  en: "The method of INFRAGREEN's consolidated ESG indicator for companies and organisations, of 1 March 2024."
caveat:
  ru: "Формулы перевода результатов в баллы — наше допущение: ИНФРАГРИН их не публикует (INF-1)."
  en: "The formulas that turn results into points are assumed by us: INFRAGREEN does not publish them (INF-1)."

rulings:
  INF-1:
    text:
      ru: "Результаты переводятся в 100-балльную шкалу по типам, но формул нет."
      en: "Results are converted to 100 points by type, and no formulas are given."
    decision:
      ru: "Тип 1 — положение на шкале; 2 — равномерно по местам внутри уровня; 3 — середина уровня; 4 — отношение к лучшему значению; 5 — доля списка не выше этого места."
      en: "Type 1: the position on the scale. 2: evenly by place within the tier. 3: the middle of the tier. 4: the ratio to the best value. 5: the share of the list at or below the place."
    assumed: true
  INF-2:
    text:
      ru: "Текст можно понять так, что исключаются лишь не выполнившие оба условия сразу."
      en: "It can be read as excluding only those who fail both conditions."
    decision: {ru: "Для исключения достаточно одного.", en: "Failing either excludes."}
  INF-3:
    text:
      ru: "Группа учитывается по головной компании, но не сказано, какой из двух результатов брать."
      en: "A group counts under its head company, and it is not said which of two results stands."
    decision: {ru: "Запрос отклоняется, и названы оба результата.", en: "The request is refused, and both are named."}

formula:
  clause: sections 3, 4
  group-weights: {1: 1, 2: 0.66, 3: 0.33, 4: 0.11}
  type-weights: {1: 1, 2: 0.8, 3: 0.7, 4: 0.6, 5: 0.25}
  coverage: 0.25
  least-citations: 3

# The fields of a request, as the questionnaire describes them.
fields:
  - id: request
    label: {ru: "Запрос", en: "The request"}
    clause: section 3
    questions:
      base:
        type: choice
        label: {ru: "База источников", en: "Base of sources"}
        help:
          ru: "Готовый перечень источников. Можно указать его, свои источники (sources) или и то и другое."
          en: "A ready list of sources. Give it, your own sources, or both."
        options:
          2023: {label: {ru: "База 2023 года: 23 источника", en: "The 2023 base of 23 sources"}}
      aliases:
        type: text
        label: {ru: "Псевдонимы", en: "Aliases"}
        help:
          ru: "Пары «название или ключ дочерней компании — ключ головной»."
          en: "Pairs of a name or a subsidiary's key, and the head company's key."
  - id: sources
    label: {ru: "Источник (sources)", en: "A source (sources)"}
    clause: section 3
    questions:
      sources.id:
        type: text
        required: true
        label: {ru: "Код источника", en: "Source id"}
        help:
          ru: "Записи с одним кодом объединяются: так источнику из базы добавляют шкалу."
          en: "Entries with one id are merged, which is how a source of the base gets its scale."
      sources.name:
        type: text
        label: {ru: "Название источника", en: "Source name"}
        help: {ru: "Показывается в расчёте.", en: "It is shown in the trace."}
      sources.group:
        type: count
        range: "1..4"
        label: {ru: "Группа источника", en: "Source group"}
        help:
          ru: "1 — охватывает E, S и G; 2 — два фактора; 3 — один; 4 — часть фактора. Нужна источнику не из базы."
          en: "1 covers E, S and G; 2, two of them; 3, one; 4, a part of one. A source outside the base needs it."
      sources.type:
        type: count
        range: "1..5"
        label: {ru: "Тип источника", en: "Source type"}
        help:
          ru: "1 — балл по известной шкале; 2 — место и уровень; 3 — уровень; 4 — показатель без шкалы; 5 — только место. Нужен источнику не из базы."
          en: "1 publishes a score on a known scale; 2, a place and a tier; 3, a tier; 4, a figure with no scale; 5, only a place. A source outside the base needs it."
      sources.min:
        type: number
        range: any
        label: {ru: "Начало шкалы", en: "Bottom of the scale"}
        help: {ru: "Для типов 1–3; по умолчанию 0.", en: "For types 1 to 3; 0 unless given."}
      sources.max:
        type: number
        range: any
        label: {ru: "Конец шкалы", en: "Top of the scale"}
        help: {ru: "Для типов 1–3; больше начала шкалы.", en: "For types 1 to 3; above the bottom of the scale."}
      sources.size:
        type: count
        range: ">= 1"
        label: {ru: "Число мест", en: "Number of places"}
        help:
          ru: "Нужно для типа 5. Для типа 2 ограничивает место, если указано."
          en: "Type 5 needs it. For type 2 it limits the place, if given."
      sources.lowerIsBetter:
        type: yes-no
        label: {ru: "Чем меньше, тем лучше", en: "Lower is better"}
        help: {ru: "Для типа 4.", en: "For type 4."}
      sources.tiers.name:
        type: text
        label: {ru: "Название уровня", en: "Tier name"}
        help: {ru: "Типам 2 и 3 нужен список уровней (tiers).", en: "Types 2 and 3 need a list of tiers."}
      sources.tiers.from:
        type: number
        range: any
        label: {ru: "Нижняя граница уровня", en: "Bottom of the tier"}
        help: {ru: "В пределах шкалы источника.", en: "Within the source's scale."}
      sources.tiers.to:
        type: number
        range: any
        label: {ru: "Верхняя граница уровня", en: "Top of the tier"}
        help:
          ru: "В пределах шкалы источника и не ниже нижней границы."
          en: "Within the source's scale, and not below the bottom of the tier."
  - id: results
    label: {ru: "Результат компании (results)", en: "A company's result (results)"}
    clause: section 4
    questions:
      key:
        type: text
        label: {ru: "Ключ компании", en: "Company key"}
        help:
          ru: "Обычно ИНН. Результат без ключа сопоставляется по названию."
          en: "Normally the INN. A result with no key is matched by its name."
      name:
        type: text
        label: {ru: "Название компании", en: "Company name"}
        help:
          ru: "Регистр, кавычки, пробелы и правовая форма не важны."
          en: "Letter case, quotes, spaces and the legal form do not matter."
      industry:
        type: text
        label: {ru: "Отрасль", en: "Industry"}
        help: {ru: "Берётся первая из указанных для компании.", en: "The first that is given for a company is used."}
      source:
        type: text
        required: true
        label: {ru: "Источник", en: "Source"}
        help:
          ru: "Код источника из базы 2023 года (они перечислены здесь) или из sources."
          en: "The id of a source in the 2023 base, which are listed here, or in sources."
      value:
        type: number
        range: any
        label: {ru: "Значение", en: "Value"}
        help: {ru: "Для типов 1 и 4.", en: "For types 1 and 4."}
      tier:
        type: text
        label: {ru: "Уровень", en: "Tier"}
        help:
          ru: "Для типов 2 и 3: название одного из уровней источника."
          en: "For types 2 and 3: the name of one of the source's tiers."
      place:
        type: count
        range: ">= 1"
        label: {ru: "Место", en: "Place"}
        help: {ru: "Для типов 2 и 5.", en: "For types 2 and 5."}
      points:
        type: number
        range: "0..100"
        label: {ru: "Баллы", en: "Points"}
        help:
          ru: "Готовые баллы вместо значения, уровня и места, для источника любого типа."
          en: "Ready points in place of the value, tier and place, for a source of any type."

# Appendix 1, with its numbers as ids.
bases:
  "2023":
    - id: "1"
      group: 1
      type: 3
      label: {ru: "Индекс «Вектор устойчивого развития»", en: "Sustainable Development Vector index"}
      publisher: {ru: "РСПП", en: "RSPP"}
    - id: "2"
      group: 1
      type: 2
      label: {ru: "ESG Corporate Ranking", en: "ESG Corporate Ranking"}
      publisher: {ru: "RAEX Europe", en: "RAEX Europe"}
    - id: "3"
      group: 1
      type: 1
      label: {ru: "ESG-рэнкинг промышленных компаний", en: "ESG ranking of industrial companies"}
      publisher: {ru: "НРА", en: "NRA"}
    - id: "4"
      group: 1
      type: 1
      label:
        ru: "ESG-рэнкинги потребительских и сервисных компаний"
        en: "ESG rankings of consumer and service companies"
      publisher: {ru: "НРА", en: "NRA"}
    - id: "5"
      group: 1
      type: 3
      label: {ru: "«Лучшие работодатели России»", en: "Russia's Best Employers"}
      publisher: {ru: "Forbes и KPMG", en: "Forbes and KPMG"}
    - id: "6"
      group: 1
      type: 2
      label: {ru: "Рэнкинг зелёных брендов", en: "Ranking of green brands"}
      publisher: {ru: "Лига зелёных брендов", en: "the League of Green Brands"}
    - id: "7"
      group: 1
      type: 3
      label: {ru: "ESG-индекс российского бизнеса", en: "ESG index of Russian business"}
      publisher: {ru: "НКР и РБК", en: "NKR and RBC"}
    - id: "8"
      group: 1
      type: 1
      label: {ru: "ЭКГ-рейтинг", en: "EKG rating of responsible business"}
      publisher:
        ru: "Финансовый университет и Институт демографической политики"
        en: "the Financial University and the Institute of Demographic Policy"
    - id: "9"
      group: 2
      type: 4
      label: {ru: "Рейтинг социальной эффективности", en: "Social efficiency rating"}
      publisher: {ru: "AK&M", en: "AK&M"}
    - id: "10"
      group: 2
      type: 1
      label: {ru: "«Полярный индекс»: компании", en: "Polar Index: companies"}
      publisher: {ru: "центр «ПОРА» и МГУ", en: "the PORA centre and Moscow State University"}
    - id: "11"
      group: 3
      type: 5
      label: {ru: "Национальный индекс корпоративного управления", en: "National corporate governance index"}
      publisher: {ru: "TopCompetence", en: "TopCompetence"}
    - id: "12"
      group: 3
      type: 3
      label: {ru: "Рейтинг устойчивого корпоративного управления", en: "Sustainable corporate governance rating"}
      publisher:
        ru: "РРС, «Да-Стратегия» и Университет Перуджи"
        en: "the Russian Regional Network on Integrated Reporting, Da-Strategy and the University of Perugia"
    - id: "13"
      group: 4
      type: 3
      label: {ru: "«Лидеры корпоративной благотворительности»", en: "Leaders of Corporate Charity"}
      publisher: {ru: "«Форум Доноров», «Коммерсантъ» и Б1", en: "the Donors Forum, Kommersant and B1"}
    - id: "14"
      group: 4
      type: 3
      label: {ru: "Индекс «Ответственность и открытость»", en: "Responsibility and Openness index"}
      publisher: {ru: "РСПП", en: "RSPP"}
    - id: "15"
      group: 4
      type: 1
      label: {ru: "Рейтинг отчётности об устойчивом развитии", en: "Sustainability reporting rating"}
      publisher: {ru: "AK&M", en: "AK&M"}
    - id: "16"
      group: 4
      type: 2
      label: {ru: "Антикоррупционный рейтинг", en: "Anti-corruption rating"}
      publisher: {ru: "РСПП", en: "RSPP"}
    - id: "17"
      group: 4
      type: 1
      label: {ru: "Рэнкинг ESG-прозрачности", en: "ESG transparency ranking"}
      publisher: {ru: "«Эксперт РА»", en: "Expert RA"}
    - id: "18"
      group: 4
      type: 4
      label: {ru: "Рейтинг углеродного следа", en: "Carbon footprint rating"}
      publisher: {ru: "AK&M", en: "AK&M"}
    - id: "19"
      group: 4
      type: 4
      label: {ru: "Рейтинг ответственности перед обществом", en: "Responsibility to society rating"}
      publisher: {ru: "AK&M", en: "AK&M"}
    - id: "20"
      group: 4
      type: 5
      label: {ru: "Всероссийский рейтинг по охране труда", en: "National occupational safety rating"}
      publisher: {ru: "Минтруд России", en: "the Ministry of Labour"}
    - id: "21"
      group: 4
      type: 4
      label: {ru: "Рейтинг корпоративных благотворительных фондов", en: "Rating of corporate charitable foundations"}
      publisher: {ru: "AK&M", en: "AK&M"}
    - id: "22"
      group: 4
      type: 3
      label: {ru: "Рэнкинг «Наш вклад»", en: "Our Contribution ranking"}
      publisher: {ru: "АНО «Национальные приоритеты»", en: "National Priorities"}
    - id: "23"
      group: 4
      type: 2
      label: {ru: "Климатический рэнкинг", en: "Climate ranking"}
      publisher: {ru: "Лига зелёных брендов", en: "the League of Green Brands"}
