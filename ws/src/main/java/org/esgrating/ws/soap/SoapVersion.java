package org.esgrating.ws.soap;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two versions of SOAP. */
enum SoapVersion {
    SOAP_11("http://schemas.xmlsoap.org/soap/envelope/", "text/xml", ""),
    SOAP_12("http://www.w3.org/2003/05/soap-envelope", "application/soap+xml", "/soap12");

    final String namespace;
    final String mediaType;
    /** What the address of this version's port adds to the service's. */
    final String portSuffix;

    SoapVersion(String namespace, String mediaType, String portSuffix) {
        this.namespace = namespace;
        this.mediaType = mediaType;
        this.portSuffix = portSuffix;
    }

    static Optional<SoapVersion> ofEnvelope(String namespace) {
        return Stream.of(values())
                .filter(version -> version.namespace.equals(namespace))
                .findFirst();
    }

    static SoapVersion ofContentType(@Nullable String contentType) {
        return contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith(SOAP_12.mediaType)
                ? SOAP_12
                : SOAP_11;
    }
}
