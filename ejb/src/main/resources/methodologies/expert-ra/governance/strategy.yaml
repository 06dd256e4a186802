id: g.strategy
label: {ru: "Стратегия", en: "Strategy"}
clause: §3.2
weight: 2
questions:
  g.strategy.complete-plans:
    type: yes-no
    effort: decision
    label: {ru: "Стратегия оформлена и полна", en: "Strategy is written and complete"}
    help:
      ru: "В документе есть все операционные и финансовые цели и ясно сказано, когда они считаются достигнутыми."
      en: "The document has all operating and financial targets, and says clearly when each is met."
  g.strategy.achievable:
    type: yes-no
    effort: decision
    label: {ru: "Цели стратегии достижимы", en: "Strategic targets are achievable"}
    help:
      ru: "Судите по прошлым результатам компании и состоянию экономики."
      en: "Judge by the company's past results and the state of the economy."
  g.strategy.market-forecasts:
    type: yes-no
    effort: decision
    label: {ru: "Стратегия опирается на прогнозы рынка", en: "Strategy rests on market forecasts"}
    help:
      ru: "В ней приведены или упомянуты реалистичные прогнозы по рынкам компании."
      en: "It gives or cites realistic forecasts for the company's markets."
  g.strategy.sustainability-targets:
    type: yes-no
    effort: decision
    label: {ru: "В стратегии есть цели устойчивого развития", en: "Strategy has sustainability targets"}
    help: {ru: "Засчитываются только достижимые целевые показатели.", en: "Only achievable targets count."}
  g.strategy.shifting-targets:
    type: adjustment
    range: "-0.5..0"
    label: {ru: "Цели часто пересматриваются", en: "Targets keep changing"}
    help:
      ru: "Ключевые цели часто и существенно пересматриваются вслед за рынком или фактическими результатами."
      en: "The main targets are often rewritten to follow the market or actual results."
  g.strategy.missed-targets:
    type: adjustment
    range: "-0.5..0"
    label: {ru: "Планы не выполняются", en: "Targets are missed"}
    help:
      ru: "Главные цели прошлых периодов не достигнуты, и внешних причин тому нет."
      en: "The main targets of past periods were missed for no outside reason."
  g.strategy.risk-appetite:
    type: adjustment
    range: "-1..-0.5"
    label: {ru: "Рискованная стратегия", en: "Risky strategy"}
    help:
      ru: "Рост строится на поглощениях или других ненадёжных источниках."
      en: "Growth relies on takeovers or other unsteady sources."
ladder:
  start: 1
  caps:
    - {require: g.strategy.complete-plans, cap: -0.5}
    - {require: g.strategy.achievable, cap: -1}
    - {require: g.strategy.market-forecasts, cap: 0}
    - {require: g.strategy.sustainability-targets, cap: 0.5}
adjustments: $factor-range
