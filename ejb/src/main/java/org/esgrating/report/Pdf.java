package org.esgrating.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Language;
import org.w3c.dom.Document;

/** Prints a report, with the used part of a Cyrillic font embedded. */
public final class Pdf {

    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    public static byte[] of(Report report, Language language) {
        return print(stylesheet -> new ReportPage(report, language).layOut(stylesheet));
    }

    public static byte[] of(PublicReport report, Language language) {
        return print(stylesheet -> report.layOut(stylesheet, language));
    }

    private static byte[] print(Function<String, Document> layOut) {
        Footprint.PDF.claim(1);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (InputStream css = resource("/report/report.css")) {
            String stylesheet = new String(css.readAllBytes(), StandardCharsets.UTF_8);
            new PdfRendererBuilder()
                    .useFont(() -> resource(FONTS + "DejaVuSans.ttf"), "Report", 400, FontStyle.NORMAL, true)
                    .useFont(() -> resource(FONTS + "DejaVuSans-Bold.ttf"), "Report", 700, FontStyle.NORMAL, true)
                    .withProducer("ESG Rating Service")
                    .withW3cDocument(layOut.apply(stylesheet), "")
                    .toStream(pdf)
                    .run();
        } catch (IOException unprintable) {
            throw new UncheckedIOException(unprintable);
        }
        return pdf.toByteArray();
    }

    private static InputStream resource(String path) {
        return Objects.requireNonNull(Pdf.class.getResourceAsStream(path), path);
    }
}
