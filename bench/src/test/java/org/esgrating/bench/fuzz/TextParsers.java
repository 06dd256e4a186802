package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.esgrating.access.Contact;
import org.esgrating.http.ContentCodings;
import org.esgrating.names.CompanyNames;
import org.esgrating.names.NearNames;
import org.esgrating.register.action.KnownAt;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.webhook.WebhookHosts;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.web.pages.shell.InputParser;

/** Reads each line of the fuzzer's input as a short text of a user's. */
final class TextParsers {

    // It only compares an address with this list, and connects to nothing.
    private static final WebhookHosts HOSTS = new WebhookHosts(Map.of("ESG_WEBHOOK_HOSTS", "http://127.0.0.1:*"));

    private TextParsers() {}

    static void names(byte[] input) {
        List<String> lines = new String(input, UTF_8).lines().toList();
        lines.forEach(Scheme::recognise);
        lines.forEach(CompanyNames::key);
        NearNames.among(lines.stream().map(CompanyNames::normalise).distinct().toList());
    }

    /** What is typed into a form, or sent as a parameter or a header. */
    static void fields(byte[] input) {
        new String(input, UTF_8).lines().forEach(line -> {
            Dates.parse(line);
            KnownAt.parse(line, ZoneOffset.ofHours(3));
            Language.preferredBy(line);
            ContentCodings.unsupported(line);
            Contact.ofAddress("email", line);
            HOSTS.check(line);
            mayRefuse(() -> InputParser.date("date", line));
            for (Language language : Language.values()) {
                mayRefuse(() -> InputParser.number("number", line, language));
            }
        });
    }

    private static void mayRefuse(Runnable parser) {
        try {
            parser.run();
        } catch (Refusal expected) {
            // No line is valid for every parser, and the next one must still get it.
        }
    }
}
