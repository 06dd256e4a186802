package org.esgrating.register.rating;

import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** A constant that clients and the database know by its name in lower case, with hyphens. */
public interface Coded {

    String name();

    Text label();

    default String id() {
        return Constants.id(name());
    }

    static <C extends Coded> Optional<C> find(C[] constants, String id) {
        for (C constant : constants) {
            if (constant.id().equals(id)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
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
