id: g.reputation
label: {ru: "Деловая репутация", en: "Business reputation"}
clause: §3.1
weight: 2
questions:
  g.reputation.young-unproven:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "Молодая компания без подтверждённой репутации", en: "Young company with no proven reputation"}
    help:
      ru: "Да, если компании меньше трёх лет, репутация главного собственника не безупречна и короткая история заметно сказывается на доверии к ней."
      en: "Yes if the company is under three years old, its main owner's record is not spotless, and the short history clearly affects its standing."
  g.reputation.state-owned:
    type: yes-no
    optional: true
    changeable: false
    label: {ru: "Государству принадлежит не менее половины", en: "At least half state-owned"}
    help:
      ru: "Для такой компании вычет за уголовное преследование может быть меньше 0,5."
      en: "For such a company the deduction for prosecution may be smaller than 0.5."
  g.reputation.corruption:
    type: adjustment
    range: "-2.5..-0.5"
    label: {ru: "Коррупция, хищения, вывод активов", en: "Corruption, theft or asset stripping"}
    help:
      ru: "В них замешаны собственники или руководители, пусть и в других компаниях. Учтите их долю или должность, масштаб и давность."
      en: "Owners or managers were involved, even at other companies. Weigh their stake or post, the scale and how long ago it was."
  g.reputation.convictions:
    type: adjustment
    range: "-2.5..-0.5"
    label: {ru: "Судимости собственников или руководителей", en: "Convictions of owners or managers"}
    help:
      ru: "Учтите вид преступления, строгость наказания и то, погашена ли судимость."
      en: "Weigh the kind of crime, the sentence and whether the conviction is spent."
  g.reputation.litigation:
    type: adjustment
    range: "-2.5..-0.5"
    label: {ru: "Арест имущества или крупные судебные споры", en: "Seizure of assets or major lawsuits"}
    help:
      ru: "Идёт производство об аресте имущества компании или собственников либо спор, грозящий более чем 10% капитала. Учтите сумму и вероятность проигрыша."
      en: "Assets of the company or its owners face seizure, or a lawsuit threatens over 10% of equity. Weigh the amount and the odds of losing."
  g.reputation.prosecution:
    type: adjustment
    range: "-2.5..0"
    label: {ru: "Уголовное преследование собственников или руководителей", en: "Prosecution of owners or managers"}
    help:
      ru: "Розыск, арест или подписка о невыезде, в том числе у руководителя, уволенного после начала дела; дела с приговором старше пяти лет не учитываются. Вычет не меньше 0,5, если только государству не принадлежит хотя бы половина компании."
      en: "Being wanted, detained or barred from travel, even for a manager dismissed since the case began; cases decided over five years ago do not count. At least 0.5 is deducted unless the company is at least half state-owned."
  g.reputation.arrears:
    type: adjustment
    range: "-2..-0.5"
    label:
      ru: "Просроченная задолженность"
      en: "Arrears"
    former-labels: ["Просроченные долги"]
    help:
      ru: "Компания или владелец доли от 25% задерживали платежи бюджету, фондам или кредиторам дольше 30 дней. Учтите срок, давность и огласку."
      en: "The company, or an owner of 25% or more, is or was over 30 days late in paying the state, its funds or creditors. Weigh the length, age and publicity."
  g.reputation.credit-history:
    type: adjustment
    range: "-2.5..0"
    label:
      ru: "Негативная кредитная история"
      en: "Flawed credit history"
    former-labels: ["Изъяны кредитной истории"]
    help: {ru: "Учтите суммы, длительность и давность неисполненных обязательств.", en: "Weigh the size, length and age of the defaults."}
  g.reputation.sham-operations:
    type: adjustment
    range: "-2..-1"
    label: {ru: "Операции без экономического смысла", en: "Transactions with no economic purpose"}
    help: {ru: "Таких операций много; вычет растёт с их объёмом.", en: "There are many of them; the deduction grows with their volume."}
  g.reputation.group-violations:
    type: adjustment
    range: "-2.5..-1"
    label: {ru: "Нарушения в компаниях группы", en: "Violations elsewhere in the group"}
    help:
      ru: "Другие участники группы, по имеющимся данным, нарушают закон или правила рынка, и это не учтено в иных вычетах. Учтите тяжесть и вероятность устранения."
      en: "Other group members appear to break the law or market rules, and no other deduction covers it. Weigh the gravity and the prospect of remedy."
ladder: {start: 1}
adjustments: $factor-range
caps:
  - {when: g.reputation.young-unproven, cap: 0.5}
checks:
  - when: {g.reputation.prosecution: "> -0.5, < 0", g.reputation.state-owned: false}
    id: g.reputation.prosecution
    code: out-of-range
    refuse:
      ru: "Указан вычет за уголовное преследование меньше 0,5. Так можно только для компании с долей государства от 50% (g.reputation.state-owned); для прочих допускается 0 или число от -2,5 до -0,5."
      en: "A deduction for prosecution smaller than 0.5 was given. That is only for a company at least half state-owned (g.reputation.state-owned); others take 0 or a number from -2.5 to -0.5."
