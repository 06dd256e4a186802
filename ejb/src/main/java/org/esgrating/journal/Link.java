package org.esgrating.journal;

/** A row of a hash chain. */
public interface Link {

    /** Its id, stored hash and time: what the chain's head was once it had been appended. */
    ChainHead asHead();

    String previousHash();

    /** Whether its fields give its stored hash, in the hash format that it names. False for an unknown format. */
    boolean matchesHash();
}
