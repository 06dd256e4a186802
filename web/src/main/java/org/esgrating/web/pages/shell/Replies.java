package org.esgrating.web.pages.shell;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Ends an action with something other than its own page. */
public final class Replies {

    private Replies() {}

    /** Goes to an address of this site. */
    public static void redirect(String address) {
        try {
            FacesContext.getCurrentInstance().getExternalContext().redirect(Addresses.local(address));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a file to be saved. */
    public static void download(String fileName, String mediaType, byte[] content) {
        FacesContext.getCurrentInstance().getExternalContext().setResponseContentLength(content.length);
        download(fileName, mediaType, out -> {
            try {
                out.write(content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Sends a file as it is written. No refusal can be shown by then, so call the service first. */
    public static void download(String fileName, String mediaType, Consumer<OutputStream> content) {
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext reply = faces.getExternalContext();
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        reply.setResponseContentType(mediaType);
        reply.setResponseHeader("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
        try {
            content.accept(reply.getResponseOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        faces.responseComplete();
    }
}
