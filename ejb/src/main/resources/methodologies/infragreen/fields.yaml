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
        ru: "1 — балл по шкале, описанной в методологии, или данные, по которым его можно рассчитать; 2 — место и уровень с диапазоном баллов; 3 — уровень с диапазоном баллов; 4 — количественная оценка без шкалы; 5 — методология не описывает систему оценки, что бы источник ни публиковал. Нужен источнику не из базы."
        en: "1 publishes a score on a scale that its methodology gives, or data from which one can be worked out; 2, a place and a tier with its range; 3, a tier with its range; 4, a figure with no scale; 5 is any source whose methodology does not describe its scoring, whatever it publishes. A source outside the base needs it."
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
        ru: "Регистр, кавычки, пробелы и правовая форма при сопоставлении не учитываются, поэтому одноимённые ПАО и ООО без ключа сольются в одну компанию. Чтобы различить их, укажите ИНН (INF-4)."
        en: "Matching ignores letter case, quotes, spaces and the legal form, so two companies of one name and no key become one. Give their INNs to keep them apart (INF-4)."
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
