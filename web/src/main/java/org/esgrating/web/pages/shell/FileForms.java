package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Text;

/** Forms that carry a file. Payara keeps each of their parts in a temporary file, and deletes none by itself. */
@ApplicationScoped
public class FileForms {

    private static final Logger LOG = Logger.getLogger(FileForms.class.getName());

    /** The largest table, and the fields that go with it. It is {@code max-request-size} in web.xml too. */
    private static final int LONGEST = Bodies.LARGE + Bodies.SMALL;

    /** More than any file system rounds a file's time by. */
    private static final long ROUNDING_MILLIS = 2000;

    /** When each of the forms that are now being served began. */
    private final List<Long> starts = new ArrayList<>();

    static boolean carriesFile(HttpServletRequest request) {
        return Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
    }

    /** Receives the form and passes it on, or refuses it in words. */
    void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getContentLengthLong() > LONGEST) {
            ErrorPage.send(request, response, Bodies.tooLarge(LONGEST));
            return;
        }
        Long start = begin();
        Collection<Part> parts = List.of();
        try {
            try {
                parts = request.getParts();
            } catch (IOException | ServletException | RuntimeException broken) {
                Text message = Text.of(
                        "Форма получена не полностью, повреждена или больше %s МБ.",
                        "The form did not arrive whole, is damaged, or is larger than %s MB.", Bodies.LARGE >> 20);
                ErrorPage.send(request, response, Bodies.unreadable(message));
                return;
            }
            if (parts.stream().anyMatch(part -> part.getSubmittedFileName() == null && part.getSize() > Bodies.SMALL)) {
                ErrorPage.send(request, response, Bodies.tooLarge(Bodies.SMALL));
            } else {
                chain.doFilter(request, response);
            }
        } finally {
            end(start, parts, (File) request.getServletContext().getAttribute(ServletContext.TEMPDIR));
        }
    }

    private synchronized Long begin() {
        Long start = System.currentTimeMillis();
        starts.add(start);
        return start;
    }

    /** The parts of a form that broke off cannot be asked for, so all files older than every open form go too. */
    private synchronized void end(Long start, Collection<Part> parts, File folder) {
        starts.remove(start);
        long inUseSince = starts.stream().min(Long::compare).orElse(Long.MAX_VALUE) - ROUNDING_MILLIS;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.toPath(), "upload_*.tmp")) {
            for (Part part : parts) {
                part.delete();
            }
            for (Path file : files) {
                if (file.toFile().lastModified() < inUseSince) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not delete the parts of a form in " + folder, e);
        }
    }
}
