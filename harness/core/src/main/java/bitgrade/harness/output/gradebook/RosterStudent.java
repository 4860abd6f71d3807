package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.support.csv.CsvRow;
import java.util.List;

/**
 * One student of a roster. What the roster does not give is empty.
 *
 * @param id the platform's: Moodle's participant id or Canvas's user id
 * @param aliases the student number and the login
 */
record RosterStudent(CsvRow row, String id, String name, String email, List<String> aliases, String group) {
    Person person() {
        return new Person(name, id, email.isEmpty() ? null : email);
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? id : name) + " (row " + row.number() + ")";
    }
}
