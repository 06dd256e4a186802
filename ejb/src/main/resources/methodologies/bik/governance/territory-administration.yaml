id: g.administration
profiles: [city, region]
label:
  ru: "Расходы на управление и поддержку малого бизнеса"
  en: "Spending on administration and small business"
clause: "tables 4.32, 4.33"
weight: 5
questions:
  g.administration.sme-support:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Поддерживается устойчивое развитие малого и среднего бизнеса"
      en: "Supports sustainable small and medium business"
    help:
      ru: "Да, если последние три года власти выделяют или привлекают средства на такие программы: включение в цепочки поставок, новые рабочие места, помощь местным рынкам и поставщикам."
      en: "Yes if for the last three years the authorities have given or raised money for such programmes: joining supply chains, creating jobs, helping local markets and suppliers."
    borrowable: true
  g.administration.share-within-15:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "На управление уходит не больше 15% бюджета"
      en: "Administration takes at most 15% of the budget"
    help:
      ru: "Да, если доля государственного и местного управления (или сопоставимой статьи) в расходах бюджета оставалась в пределах 15% на протяжении трёх последних календарных лет."
      en: "Yes if state and local administration (or a comparable item) has stayed within 15% of budget spending over the last three calendar years."
    borrowable: true
  g.administration.growth-in-line:
    type: yes-no
    effort: slow-outcome
    label:
      ru: "Расходы на управление растут не быстрее бюджета"
      en: "Administration costs grow in line with the budget"
    help:
      ru: "Да, если за три последних календарных года их прирост в среднем опережал прирост всех расходов не больше чем на один процентный пункт."
      en: "Yes if over the last three calendar years their growth outran that of all spending by at most one percentage point on average."
    borrowable: true
  g.administration.sustainability-item:
    type: yes-no
    effort: decision
    label:
      ru: "В бюджете есть статья на управление устойчивым развитием"
      en: "The budget has an item for managing sustainability"
    help:
      ru: "Да, если среди расходов на управление есть статья, которую можно отнести к управлению устойчивым развитием."
      en: "Yes if administration costs include an item that can be read as managing sustainable development."
    borrowable: true
  g.administration.no-waste:
    type: yes-no
    effort: decision
    label:
      ru: "Нет неэффективных расходов на управление"
      en: "No wasteful spending on administration"
    former-labels: ["Нет лишних трат на управление"]
    help:
      ru: "Да, если сейчас ничто не указывает на неэффективные или ненужные расходы на управление."
      en: "Yes if nothing now points to inefficient or needless spending on administration."
    borrowable: true
checklist:
  items:
    - {when: g.administration.sme-support, points: 3}
    - {when: g.administration.share-within-15, points: 2}
    - {when: g.administration.growth-in-line, points: 2}
    - {when: g.administration.sustainability-item, points: 2}
    - {when: g.administration.no-waste, points: 2}
  sums: $strict-sums-of-11
  otherwise: weak
