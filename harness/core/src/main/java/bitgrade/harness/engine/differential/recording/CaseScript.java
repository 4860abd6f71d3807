package bitgrade.harness.engine.differential.recording;

import bitgrade.harness.engine.differential.cases.CaseKind;
import java.util.List;

/** The calls that a check made on one case, with the reference's replies. */
public record CaseScript(CaseKind kind, List<Exchange> exchanges) {}
