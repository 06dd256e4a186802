id: corrections
label: {ru: "Поправки", en: Corrections}
clause: {ru: "разд. «Корректирующие факторы»", en: "section on correcting factors"}
rulings: [BIK-11, BIK-13]
questions:
  correction.harmful-products:
    type: adjustment
    label: {ru: "Поправка за вредную продукцию", en: "Correction for harmful products"}
    help:
      ru: "−1,5, если объект производит или продаёт вызывающие зависимость токсические и психотропные вещества не для медицины (в том числе наркотики и алкоголь крепче 1,5%), табак, электронные сигареты, оружие или военную технику (кроме товаров двойного назначения); −0,8, если содействует этому косвенно, например как партнёр. Допустимы и промежуточные значения."
      en: "−1.5 if the subject makes or sells addictive toxic or psychotropic substances for non-medical use (drugs and alcohol over 1.5% among them), tobacco, e-cigarettes, weapons or military equipment (dual-use goods aside); −0.8 if it helps indirectly, for example as a partner. Values in between are allowed."
    unit: $grades
    range: "-1.5..0"
  correction.sustainability-body:
    type: adjustment
    label:
      ru: "Поправка за орган по устойчивому развитию"
      en: "Correction for a sustainability body"
    help:
      ru: "До +0,8, если за устойчивое развитие отвечают определённые руководитель и орган и взяты весомые публичные обязательства с задачами и сроками, например по ЦУР, Глобальному договору ООН или Парижскому соглашению."
      en: "Up to +0.8 if a named officer and body answer for sustainability and have made weighty public commitments with tasks and dates, for example under the SDGs, the UN Global Compact or the Paris Agreement."
    unit: $grades
    range: "0..0.8"
  correction.environmental:
    type: adjustment
    label: {ru: "Поправка за экологические инциденты", en: "Correction for environmental incidents"}
    help:
      ru: "За три последних календарных года, включая действия и бездействие подконтрольных организаций и подрядчиков: −1,5, если погиб человек либо нарушение природоохранного закона установлено или признано; −0,8, пока нарушение оспаривается, и за иной спорный случай с ущербом природе, получивший широкую огласку (BIK-13). Допустимы и промежуточные значения."
      en: "Over the last three calendar years, counting acts and omissions of controlled bodies and contractors: −1.5 for a death, or for a breach of environmental law that is established or admitted; −0.8 while the breach is in dispute, and for another controversial case of damage to nature that caused an outcry (BIK-13). Values in between are allowed."
    unit: $grades
    range: "-1.5..0"
  correction.social:
    type: adjustment
    label: {ru: "Поправка за социальные инциденты", en: "Correction for social incidents"}
    help:
      ru: "За три последних календарных года, включая подконтрольные организации и подрядчиков: −1,5 за нарушение прав человека или работников, в том числе дискриминацию, с широкой оглаской или нарушением закона; −0,8, если случай спорный. Допустимы и промежуточные значения."
      en: "Over the last three calendar years, counting controlled bodies and contractors: −1.5 for a breach of human or labour rights, discrimination included, that caused an outcry or broke the law; −0.8 if the case is disputed. Values in between are allowed."
    unit: $grades
    range: "-1.5..0"
  correction.governance:
    type: adjustment
    label: {ru: "Поправка за управленческие инциденты", en: "Correction for governance incidents"}
    help:
      ru: "За три последних календарных года: −1,5 за сомнительные или незаконные операции, агрессивное поведение на рынке, публичные и судебные конфликты, чрезмерно рискованные вложения и иной серьёзный удар по репутации; −0,8, если случай спорный. Допустимы и промежуточные значения."
      en: "Over the last three calendar years: −1.5 for dubious or unlawful dealings, aggressive market conduct, public or legal conflicts, reckless investment or another serious blow to reputation; −0.8 if the case is disputed. Values in between are allowed."
    unit: $grades
    range: "-1.5..0"
