package org.esgrating.http;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** Reads Content-Encoding and Accept-Encoding. */
public final class ContentCodings {

    public static final String HEADER = "Content-Encoding";

    private static final Set<String> GZIP = Set.of("gzip", "x-gzip");
    // Any other word is ignored: some clients put their character set in this header.
    private static final Pattern PACKING = Pattern.compile("\\b(br|compress|deflate|gzip|zstd)\\b");
    private static final Pattern REFUSED = Pattern.compile("\\s*q\\s*=\\s*0(\\.0*)?\\s*");

    private ContentCodings() {}

    /** The fault of a body that is packed in a way that the service cannot undo. */
    public static Optional<Fault> unsupported(@Nullable String contentEncoding) {
        if (contentEncoding == null
                || isGzip(contentEncoding)
                || !PACKING.matcher(plain(contentEncoding)).find()) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Тело со сжатием %s не принимается. Допускается gzip или тело без сжатия.",
                "A body packed as %s is not taken. Allowed: gzip, or no packing.", Text.quoted(contentEncoding));
        return Optional.of(new Fault(HEADER, "unsupported-media-type", message));
    }

    static boolean isGzip(@Nullable String coding) {
        return coding != null && GZIP.contains(plain(coding));
    }

    static boolean acceptsGzip(@Nullable String acceptEncoding) {
        boolean any = false;
        for (String choice :
                plain(Objects.requireNonNullElse(acceptEncoding, "")).split(",", -1)) {
            String[] parts = choice.split(";", 2);
            boolean accepted = parts.length == 1 || !REFUSED.matcher(parts[1]).matches();
            if (isGzip(parts[0])) {
                return accepted;
            }
            any |= accepted && parts[0].strip().equals("*");
        }
        return any;
    }

    private static String plain(String header) {
        return header.strip().toLowerCase(Locale.ROOT);
    }
}
