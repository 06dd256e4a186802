package org.esgrating.web.pages.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;
import org.junit.jupiter.api.Test;

class ExamplesTest {

    @Test
    void everyReasonOfAnExampleIsAlsoInRussian() throws IOException {
        List<String> reasons = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of("../examples"), "{bik,expert-ra,nkr}-*.json")) {
            for (Path file : files) {
                try (InputStream json = Files.newInputStream(file)) {
                    ScoreRequest example = ScoreRequests.read(new RequestReader().json(json, Bodies.SMALL));
                    String name = file.getFileName().toString().replace(".json", "");
                    reasons.addAll(Examples.inRussian(name, example)
                            .submission()
                            .reasons()
                            .values());
                }
            }
        }
        assertThat(reasons).isNotEmpty().allMatch(reason -> reason.startsWith("Вымышленный"));
    }
}
