package org.esgrating.scoring;

import java.util.List;

/** Something that did not stop the calculation, and that the analyst should look at. */
public record Warning(String id, String code, Text message, List<String> rulings) {

    public Warning(String id, String code, Text message) {
        this(id, code, message, List.of());
    }
}
