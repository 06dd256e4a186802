id: e.strategy
profiles: [city, region]
label: {ru: "Экологическая стратегия", en: "Environmental strategy"}
clause: "table 4.8"
weight: 5
questions:
  e.strategy.level:
    type: choice
    effort: decision
    label: {ru: "Уровень экологической стратегии", en: "Level of the environmental strategy"}
    help:
      ru: "Оцените правовые акты о снижении вреда природе и бережном использовании ресурсов. На согласие с Целями устойчивого развития ООН (ЦУР) и Парижским соглашением указывают научно обоснованные цели по выбросам, декарбонизация активов, раскрытие по TCFD и природоохранные вложения."
      en: "Judge the legal acts on reducing harm to nature and using resources well. Signs of agreement with the UN Sustainable Development Goals (SDGs) and the Paris Agreement are science-based emission targets, decarbonising assets, TCFD disclosure and investment in conservation."
    options:
      leading:
        label: {ru: "Подробная и публичная", en: "Detailed and public"}
        help:
          ru: "Опубликованная, ясная, выполнимая и очень подробная стратегия с целевыми показателями. Учитывает местные особенности, согласована с ЦУР, сводит вред к минимуму или улучшает состояние окружающей среды и ведёт к углеродной нейтральности."
          en: "A published, clear, feasible and highly detailed strategy with targets. It fits the place, agrees with the SDGs, minimises harm or improves the environment, and aims at carbon neutrality."
      strong:
        label: {ru: "Ясная и публичная", en: "Clear and public"}
        help:
          ru: "Опубликованная, ясная и выполнимая стратегия с целевыми показателями, но без большой детализации. Учитывает местные особенности, согласована с ЦУР, сводит вред к минимуму и ведёт к углеродной нейтральности."
          en: "A published, clear and feasible strategy with targets, in less detail. It fits the place, agrees with the SDGs, minimises harm and aims at carbon neutrality."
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
