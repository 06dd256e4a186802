id: e.plan
label: {ru: "План снижения вреда окружающей среде", en: "Plan to reduce environmental harm"}
clause: §1.7
weight: {by-profile: {non-financial: 5, other: 1}}
questions:
  e.plan.emissions:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План сокращения выбросов", en: "Plan to cut emissions"}
    help: {ru: "Речь о выбросах в атмосферу на единицу продукции.", en: "This concerns emissions to air per unit of output."}
  e.plan.water:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План экономии воды", en: "Plan to save water"}
    help: {ru: "Речь о расходе воды на единицу продукции.", en: "This concerns water used per unit of output."}
  e.plan.waste:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План сокращения отходов", en: "Plan to cut waste"}
    help: {ru: "Речь об отходах на единицу продукции.", en: "This concerns waste per unit of output."}
  e.plan.energy:
    type: choice
    effort: investment
    options: $plan-options
    label: {ru: "План энергосбережения", en: "Plan to save energy"}
    help:
      ru: "Подходит и снижение расхода энергии на единицу продукции, и переход на более чистые источники, в том числе возобновляемые."
      en: "Using less energy per unit of output counts, as does a move to cleaner sources such as renewables."
  e.plan.charity:
    type: adjustment
    range: "= 1"
    label: {ru: "Экологическая благотворительность", en: "Environmental charity"}
    help:
      ru: "Компания регулярно проводит или поддерживает благотворительные акции, которые заметно помогают природе."
      en: "The company regularly runs or joins charitable work that does nature real good."
  e.plan.iso-14001:
    type: adjustment
    range: "= 0.5"
    label: {ru: "Сертификат ISO 14001", en: "ISO 14001 certificate"}
    help:
      ru: "Засчитывается и национальный аналог. Выдавший орган должен быть авторитетным, например аккредитованным государством или членом IAF."
      en: "A national equivalent will do. The certifier must be reputable, for instance accredited by the state or by an IAF member."
plan:
  items: {e.plan.emissions: 1, e.plan.water: 1, e.plan.waste: 1, e.plan.energy: 1}
  credit: $credit
  from: 0.5
  to: 0.9
  gives: "-1..1"
  if-none: 1
adjustments: $factor-range
