package org.esgrating.register.rating;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LifecyclePropertiesTest {

    @Property(seed = "20250315", tries = 300, shrinking = ShrinkingMode.OFF)
    void randomSequencesOfActionsAgreeWithTheModel(@ForAll long seed, @ForAll boolean nkr) {
        RandomLife life = new RandomLife(nkr ? Life.nkr() : Life.expertRa(), nkr, seed);
        for (int i = 0; i < 30; i++) {
            life.step();
        }
    }
}
