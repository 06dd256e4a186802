package org.esgrating.web.pages.watchlist;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.table.WatchlistTableService;
import org.esgrating.register.watchlist.Watchlist;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The visitor's watchlists, and the form that saves a table as a new one or in place of one. */
@Named
@RequestScoped
public class WatchlistsPage {
    static final String ADDRESS = "/register/watchlists";
    private static final int MOST_WARNINGS = 5;

    @Inject
    WatchlistService watchlists;

    @Inject
    WatchlistTableService tables;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    @Inject
    Formats formats;

    private List<Watchlist> all = List.of();
    private String name = "";
    private @Nullable Part file;

    public void prepare() {
        if (parameters.pressed("delete") && notices.attempt(() -> watchlists.delete(parameters.whole("delete")))) {
            notices.done(messages.get("watchlists", "deleted"));
            Replies.redirect(ADDRESS);
        }
        all = watchlists.list();
    }

    public void add() {
        save(null, name);
    }

    public void replace() {
        Watchlist old = watchlists.get(parameters.whole("id"));
        save(old.id(), old.name());
    }

    public List<Watchlist> getAll() {
        return all;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    private void save(@Nullable Long id, String as) {
        notices.attempt(() -> {
            try (InputStream content = RequestParameters.content(file)) {
                FromTable<Watchlist> saved = tables.save(id, as, content, ReadOptions.parse(null, null, null), null);
                Stream<Text> notes = Stream.concat(
                        Stream.of(saved.rowAccount().describe()),
                        saved.warnings().stream().limit(MOST_WARNINGS).map(Remark::message));
                notices.done(messages.get("watchlists", "saved") + " "
                        + notes.map(formats::text).collect(Collectors.joining(" ")));
                Replies.redirect("/register/watchlist?id=" + saved.value().id());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
