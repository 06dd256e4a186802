id: e.waste
label: {ru: "Отходы", en: "Waste"}
clause: §1.5
profiles: [non-financial]
weight: 4
questions:
  e.waste.kind:
    type: choice
    effort: investment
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
          ru: "Отходы стойкие, но утилизируются с наименьшим вредом."
          en: "The waste is persistent, but is dealt with in the least harmful way."
      other:
        label: {ru: "Иной случай", en: "Another case"}
        help: {ru: "Ни одно из остальных описаний не подходит.", en: "None of the other descriptions fits."}
      biodegradable:
        label: {ru: "Только биоразлагаемые", en: "Biodegradable only"}
        help:
          ru: "Все отходы быстро разлагаются, и утилизируются с наименьшим вредом."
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
    label:
      ru: "Раздельный сбор отходов"
      en: "Waste sorting"
    former-labels: ["Сортировка мусора"]
    help: {ru: "Заметная часть отходов собирается раздельно.", en: "A sizeable part of rubbish is sorted."}
  e.waste.biodegradable-products:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Биоразлагаемая продукция", en: "Biodegradable products"}
    help:
      ru: "Продукция в значительной степени разлагается, не оставляя микропластика и других загрязнителей."
      en: "Products break down to a significant degree, leaving no microplastic or other pollutant."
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
