# BIK with other points for its five levels. The top one stays at 100.
extends: bik
edition: points-80-60-40-20
caveat:
  ru: "Баллы за уровни (100, 80, 60, 40 и 20) заданы оператором сервиса, а не агентством."
  en: "The points for the levels (100, 80, 60, 40 and 20) are the operator's, not the agency's."
parameters:
  strong-points: 80
  normal-points: 60
  poor-points: 40
  weak-points: 20
