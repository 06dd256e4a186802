id: g.reputation
label: {ru: "Деловая репутация", en: "Business reputation"}
clause: table 8
weight: $reputation-weight
questions:
  g.reputation.ownership:
    type: choice
    effort: decision
    label: {ru: "Прозрачность структуры собственности", en: "Transparency of ownership"}
    help:
      ru: "Насколько известны конечные владельцы компании."
      en: "How far the company's ultimate owners are known."
    options:
      transparent:
        label: {ru: "Прозрачна", en: "Transparent"}
        help:
          ru: "Больше 75% капитала принадлежит известным конечным владельцам или обращается на рынке; на номинальных владельцев ничто не указывает."
          en: "Over 75% of the capital has known ultimate owners or is publicly traded, and nothing points to nominees."
      mostly-disclosed:
        label: {ru: "Раскрыта большей частью", en: "Mostly disclosed"}
        help:
          ru: "Полной ясности нет, но конечные владельцы более чем половины капитала в основном известны."
          en: "It is not fully clear, but the ultimate owners of over half the capital are largely known."
      under-half-disclosed:
        label: {ru: "Раскрыта меньше чем наполовину", en: "Under half disclosed"}
        help:
          ru: "Если не считать акций, обращающихся на рынке, конечные владельцы известны менее чем для половины капитала."
          en: "Leaving publicly traded shares aside, the ultimate owners of less than half the capital are known."
      opaque:
        label: {ru: "Непрозрачна", en: "Opaque"}
        help:
          ru: "Конечные владельцы неизвестны, и весьма вероятно, что собственники номинальные."
          en: "The ultimate owners are unknown, and nominee ownership is very likely."
  g.reputation.owners:
    type: choice
    changeable: false
    label: {ru: "Репутация крупнейших собственников", en: "Reputation of the largest owners"}
    help:
      ru: "Оценивайте конечных владельцев, складывая их доли. Если подходит несколько ответов, выберите худший."
      en: "Judge the ultimate owners, adding their stakes together. If several answers fit, take the worst."
    options:
      high:
        label: {ru: "Высокая у владельцев более 50%", en: "High for owners of over 50%"}
      average:
        label: {ru: "Средняя у владельцев более 50%", en: "Average for owners of over 50%"}
      negative-over-25:
        label: {ru: "Плохая у владельцев более 25%", en: "Bad for owners of over 25%"}
      negative-over-50:
        label: {ru: "Плохая у владельцев более 50%", en: "Bad for owners of over 50%"}
  g.reputation.takeover-risk:
    type: choice
    changeable: false
    label:
      ru: "Риск перехода контроля к владельцам с негативной репутацией"
      en: "Risk of control passing to disreputable owners"
    former-labels: ["Риск перехода контроля к владельцам с плохой репутацией"]
    help:
      ru: "Насколько вероятно, что в ближайшие 12 месяцев больше половины капитала окажется у таких владельцев."
      en: "How likely it is that such owners will hold over half the capital within 12 months."
    options:
      none:
        label: {ru: "Отсутствует", en: "None"}
      low:
        label: {ru: "Низкий", en: "Low"}
      elevated:
        label: {ru: "Повышенный", en: "Elevated"}
      high:
        label: {ru: "Высокий", en: "High"}
  g.reputation.management:
    type: choice
    effort: slow-outcome
    label: {ru: "Репутация высшего руководства", en: "Reputation of top management"}
    help:
      ru: "Деловая репутация топ-менеджеров по мнению аналитика. Если судить о ней трудно, выберите худший ответ."
      en: "The top managers' business reputation, as the analyst sees it. If it is hard to judge, take the worst answer."
    options:
      high:
        label: {ru: "Высокая", en: "High"}
      average:
        label: {ru: "Средняя", en: "Average"}
      low:
        label: {ru: "Ниже средней или не поддаётся оценке", en: "Below average, or hard to judge"}
  g.reputation.board-reputable:
    type: yes-no
    effort: decision
    label: {ru: "Достойная репутация членов совета директоров", en: "Board members are reputable"}
    help:
      ru: "Нет, если репутация членов совета директоров или наблюдательного совета ниже средней либо судить о ней трудно."
      en: "No if the reputation of the directors or supervisory board members is below average or hard to judge."
  g.reputation.sustainability-specialists:
    type: yes-no
    effort: decision
    label: {ru: "Специалисты по устойчивому развитию в руководстве", en: "Sustainability specialists in top management"}
    help:
      ru: "Да, если кто-либо из топ-менеджеров профессионально разбирается в устойчивом развитии."
      en: "Yes if any of the top managers is a specialist in sustainable development."
  g.reputation.independent-director:
    type: yes-no
    effort: decision
    label: {ru: "Независимый директор в совете", en: "Independent director on the board"}
    help:
      ru: "Да, если хотя бы один член совета директоров или наблюдательного совета независим."
      en: "Yes if at least one member of the board of directors or supervisory board is independent."
ladder:
  start: 5
  caps:
    - {when: {g.reputation.ownership: mostly-disclosed}, cap: 3}
    - {when: {g.reputation.ownership: under-half-disclosed}, cap: 2}
    - {when: {g.reputation.ownership: opaque}, cap: 1}
    - {when: {g.reputation.owners: average}, cap: 4}
    - {when: {g.reputation.owners: negative-over-25}, cap: 2}
    - {when: {g.reputation.owners: negative-over-50}, cap: 1}
    - {when: {g.reputation.takeover-risk: low}, cap: 4}
    - {when: {g.reputation.takeover-risk: elevated}, cap: 2}
    - {when: {g.reputation.takeover-risk: high}, cap: 1}
    - {when: {g.reputation.management: average}, cap: 3}
    - {when: {g.reputation.management: low}, cap: 1}
    - {require: g.reputation.board-reputable, cap: 2}
    - {require: g.reputation.sustainability-specialists, cap: 4}
    - {require: g.reputation.independent-director, cap: 4, rulings: [NKR-7]}
checks:
  - when: {g.reputation.ownership: opaque, g.reputation.owners: high}
    id: g.reputation.owners
    warn:
      ru: "Репутация собственников названа высокой, хотя они неизвестны. Проверьте оба ответа."
      en: "The owners' reputation is said to be high, yet the owners are unknown. Check both answers."
