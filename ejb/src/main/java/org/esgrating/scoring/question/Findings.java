package org.esgrating.scoring.question;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Warning;

/** Collects the faults and warnings of one request, so that they all come in one reply. */
public final class Findings {

    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> faulty = new HashSet<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** An answer that was refused is not also reported as missing. */
    public void refuse(Fault fault) {
        if (faulty.add(fault.id()) || !fault.code().equals(Codes.REQUIRED)) {
            faults.add(fault);
        }
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
