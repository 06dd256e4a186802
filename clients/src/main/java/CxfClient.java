import jakarta.xml.ws.BindingProvider;
import jakarta.xml.ws.soap.AddressingFeature;
import jakarta.xml.ws.soap.MTOMFeature;
import java.net.URL;
import java.util.List;
import java.util.Map;
import org.apache.cxf.frontend.ClientProxy;
import org.apache.cxf.ws.security.wss4j.WSS4JInInterceptor;
import org.apache.cxf.ws.security.wss4j.WSS4JOutInterceptor;
import org.esgrating.ws.common.v1.Answer;
import org.esgrating.ws.ratings.v1.LookUpRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.RatingsService;
import org.esgrating.ws.scoring.v1.RefusalFault;
import org.esgrating.ws.scoring.v1.ScoreRequest;
import org.esgrating.ws.scoring.v1.Scoring;
import org.esgrating.ws.scoring.v1.ScoringService;

/** Scores, reads a typed error and looks up a rating with CXF, with MTOM, WS-Addressing and WSS4J all on. */
public class CxfClient {

    private static final String SERVICES = System.getenv("ESG_URL") + "/ws/v1/";

    public static void main(String[] arguments) throws Exception {
        Scoring scoring = new ScoringService().getScoringSoap12(new MTOMFeature(), new AddressingFeature(true, true));
        readFaultsAtEveryStatus(scoring);
        // The reply is refused unless it has a Timestamp too.
        ClientProxy.getClient(scoring).getOutInterceptors().add(new WSS4JOutInterceptor(Map.of("action", "Timestamp")));
        ClientProxy.getClient(scoring).getInInterceptors().add(new WSS4JInInterceptor(Map.of("action", "Timestamp")));

        ScoreRequest request = new ScoreRequest();
        request.setMethodology("nkr");
        request.setProfile("government");
        request.getAnswer()
                .addAll(List.of(
                        option("e.spending", "steady-improvement"),
                        yes("e.green-procurement"),
                        option("s.access", "some-lack"),
                        yes("s.invests-in-infrastructure"),
                        option("g.compliance", "compliant"),
                        yes("g.digital-services")));
        System.out.println("score " + scoring.score(request).getResult().getGrade());

        try {
            request.getAnswer().add(yes("nonsense"));
            scoring.score(request);
        } catch (RefusalFault fault) {
            var error = fault.getFaultInfo().getError().get(0);
            System.out.println("error " + error.getId() + " " + error.getCode());
        }

        LookUpRequest borrower = new LookUpRequest();
        borrower.setInn(System.getenv("ESG_INN"));
        requireTypedFaultAt401(borrower);
        Ratings ratings =
                new RatingsService(new URL(SERVICES + "ratings?singleWsdl&policy=username-token")).getRatingsSoap11();
        settings(ratings).put("security.username", System.getenv("ESG_USER"));
        settings(ratings).put("security.password", System.getenv("ESG_PASSWORD"));
        System.out.println(
                "rating " + ratings.lookUp(borrower).getRating().get(0).getGrade());
    }

    private static void requireTypedFaultAt401(LookUpRequest request) {
        Ratings stranger = new RatingsService().getRatingsSoap11();
        readFaultsAtEveryStatus(stranger);
        try {
            stranger.lookUp(request);
        } catch (org.esgrating.ws.ratings.v1.RefusalFault fault) {
            if (fault.getFaultInfo().getKind().equals("unauthenticated")) {
                return;
            }
        }
        throw new AssertionError("A stranger was not refused as one");
    }

    /** By itself CXF reads a fault only at status 500. */
    private static void readFaultsAtEveryStatus(Object port) {
        settings(port).put("org.apache.cxf.transport.no_io_exceptions", true);
    }

    private static Map<String, Object> settings(Object port) {
        return ((BindingProvider) port).getRequestContext();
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
