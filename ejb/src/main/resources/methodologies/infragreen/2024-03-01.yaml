id: infragreen
edition: "2024-03-01"
revision: 2
name:
  ru: "Консолидированный ESG-индикатор по методике ИНФРАГРИН"
  en: "Consolidated ESG indicator under the INFRAGREEN methodology"
publisher: {ru: "ИНФРАГРИН", en: "INFRAGREEN"}
source:
  ru: "Методика расчёта Консолидированного ESG-индикатора ИНФРАГРИН для компаний и организаций от 1 марта 2024 г., третья редакция, бета-версия."
  en: "The method of INFRAGREEN's consolidated ESG indicator for companies and organisations, of 1 March 2024: the third edition, a beta version."
caveat:
  ru: "Формулы перевода результатов в баллы — наше допущение: ИНФРАГРИН их не публикует (INF-1)."
  en: "The formulas that turn results into points are assumed by us: INFRAGREEN does not publish them (INF-1)."

guidance: {include: guidance.yaml}

rulings: {include: rulings.yaml}

formula:
  clause: sections 3, 4
  group-weights: {1: 1, 2: 0.66, 3: 0.33, 4: 0.11}
  type-weights: {1: 1, 2: 0.8, 3: 0.7, 4: 0.6, 5: 0.25}
  coverage: 0.25
  least-citations: 3

# The fields of a request, as the questionnaire describes them.
fields: {include: fields.yaml}

# Appendix 1, with its numbers as ids.
bases: {include: bases.yaml}
