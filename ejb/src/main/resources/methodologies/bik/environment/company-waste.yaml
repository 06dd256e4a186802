id: e.waste
profiles: [industrial, non-polluting]
label: {ru: "Отходы", en: Waste}
clause: "table 3.4"
weight: {by-profile: {industrial: 4, non-polluting: 2}}
questions:
  e.waste.level:
    type: choice
    effort: investment
    label: {ru: "Уровень обращения с отходами", en: "Level of waste handling"}
    help:
      ru: "Оцените, какие отходы образуются и каковы последствия их утилизации. Серьёзный вред — это, например, массовые болезни животных, гибель растений или рыбных запасов, гибель птиц и животных втрое выше обычной, утрата природного объекта, опасная радиация, сильная деградация земель или загрязнение воздуха."
      en: "Judge what waste arises and what its disposal does. Serious harm means, for example, mass disease of animals, loss of plants or fish stocks, birds and animals dying at three times the usual rate or more, loss of a natural site, dangerous radiation, or heavy land degradation or air pollution."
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
