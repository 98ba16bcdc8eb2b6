package org.bimiinspector.app.fuzz;

import org.bimiinspector.app.mail.examples.Examples;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.check.mark.CheckedMark;
import org.bimiinspector.internal.check.mark.MarkChecker;
import org.bimiinspector.internal.check.mark.MarkRoots;
import org.bimiinspector.testing.TestMark;
import org.bimiinspector.testing.TestPki;
import org.bimiinspector.testing.World;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.Certificate;

/** Lets a trusted authority sign hostile content, so that it gets past the signature and reaches its parser. */
final class Marks {
    static final TestPki PKI = new TestPki("Fuzz");
    private static final MarkRoots ROOTS = roots();

    private Marks() {}

    private static MarkRoots roots() {
        try {
            return MarkRoots.builtIn()
                    .with(PKI.rootPem())
                    .with(Fixtures.WARY.policy().markRoots().get(0));
        } catch (BadInputException impossible) {
            throw new AssertionError(impossible);
        }
    }

    static TestMark mark() {
        return PKI.mark("brand.example", World.logo("Brand"));
    }

    /** The content of an extension of a valid mark. */
    static byte[] extension(TestMark mark, String oid) {
        return Certificate.getInstance(mark.der())
                .getTBSCertificate()
                .getExtensions()
                .getExtension(new ASN1ObjectIdentifier(oid))
                .getExtnValue()
                .getOctets();
    }

    static MarkChecker checker() {
        return new MarkChecker(ROOTS, new LogoChecker(false), false);
    }

    static CheckedMark check(Bytes pem) {
        return checker().check(pem, null, Examples.TIME, Fixtures.WARY.evidence());
    }
}
