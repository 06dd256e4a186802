package org.esgrating.http;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Sha256;

/** ETags that are made from a reply's content, so that every node gives the same one and none can be stale. */
final class EntityTags {

    static final String HEADER = "ETag";

    private static final int DIGITS = 32;

    private EntityTags() {}

    /** It is weak, since it stands for the packed reply and the plain one alike. */
    static String of(byte[] content) {
        return "W/\"" + Sha256.of(content).substring(0, DIGITS) + "\"";
    }

    /** The weak comparison that RFC 9110 prescribes for If-None-Match. */
    static boolean anyMatches(List<String> ifNoneMatch, String tag) {
        return ifNoneMatch.stream()
                .flatMap(header -> Stream.of(header.split(",", -1)))
                .map(String::strip)
                .anyMatch(known -> known.equals("*") || opaque(known).equals(opaque(tag)));
    }

    private static String opaque(String tag) {
        return tag.startsWith("W/") ? tag.substring(2) : tag;
    }
}
