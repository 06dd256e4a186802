package org.esgrating.bench.fuzz;

import java.io.ByteArrayInputStream;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RankRequests;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;

/** Reads the fuzzer's input as the body of a REST request, and scores or ranks what it has read. */
final class JsonParsers {

    private JsonParsers() {}

    static void request(byte[] input) {
        RequestReader in = new RequestReader();
        Field body = in.json(new ByteArrayInputStream(input), Bodies.SMALL);
        if (body.get("participants").isPresent()) {
            ForbesRequest request = RankRequests.forbes(body);
            in.checkWith(() -> Forbes.EDITION.rank(request, true));
        } else if (body.get("results").isPresent()) {
            InfragreenRequest request = RankRequests.infragreen(body);
            in.checkWith(() -> Infragreen.EDITION.rank(request, true));
        } else {
            ScoreRequest request = ScoreRequests.read(body);
            in.checkWith(() -> Nkr.METHOD.builtIn().score(request, Seeds.TODAY, true));
        }
    }
}
