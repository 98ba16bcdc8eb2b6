package org.bimiinspector.internal.check.logo;

import static org.assertj.core.api.Assertions.assertThat;

import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.rule.LogoRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.testing.World;
import org.junit.jupiter.api.Test;

class LogoCheckerTest {
    @Test
    void whatAMarkExcusesIsNotExcusedInTheSameLogoWithoutOne() {
        Bytes oblong = Bytes.utf8(World.logo("brand.example").asUtf8().replace("0 0 96 96", "0 0 96 48"));
        LogoChecker checker = new LogoChecker(false);

        assertThat(checker.checkEmbedded(oblong).steps()).noneMatch(Step::failed);
        assertThat(checker.check(oblong, true).steps()).noneMatch(Step::failed);
        assertThat(checker.check(oblong, false).steps())
                .filteredOn(Step::failed)
                .extracting(Step::rule)
                .containsExactly(LogoRule.SQUARE);
    }
}
