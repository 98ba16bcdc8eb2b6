package org.bimiinspector.internal.engine.json;

import static org.bimiinspector.internal.engine.json.JsonParts.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bimiinspector.api.DmarcResult;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.auth.Authentication;
import org.bimiinspector.internal.check.auth.Basis;
import org.bimiinspector.internal.check.auth.arc.ArcResult;
import org.bimiinspector.internal.check.auth.dkim.DkimCause;
import org.bimiinspector.internal.check.auth.dkim.DkimResult;
import org.bimiinspector.internal.check.auth.dkim.DkimSignature;
import org.bimiinspector.internal.check.auth.spf.SpfResult;
import org.jspecify.annotations.Nullable;

/** The {@code auth} object. */
record AuthJson(DmarcResult dmarc, Basis basis, SpfResult spf, ArcResult arc, List<Dkim> dkim) {
    record Dkim(@Nullable DomainName domain, String selector, DkimResult result, DkimCause cause) {}

    static AuthJson of(Authentication auth) {
        List<Dkim> dkim = new ArrayList<>(auth.dkim().size());
        for (DkimSignature signature : auth.dkim()) {
            dkim.add(new Dkim(signature.domain(), signature.selector(), signature.result(), signature.cause()));
        }
        return new AuthJson(auth.dmarc(), auth.basis(), auth.spf().result(), auth.arc(), dkim);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("auth");
        text(json, "dmarc", dmarc);
        text(json, "basis", basis);
        text(json, "spf", spf);
        text(json, "arc", arc);
        json.writeArrayFieldStart("dkim");
        for (Dkim signature : dkim) {
            json.writeStartObject();
            text(json, "domain", signature.domain());
            text(json, "selector", signature.selector());
            text(json, "result", signature.result());
            text(json, "cause", signature.cause());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
