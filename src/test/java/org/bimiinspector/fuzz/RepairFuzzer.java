package org.bimiinspector.fuzz;

import java.util.List;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.logo.LogoCheck;
import org.bimiinspector.logo.repair.LogoRepair;
import org.bimiinspector.logo.repair.Obstacle;
import org.bimiinspector.logo.repair.RepairResult;

/** The SVG repair. What it writes must be valid, and its last line of defence must have caught no fault of ours. */
public final class RepairFuzzer {
    private RepairFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        RepairResult result = LogoRepair.repair(Bytes.wrap(input), "Brand");
        if (result instanceof RepairResult.Repaired repaired) {
            Fixtures.require(LogoCheck.check(repaired.svg(), false, false).valid(), "the repaired logo is not valid");
        } else {
            List<Obstacle> obstacles = ((RepairResult.Refused) result).obstacles();
            Fixtures.require(!obstacles.isEmpty(), "a refusal gives no reason");
            Fixtures.require(
                    !obstacles.get(0).what().contains("too damaged to repair"), "the repair threw an exception");
        }
    }
}
