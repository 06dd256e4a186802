id: s.csr
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Социальная ответственность", en: "Corporate social responsibility"}
clause: "table 3.13"
weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
questions:
  s.csr.level:
    type: choice
    effort: decision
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
          ru: "По КСО приняты отдельные документы, ясные и разумные; отступлений от них не выявлено."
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
