package bitgrade.harness.starter;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignment.Task;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Where one exercise lies in the project.
 *
 * @param stem starts the names of its classes; unique, also on a disk that ignores case
 */
record Place(Task task, String stem) {
    private static final String STUB_PACKAGE = "solutions";
    static final String TEST_PACKAGE = "checks";

    static List<Place> allOf(Assignment assignment) {
        List<Place> places = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Task task : assignment.tasks()) {
            String name = task.exercise().api().getSimpleName();
            String stem = name;
            for (int n = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); n++) {
                stem = name + n;
            }
            places.add(new Place(task, stem));
        }
        return places;
    }

    /** Only a class of the default package can name an interface that lies there. */
    static String stubPackage(Class<?> api) {
        return api.getPackageName().isEmpty() ? "" : STUB_PACKAGE;
    }

    String stubClass() {
        return "My" + stem;
    }

    String testClass() {
        return stem + "Test";
    }

    String statement() {
        return "statements/" + task.exercise().id() + ".md";
    }

    String stub() {
        return "src/main/java/" + (stubPackage(task.exercise().api()).isEmpty() ? "" : STUB_PACKAGE + "/") + stubClass()
                + ".java";
    }

    String test() {
        return "src/test/java/" + TEST_PACKAGE + "/" + testClass() + ".java";
    }
}
