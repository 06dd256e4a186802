id: s.plan
label: {ru: "План социальных улучшений", en: "Plan for social improvement"}
clause: §2.7
weight: 5
questions:
  s.plan.pay-equality:
    type: choice
    effort: decision
    options: $plan-options
    label: {ru: "План сокращения неравенства в оплате", en: "Plan to narrow pay inequality"}
    help: {ru: "Речь о различиях в зарплатах внутри компании.", en: "This concerns differences in pay within the company."}
  s.plan.protection:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План социальной защиты работников", en: "Plan for staff welfare"}
    help:
      ru: "Речь о гарантиях и льготах для собственных работников."
      en: "This concerns guarantees and benefits for the company's own staff."
  s.plan.safety:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План повышения безопасности труда", en: "Plan for safer work"}
    help: {ru: "Речь о снижении рисков на рабочих местах.", en: "This concerns lowering risks in the workplace."}
  s.plan.client-satisfaction:
    type: choice
    effort: decision
    options: $plan-options
    label: {ru: "План повышения удовлетворённости клиентов", en: "Plan to raise client satisfaction"}
    help: {ru: "Речь об улучшениях, которые почувствуют клиенты.", en: "This concerns improvements that clients will notice."}
  s.plan.charity:
    type: adjustment
    range: "= 1"
    label: {ru: "Социальная благотворительность", en: "Social charity"}
    help:
      ru: "Компания регулярно проводит или поддерживает благотворительные акции, которые заметно помогают людям."
      en: "The company regularly runs or joins charitable work that does people real good."
  s.plan.officer:
    type: adjustment
    range: "0..0.5"
    label: {ru: "Ответственный за социальные проекты", en: "Officer for social projects"}
    help:
      ru: "Есть сотрудник, который по должности и постоянно ведёт социальные проекты или ответственное инвестирование."
      en: "Someone has the job of running social projects or responsible investment, and does it regularly."
plan:
  items: {s.plan.pay-equality: 1, s.plan.protection: 1, s.plan.safety: 1, s.plan.client-satisfaction: 1}
  credit: $credit
  from: 0.5
  to: 0.9
  gives: "-1..1"
  if-none: 1
  if-none-rulings: [ERA-6]
adjustments: $factor-range
