id: e.strategy
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Экологическая стратегия", en: "Environmental strategy"}
clause: "table 3.5"
weight: {by-profile: {industrial: 5, "non-polluting, office": 7, financial: 7}}
questions:
  e.strategy.level:
    type: choice
    effort: decision
    label: {ru: "Уровень экологической стратегии", en: "Level of the environmental strategy"}
    help:
      ru: "Оцените внутренние документы о снижении вреда природе. На согласие с Целями устойчивого развития ООН (ЦУР) и Парижским соглашением указывают научно обоснованные цели по выбросам, декарбонизация активов, раскрытие по TCFD и природоохранные вложения."
      en: "Judge the internal documents on reducing harm to nature. Signs of agreement with the UN Sustainable Development Goals (SDGs) and the Paris Agreement are science-based emission targets, decarbonising assets, TCFD disclosure and investment in conservation."
    options:
      leading:
        label: {ru: "Подробная и публичная", en: "Detailed and public"}
        help:
          ru: "Опубликованная, ясная и выполнимая стратегия с подробными целевыми показателями. Учитывает особенности компании, согласована с ЦУР и Парижским соглашением, сводит вред к минимуму или улучшает состояние окружающей среды в регионе."
          en: "A published, clear and feasible strategy with detailed targets. It fits the company, agrees with the SDGs and the Paris Agreement, and minimises harm or improves the local environment."
      strong:
        label: {ru: "Ясная и публичная", en: "Clear and public"}
        help:
          ru: "Опубликованная, ясная и выполнимая стратегия. Учитывает особенности компании, согласована с ЦУР и сводит вред к минимуму."
          en: "A published, clear and feasible strategy. It fits the company, agrees with the SDGs and minimises harm."
      normal:
        label: {ru: "Ясная и выполнимая", en: "Clear and feasible"}
        help:
          ru: "Стратегия ясна, выполнима, согласована с ЦУР и уменьшает вред природе, но не опубликована или не отвечает иным требованиям более высокого уровня."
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
