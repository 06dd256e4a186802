package org.esgrating.register.action;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** How much of a list one call returns. */
public final class Limits {

    public static final int USUAL = 100;
    public static final int MOST = 1000;

    private Limits() {}

    /**
     * The size of a page.
     *
     * @throws Refusal if the size, or the place where the page starts, is out of range
     */
    public static int pageSize(String startField, long start, @Nullable Integer limit) {
        List<Fault> faults = new ArrayList<>();
        if (start < 0) {
            faults.add(new Fault(
                    startField,
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "Указано %s, а допускается 0 или больше.",
                            "%s was given, but it takes 0 or more.", start)));
        }
        if (limit != null && (limit < 1 || limit > MOST)) {
            faults.add(new Fault(
                    "limit",
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "Указано %s, а допускается от 1 до %s.",
                            "%s was given, but it takes 1 to %s.", limit, MOST)));
        }
        Refusal.ifAny(faults);
        return limit == null ? USUAL : limit;
    }
}
