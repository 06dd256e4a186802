package org.esgrating.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** A stretch of the number line. An end that is null is open-ended. */
@SchemaName("Range")
@Doc("A stretch of numbers; a null end is open.")
public record Interval(
        @Shown("min") @Nullable Rational low,
        @Shown("minIncluded") boolean lowIncluded,
        @Shown("max") @Nullable Rational high,
        @Shown("maxIncluded") boolean highIncluded) {

    public static final Interval ANY = new Interval(null, false, null, false);

    private static final String NUMBER = "(-?\\d{1,20}(?:\\.\\d{1,20})?)";
    private static final Pattern CLOSED = Pattern.compile(NUMBER + " ?\\.\\. ?" + NUMBER);
    private static final Pattern POINT = Pattern.compile("= ?" + NUMBER);
    private static final Pattern BOUNDS =
            Pattern.compile("(?:>(=?) ?" + NUMBER + "(?:, ?(?=<)|$))?(?:<(=?) ?" + NUMBER + ")?");

    public Interval {
        if (low != null && high != null && ((lowIncluded && highIncluded) ? high.isBelow(low) : !high.isAbove(low))) {
            throw new IllegalArgumentException("The interval is empty");
        }
    }

    public static Interval closed(Rational low, Rational high) {
        return new Interval(low, true, high, true);
    }

    /**
     * Reads {@code any}, {@code 1..5}, {@code = 2}, {@code >= 0}, {@code < 7} or {@code > 0, <= 100}.
     *
     * @throws IllegalArgumentException for anything else, and for an empty interval
     */
    public static Interval parse(String written) {
        if (written.equals("any")) {
            return ANY;
        }
        Matcher closed = CLOSED.matcher(written);
        if (closed.matches()) {
            return closed(Rational.of(closed.group(1)), Rational.of(closed.group(2)));
        }
        Matcher point = POINT.matcher(written);
        if (point.matches()) {
            return closed(Rational.of(point.group(1)), Rational.of(point.group(1)));
        }
        Matcher bounds = BOUNDS.matcher(written);
        if (written.isEmpty() || !bounds.matches()) {
            throw new IllegalArgumentException("Not an interval: " + written);
        }
        return new Interval(
                end(bounds.group(2)), "=".equals(bounds.group(1)), end(bounds.group(4)), "=".equals(bounds.group(3)));
    }

    public boolean contains(Rational number) {
        return (low == null || (lowIncluded ? !number.isBelow(low) : number.isAbove(low)))
                && (high == null || (highIncluded ? !number.isAbove(high) : number.isBelow(high)));
    }

    /** The number, or the end that it has passed. */
    public Rational hold(Rational number) {
        Rational raised = low == null ? number : number.max(low);
        return high == null ? raised : raised.min(high);
    }

    /** The ends that it has, lower first. */
    public List<Rational> ends() {
        List<Rational> ends = new ArrayList<>(2);
        if (low != null) {
            ends.add(low);
        }
        if (high != null) {
            ends.add(high);
        }
        return ends;
    }

    public Text describe() {
        if (low != null && high != null && lowIncluded && highIncluded) {
            return low.equals(high)
                    ? Text.of("ровно %s", "exactly %s", low)
                    : Text.of("от %s до %s", "from %s to %s", low, high);
        }
        List<Text> sides = new ArrayList<>(2);
        if (low != null) {
            sides.add(lowIncluded ? Text.of("не менее %s", "at least %s", low) : Text.of("больше %s", "above %s", low));
        }
        if (high != null) {
            sides.add(
                    highIncluded ? Text.of("не более %s", "at most %s", high) : Text.of("меньше %s", "below %s", high));
        }
        return sides.isEmpty() ? new Text("любой величины", "of any size") : Text.join(new Text(" и ", " and "), sides);
    }

    private static @Nullable Rational end(@Nullable String written) {
        return written == null ? null : Rational.of(written);
    }
}
