# The full list is in appendices that our copy of the text lacks (BIK-12).
- id: questionnaire
  label:
    ru: "Заполненная анкета"
    en: "The completed questionnaire"
- id: non-financial-reports
  label:
    ru: "Нефинансовая отчётность по стандарту GRI или иная, заслуживающая доверия"
    en: "Non-financial reports, to the GRI standard or otherwise trustworthy"
- id: statistics
  label:
    ru: "Статистические данные, на которых основаны ответы"
    en: "The statistics behind the answers"
