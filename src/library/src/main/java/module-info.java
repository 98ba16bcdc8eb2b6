/**
 * Says who sent a mail message and whether it has earned its brand logo. Start with {@link
 * org.bimiinspector.Inspector}.
 */
@SuppressWarnings("requires-automatic") // these libraries name their modules in their manifests
module org.bimiinspector {
    requires transitive org.jspecify;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires com.github.benmanes.caffeine;
    requires com.ibm.icu;
    requires jakarta.mail;
    requires java.xml;
    requires org.apache.httpcomponents.client5.httpclient5;
    requires org.apache.httpcomponents.core5.httpcore5;
    requires org.bouncycastle.pkix;
    requires org.bouncycastle.provider;
    requires org.dnsjava;
    // Only needed at run time, by libraries that cannot say so themselves.
    requires jdk.net;
    requires org.eclipse.angus.mail;
    requires org.slf4j;

    exports org.bimiinspector;
    exports org.bimiinspector.api;

    opens org.bimiinspector.internal.evidence.stored to
            com.fasterxml.jackson.jr.ob;
}
