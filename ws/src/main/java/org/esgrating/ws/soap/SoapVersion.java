package org.esgrating.ws.soap;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The two versions of SOAP. */
enum SoapVersion {
    SOAP_11(
            "http://schemas.xmlsoap.org/soap/envelope/",
            "text/xml",
            "",
            "actor",
            Set.of("", "http://schemas.xmlsoap.org/soap/actor/next")),
    SOAP_12(
            "http://www.w3.org/2003/05/soap-envelope",
            "application/soap+xml",
            "/soap12",
            "role",
            Set.of(
                    "",
                    "http://www.w3.org/2003/05/soap-envelope/role/next",
                    "http://www.w3.org/2003/05/soap-envelope/role/ultimateReceiver"));

    final String namespace;
    final String mediaType;
    /** What the address of this version's port adds to the service's. */
    final String portSuffix;

    private final String targetAttribute;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> ownTargets;

    SoapVersion(String namespace, String mediaType, String portSuffix, String targetAttribute, Set<String> ownTargets) {
        this.namespace = namespace;
        this.mediaType = mediaType;
        this.portSuffix = portSuffix;
        this.targetAttribute = targetAttribute;
        this.ownTargets = ownTargets;
    }

    /** Whether a header block with these attributes is aimed at this node, and not at a gateway on the way. */
    boolean isForThisNode(Attributes block) {
        String target = block.getValue(namespace, targetAttribute);
        return target == null || ownTargets.contains(target.strip());
    }

    boolean mustBeUnderstood(Attributes block) {
        String flag = block.getValue(namespace, "mustUnderstand");
        return flag != null && (flag.strip().equals("1") || flag.strip().equalsIgnoreCase("true"));
    }

    static Optional<SoapVersion> ofEnvelope(String namespace) {
        return Stream.of(values())
                .filter(version -> version.namespace.equals(namespace))
                .findFirst();
    }

    /** With MTOM the envelope's type is a parameter. */
    static SoapVersion ofContentType(@Nullable String contentType) {
        return contentType != null && contentType.toLowerCase(Locale.ROOT).contains(SOAP_12.mediaType)
                ? SOAP_12
                : SOAP_11;
    }
}
