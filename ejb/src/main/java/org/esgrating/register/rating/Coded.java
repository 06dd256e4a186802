package org.esgrating.register.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** A constant that clients and the database know by its name in lower case, with hyphens. */
public interface Coded {

    String name();

    Text label();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <C extends Coded> Optional<C> find(C[] constants, String id) {
        return Arrays.stream(constants).filter(each -> each.id().equals(id)).findFirst();
    }

    /** The constant with an id that the product itself wrote. */
    static <C extends Coded> C of(C[] constants, String id) {
        return find(constants, id).orElseThrow(() -> new IllegalArgumentException("Unknown id " + id));
    }

    static <C extends Coded> @Nullable C ofNullable(C[] constants, @Nullable String id) {
        return id == null ? null : of(constants, id);
    }

    static @Nullable String idOf(@Nullable Coded constant) {
        return constant == null ? null : constant.id();
    }

    /** The fault of an id that is none of the allowed ones. */
    static Fault unknown(String field, String given, List<? extends Coded> allowed) {
        return LifecycleFaults.unknownOption(
                field, given, allowed.stream().map(Coded::id).toList());
    }
}
