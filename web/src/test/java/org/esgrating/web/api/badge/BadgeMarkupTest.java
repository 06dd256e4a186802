package org.esgrating.web.api.badge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.esgrating.register.badge.Badge;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class BadgeMarkupTest {
    private static final String NAME = "ООО «<script>» & \"100%s\" " + "Ж".repeat(300);
    private static final Badge BADGE = new Badge(
            7,
            NAME,
            Text.same("NKR"),
            Badge.Look.QUALIFIED,
            "ESG-II",
            List.of(Text.same("With qualifications")),
            Text.same("Valid until 2027-01-01."),
            List.of(Text.same("A note.")),
            Text.same("The whole disclaimer."));

    @Test
    void thePictureShowsTheQualificationValidityAndDisclaimerWhateverTheName() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(BadgeSvg.of(BADGE, Language.EN))));
        NodeList lines = svg.getElementsByTagName("text");
        String seen = IntStream.range(0, lines.getLength())
                .mapToObj(i -> lines.item(i).getTextContent())
                .collect(Collectors.joining(" "));
        assertThat(seen)
                .contains(
                        "«<script>» & \"100%s\"",
                        "ESG-II With qualifications Valid until 2027-01-01.", Badge.SHORT_DISCLAIMER.en());
        assertThat(svg.getElementsByTagName("desc").item(0).getTextContent())
                .contains("A note.", "The whole disclaimer.");
    }

    @Test
    void theCardKeepsANameAsText() {
        assertThat(CardHtml.of(BADGE, Language.EN))
                .contains("&lt;script&gt;", "With qualifications", "Valid until", "A note.", "The whole disclaimer.")
                .doesNotContain("<script");
    }
}
