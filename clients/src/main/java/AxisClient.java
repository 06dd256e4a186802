import common.Answer;
import common.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.apache.axis.client.Stub;
import ratings.LookUpRequest;
import ratings.Ratings;
import ratings.RatingsServiceLocator;
import scoring.ScoreRequest;
import scoring.Scoring;
import scoring.ScoringServiceLocator;

/** Scores, reads a typed error and looks up a rating with Axis 1.4. */
public class AxisClient {

    public static void main(String[] arguments) throws Exception {
        List<Answer> answers = new ArrayList<>(List.of(
                option("e.spending", "steady-improvement"),
                yes("e.green-procurement"),
                option("s.access", "some-lack"),
                yes("s.invests-in-infrastructure"),
                option("g.compliance", "compliant"),
                yes("g.digital-services")));
        Scoring scoring = new ScoringServiceLocator().getScoringSoap11();
        System.out.println(
                "score " + scoring.score(request(answers)).getResult().getGrade());

        try {
            answers.add(yes("nonsense"));
            scoring.score(request(answers));
        } catch (Refusal refusal) {
            System.out.println("error " + refusal.getError(0).getId() + " "
                    + refusal.getError(0).getCode());
        }

        Ratings ratings = new RatingsServiceLocator().getRatingsSoap11();
        ((Stub) ratings).setUsername(System.getenv("ESG_USER"));
        ((Stub) ratings).setPassword(System.getenv("ESG_PASSWORD"));
        LookUpRequest borrower = new LookUpRequest();
        borrower.setInn(System.getenv("ESG_INN"));
        System.out.println("rating " + ratings.lookUp(borrower).getRating(0).getGrade());
    }

    private static ScoreRequest request(List<Answer> answers) {
        ScoreRequest request = new ScoreRequest();
        request.setMethodology("nkr");
        request.setProfile("government");
        request.setAnswer(answers.toArray(Answer[]::new));
        return request;
    }

    private static Answer option(String id, String option) {
        Answer answer = new Answer();
        answer.setId(id);
        answer.setOption(option);
        return answer;
    }

    private static Answer yes(String id) {
        Answer answer = new Answer();
        answer.setId(id);
        answer.setYesNo(true);
        return answer;
    }
}
