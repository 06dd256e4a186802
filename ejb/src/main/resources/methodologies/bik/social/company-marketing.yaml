id: s.marketing
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Социальный маркетинг", en: "Social marketing"}
clause: "table 3.22"
weight: 4
questions:
  s.marketing.level:
    type: choice
    effort: investment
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
