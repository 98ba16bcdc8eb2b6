package org.bimiinspector.app.mail.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.engine.Engine;
import org.bimiinspector.internal.engine.json.InspectionJson;
import org.bimiinspector.internal.engine.json.JsonLines;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Submission;
import org.bimiinspector.testing.Mail;
import org.bimiinspector.testing.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetBrandsTest {
    private static final String BRAND = "northwind.example";

    private final World world = new World().certifiedBrand(BRAND);
    private final MetBrands brands = new MetBrands();

    @Test
    void aBrandMetLaterInTheMailboxOnlyWarns() {
        world.brand("n0rthwind.example");
        LookAhead<String> lookAhead = new LookAhead<>();
        for (String domain : List.of("n0rthwind.example", BRAND)) {
            lookAhead.add(new LookAhead.Held<>(domain, MetSender.of(signedBy(domain)), 1));
        }
        assertThat(lookAhead.poll(false)).isNull();
        Lookalike imitator = lookAhead.poll(true).lookalike();
        assertThat(imitator.of()).hasToString(BRAND);
        assertThat(imitator.strength()).isEqualTo(Lookalike.Strength.WEAK);
        assertThat(lookAhead.poll(true).lookalike()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "Northwind Support <a@other.example>, true",
        "a@northwind.test, true",
        "Kim Northwind <a@other.example>, false",
        "Northwind <a@mail.northwind.example>, false"
    })
    void aNameAmongOrdinaryWordsIsLeftAlone(String from, boolean warned) {
        brands.learn(signedBy(BRAND));
        assertThat(brands.check(world.inspect(Mail.from(from))).lookalike() != null)
                .isEqualTo(warned);
    }

    @Test
    void findsACopiedLogoThatWasEncodedAgain() {
        String copy = World.logo(BRAND)
                .asUtf8()
                .replace(BRAND, "Copy")
                .replace("0 0 96 96", "-4 -4 104 104")
                .replace("<rect width=\"96\" height=\"96\"", "<rect x=\"-4\" y=\"-4\" width=\"104\" height=\"104\"")
                .replace("<rect x=\"34\" y=\"34\" width=\"28\" height=\"28\"", "<path d=\"M34 34h28.2v28H34z\"");
        brands.learn(signedBy(BRAND));
        world.brand("copycat.example");
        assertThat(brands.check(signedBy("copycat.example")).lookalike()).isNull();

        world.serve(World.logoUrl("copycat.example"), Bytes.utf8(copy));
        assertThat(brands.check(signedBy("copycat.example")).lookalike().why())
                .contains("looks like the logo of " + BRAND);
    }

    @Test
    void aBrandFromACaseFileAccusesNobodyOutsideIt() throws BadInputException {
        Engine replaying = world.engine().withCaseNotice("a case");
        brands.learn(replaying.inspect(
                Submission.of("a", Mail.from("a@" + BRAND).dkim(BRAND).bytes())));

        Mail imitator = Mail.from("a@n0rthwind.example");
        assertThat(brands.check(world.inspect(imitator)).lookalike()).isNull();
        assertThat(brands.check(replaying.inspect(Submission.of("b", imitator.bytes())))
                        .lookalike())
                .isNotNull();
    }

    @Test
    void aWarningThatComesLateIsPrintedAsIfItHadBeenThere() {
        brands.learn(signedBy(BRAND));
        Inspection imitator = world.inspect(Mail.from("a@n0rthwind.example").add("Reply-To: b@free.example"));
        Inspection warned = brands.check(imitator);

        Bytes late = JsonLines.line(new InspectionJson(imitator, false).withWeakLookalike(warned.lookalike()));

        assertThat(late.asUtf8())
                .contains("\"of\":\"" + BRAND)
                .isEqualTo(JsonLines.line(new InspectionJson(warned, false)).asUtf8());
    }

    private Inspection signedBy(String domain) {
        return world.inspect(Mail.from("a@" + domain).dkim(domain));
    }
}
