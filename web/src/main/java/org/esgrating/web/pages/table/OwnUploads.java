package org.esgrating.web.pages.table;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The uploads of one session, which no other can open. The session holds only their ids. */
@SessionScoped
public class OwnUploads implements Serializable {

    private static final long serialVersionUID = 1;
    private static final int MOST = 5;

    private final Deque<String> ids = new ArrayDeque<>();

    @Inject
    Uploads uploads;

    synchronized void add(Upload upload) {
        ids.addFirst(upload.getId());
        if (ids.size() > MOST) {
            uploads.discard(ids.removeLast());
        }
    }

    synchronized void discard(Upload upload) {
        ids.remove(upload.getId());
        uploads.discard(upload.getId());
    }

    synchronized Optional<Upload> find(String id) {
        return ids.contains(id) ? uploads.find(id) : Optional.empty();
    }

    /** The newest first. */
    synchronized List<Upload> all() {
        return ids.stream().flatMap(id -> uploads.find(id).stream()).toList();
    }

    @PreDestroy
    synchronized void discardAll() {
        ids.forEach(uploads::discard);
    }
}
