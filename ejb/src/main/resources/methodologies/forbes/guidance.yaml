- ru: "Данные берутся из анкеты компании, а если она не ответила — из её годового отчёта и отчёта об устойчивом развитии. Назовите источник в обосновании ответа."
  en: "Figures come from the company's questionnaire or, if it gave none, from its annual and sustainability reports. Name the source in the answer's reason."
- ru: "У члена жюри конфликт интересов, если он работает в компании, инвестирует в неё или входит в её совет директоров. За такую компанию он не голосует."
  en: "A juror has a conflict of interest if they work for the company, invest in it or sit on its board. They do not vote on it."
