package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The work list: {@code /committee?offset=}. */
@Named
@RequestScoped
public class WorkListPage {

    private static final int PAGE_SIZE = 50;

    @Inject
    WorkListService work;

    @Inject
    RequestParameters parameters;

    private @Nullable WorkList list;

    public void prepare() {
        list = work.workList(parameters.offset(), PAGE_SIZE);
    }

    public @Nullable WorkList getList() {
        return list;
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }
}
