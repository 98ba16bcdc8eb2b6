package org.bimiinspector.receiver.kit;

import org.bimiinspector.api.Verdict;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.message.Address;
import org.bimiinspector.stamp.SignatureState;

/** One test message, and the results that a client should reach. The results are stated, never computed. */
record Vector(
        String name,
        String why,
        Bytes message,
        Address recipient,
        SignatureState signature,
        boolean trusted,
        Verdict verdict) {
    String file() {
        return "mail/" + name + ".eml";
    }

    boolean showsLogo() {
        return verdict == Verdict.SELF_ASSERTED || verdict == Verdict.RECEIVER_VOUCHED;
    }
}
