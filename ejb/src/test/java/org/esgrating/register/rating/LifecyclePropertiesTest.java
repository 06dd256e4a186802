package org.esgrating.register.rating;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class LifecyclePropertiesTest {

    @Property(seed = "20250315", tries = 300, shrinking = ShrinkingMode.OFF)
    void randomSequencesOfActionsAgreeWithTheModel(@ForAll long seed, @ForAll @IntRange(max = 2) int which) {
        Life rating = List.of(Life.nkr(), Life.expertRa(), Life.bik()).get(which);
        RandomLife life = new RandomLife(rating, rating.methodology(), seed);
        for (int i = 0; i < 30; i++) {
            life.step();
        }
    }
}
