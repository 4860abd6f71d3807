package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.result.StudentResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pairs rows with results where there is no doubt, and says why the others are left. */
record RosterMatching(Map<RosterStudent, StudentResult> pairs, List<String> warnings) {
    static RosterMatching of(List<RosterStudent> members, RosterIndex directory, List<StudentResult> results) {
        RosterMatching matching = new RosterMatching(new LinkedHashMap<>(), new ArrayList<>());
        Map<Integer, List<StudentResult>> claims = new LinkedHashMap<>();
        for (StudentResult result : results) {
            for (List<RosterStudent> rows :
                    directory.candidates(result.handin()).stream().distinct().toList()) {
                if (rows.size() == 1) {
                    claims.computeIfAbsent(rows.get(0).row().number(), row -> new ArrayList<>())
                            .add(result);
                } else {
                    matching.warnings.add(noSingleRow(result, rows));
                }
            }
        }
        List<RosterStudent> without = new ArrayList<>();
        for (RosterStudent member : members) {
            List<StudentResult> own = claims.getOrDefault(member.row().number(), List.of());
            if (own.isEmpty()) {
                without.add(member);
            } else if (own.size() == 1) {
                matching.pairs.put(member, own.get(0));
            } else {
                matching.warnings.add(member + " fits several submissions, and is left unchanged: "
                        + join(own.stream().map(StudentResult::student).toList()) + ". Enter the grade by hand.");
            }
        }
        if (!without.isEmpty()) {
            matching.warnings.add("No result, so left unchanged in the roster: " + join(without) + ".");
        }
        return matching;
    }

    private static String noSingleRow(StudentResult result, List<RosterStudent> rows) {
        String who = (result.origin() != null && result.origin().people().size() > 1 ? "A member of " : "")
                + result.student();
        return rows.isEmpty()
                ? who + " is in no row of the roster. Check that it is this assignment's, or enter the grade by hand."
                : who + " fits several rows of the roster: " + join(rows) + ". Enter the grade by hand.";
    }

    private static String join(List<?> names) {
        return names.stream().map(Object::toString).collect(Collectors.joining("; "));
    }
}
