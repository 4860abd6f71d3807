package bitgrade.harness.engine.differential.search;

import bitgrade.harness.engine.differential.cases.CaseKind;
import java.util.List;

/**
 * One case of an automatic check.
 *
 * @param vetted whether each call is known to be valid; if not, the case ends where the reference throws
 */
public record CallSequence(List<byte[]> calls, boolean vetted, CaseKind kind) {}
