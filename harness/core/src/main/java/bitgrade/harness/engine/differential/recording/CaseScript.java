package bitgrade.harness.engine.differential.recording;

import java.util.List;

/**
 * The calls that a check made on one case, with the reference's replies.
 *
 * @param large whether the case is one that a slow solution is excused from
 */
public record CaseScript(boolean large, List<Exchange> exchanges) {}
