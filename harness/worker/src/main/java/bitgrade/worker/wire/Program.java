package bitgrade.worker.wire;

import bitgrade.worker.codec.WireOutput;

/** All that a worker is given to run. */
public interface Program {
    WireOutput write(WireOutput out);

    /** Whether what it does may depend on identity hash codes. The judge alone needs to know. */
    boolean seesIdentity();
}
