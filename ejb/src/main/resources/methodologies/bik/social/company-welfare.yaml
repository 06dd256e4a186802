id: s.welfare
profiles: [industrial, non-polluting, office, financial]
label: {ru: "Социальная защита персонала", en: "Staff welfare"}
clause: "tables 3.15, 3.16"
weight: {by-profile: {industrial: 5, "non-polluting, office": 6, financial: 5}}
questions:
  s.welfare.medical:
    type: yes-no
    effort: investment
    label:
      ru: "Медицинская страховка за счёт компании"
      en: "Medical insurance paid by the company"
    help:
      ru: "Да, если её получают все штатные сотрудники и это не меньше 75% всех работников. Программы за счёт взносов самих работников не считаются."
      en: "Yes if all permanent staff have it and they are at least 75% of the workforce. Schemes funded by the staff themselves do not count."
  s.welfare.flexible-work:
    type: yes-no
    effort: decision
    label: {ru: "Гибкий график или удалённая работа", en: "Flexible hours or remote work"}
    help:
      ru: "Да, если это доступно всем штатным сотрудникам, чья работа позволяет, и кто-то так работает сейчас или работал в последнем календарном году."
      en: "Yes if it is open to all permanent staff whose job allows it, and someone works so now or did in the last calendar year."
  s.welfare.training:
    type: yes-no
    effort: investment
    label: {ru: "Льготное обучение или спорт", en: "Subsidised training or sport"}
    help:
      ru: "Да, если все штатные сотрудники (не меньше 75% работников) могут учиться или заниматься спортом бесплатно либо со скидкой от 30%. Программы за счёт взносов самих работников не считаются."
      en: "Yes if all permanent staff (at least 75% of the workforce) can study or exercise free or at a discount of 30% or more. Schemes funded by the staff themselves do not count."
  s.welfare.housing:
    type: yes-no
    effort: investment
    label: {ru: "Помощь сотрудникам с жильём", en: "Help with staff housing"}
    help:
      ru: "Да, если хотя бы некоторым категориям сотрудников дают жильё, оплачивают часть аренды или помогают с покупкой. Программы за счёт взносов самих работников не считаются."
      en: "Yes if at least some groups of staff are housed, have part of their rent paid or get help to buy. Schemes funded by the staff themselves do not count."
  s.welfare.children:
    type: yes-no
    effort: investment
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
