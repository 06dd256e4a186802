package org.esgrating.outbox;

/** Delivers one kind of message. {@link DeliveryTimer} calls every bean of this type, outside any transaction. */
public interface Courier {
    /** False if the operator has not set this kind of delivery up. */
    boolean isOn();

    /** Makes one attempt at what is due, and says whether there was anything. */
    boolean deliverNext();
}
