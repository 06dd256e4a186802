// Scores, reads a typed error and looks up a rating with npm's soap.
const soap = require("soap");

const { ESG_URL, ESG_USER, ESG_PASSWORD, ESG_INN } = process.env;
const answer = (id, value) => ({ attributes: { id }, ...value });
const region = [
  answer("e.spending", { option: "steady-improvement" }),
  answer("e.green-procurement", { yesNo: true }),
  answer("s.access", { option: "some-lack" }),
  answer("s.invests-in-infrastructure", { yesNo: true }),
  answer("g.compliance", { option: "compliant" }),
  answer("g.digital-services", { yesNo: true }),
];

async function main() {
  const scoring = await soap.createClientAsync(`${ESG_URL}/ws/v1/scoring?wsdl`);
  const score = (answers) => scoring.scoreAsync({ methodology: "nkr", profile: "government", answer: answers });
  const [scored] = await score(region);
  console.log("score", scored.result.grade);

  await score([...region, answer("nonsense", { yesNo: true })]).catch((fault) => {
    const [error] = [fault.root.Envelope.Body.Fault.detail.Refusal.error].flat();
    console.log("error", error.id, error.code);
  });

  const ratings = await soap.createClientAsync(`${ESG_URL}/ws/v1/ratings?wsdl`);
  ratings.setSecurity(new soap.WSSecurity(ESG_USER, ESG_PASSWORD, { hasNonce: true }));
  const [found] = await ratings.lookUpAsync({ language: "en", inn: ESG_INN });
  console.log("rating", found.rating[0].grade ?? null);
}

main();
