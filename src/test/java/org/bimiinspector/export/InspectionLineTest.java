package org.bimiinspector.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;
import org.bimiinspector.testing.Mail;
import org.bimiinspector.testing.World;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionLineTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLookalikeAddedToTheLineEqualsOneAddedToTheInspection(boolean explain) {
        Inspection inspection = new World()
                .brand("bland.example")
                .inspect(Mail.from("a@bland.example").dkim("bland.example").received());
        Lookalike found = new Lookalike(DomainName.of("brand.example"), "It reads as \"brånd\".\033", false);

        assertThat(InspectionLine.of(inspection, explain)
                        .withLookalike(found)
                        .json()
                        .asUtf8())
                .contains("\"of\":\"brand.example\"")
                .isEqualTo(InspectionLine.of(inspection.withLookalike(found, List.of()), explain)
                        .json()
                        .asUtf8());
    }
}
