// Scores, reads a typed error and looks up a rating with openapi-generator's typescript-fetch.
import { BanksApi, Configuration, ProblemFromJSON, RankingsApi, ResponseError, ScoringApi } from "./index";

declare const process: { env: Record<string, string> };

const { ESG_URL, ESG_USER, ESG_PASSWORD, ESG_INN } = process.env;
const configuration = new Configuration({ basePath: `${ESG_URL}/api/v1`, username: ESG_USER, password: ESG_PASSWORD });
const region = {
  "e.spending": "steady-improvement",
  "e.green-procurement": true,
  "s.access": "some-lack",
  "s.invests-in-infrastructure": true,
  "g.compliance": "compliant",
  "g.digital-services": true,
};

async function main(): Promise<void> {
  const score = (answers: Record<string, unknown>) =>
    new ScoringApi(configuration).score({ id: "nkr", scoreRequest: { profile: "government", answers } });
  console.log("score", (await score(region)).grade);

  await score({ ...region, nonsense: true }).catch(async (refused: ResponseError) => {
    const [error] = ProblemFromJSON(await refused.response.json()).errors;
    console.log("error", error.id, error.code);
  });

  const borrower = await new BanksApi(configuration).lookUp({ inn: ESG_INN });
  console.log("rating", borrower.ratings[0].grade ?? null);

  const rankings = new RankingsApi(configuration);
  const answers = { headcount: 8200, revenue: 95000, "revenue.prior": 85500 };
  const bank = { key: "a", industry: "Banks", profile: "financial", answers };
  const forbes = await rankings.rank({ id: "forbes", rankingInput: { participants: [bank] } });
  const listed = { name: "Invented", source: "17", points: 10 };
  const infragreen = await rankings.rank({ id: "infragreen", rankingInput: { base: "2023", results: [listed] } });
  if (!forbes.results[0].grade || infragreen.results[0].citations !== 1) {
    throw new Error("A ranking was not read whole");
  }
}

main();
