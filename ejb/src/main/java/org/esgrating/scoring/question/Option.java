package org.esgrating.scoring.question;

import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Hidden;
import org.jspecify.annotations.Nullable;

/**
 * One answer that a choice or a list offers.
 *
 * @param advisable false for one that advice must not suggest, such as "not applicable"
 */
@BothLanguages
public record Option(
        String id, Text label, @Nullable Text help, @Hidden boolean advisable) {

    public Option(String id, Text label, @Nullable Text help) {
        this(id, label, help, true);
    }
}
