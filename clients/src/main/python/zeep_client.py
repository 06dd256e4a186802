"""Scores, reads a typed error and looks up a rating with zeep."""

import os

import zeep
from zeep.wsse.username import UsernameToken

URL = os.environ["ESG_URL"]
REGION = [
    {"id": "e.spending", "option": "steady-improvement"},
    {"id": "e.green-procurement", "yesNo": True},
    {"id": "s.access", "option": "some-lack"},
    {"id": "s.invests-in-infrastructure", "yesNo": True},
    {"id": "g.compliance", "option": "compliant"},
    {"id": "g.digital-services", "yesNo": True},
]

scoring = zeep.Client(f"{URL}/ws/v1/scoring?wsdl")
print("score", scoring.service.score(methodology="nkr", profile="government", answer=REGION).result.grade)

try:
    scoring.service.score(methodology="nkr", profile="government", answer=[*REGION, {"id": "nonsense", "yesNo": True}])
except zeep.exceptions.Fault as fault:
    detail = fault.detail[0]
    error = scoring.get_element(detail.tag).parse(detail, scoring.wsdl.types).error[0]
    print("error", error.id, error.code)

token = UsernameToken(os.environ["ESG_USER"], os.environ["ESG_PASSWORD"])
ratings = zeep.Client(f"{URL}/ws/v1/ratings?wsdl", wsse=token).service
print("rating", ratings.lookUp(language="en", inn=os.environ["ESG_INN"]).rating[0].grade or "null")
