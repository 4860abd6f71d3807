package bitgrade.harness.sandbox.instrument.jdk;

import bitgrade.harness.support.text.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JDK members that a solution may use, as {@code allowed.txt} lists them. */
public final class AllowList {
    public static final AllowList STANDARD = new AllowList(Resources.rows(AllowList.class, "allowed.txt"));

    /** What a permit for files adds. */
    public static final AllowList FILES = new AllowList(Resources.rows(AllowList.class, "files.txt"));

    private final Set<String> whole = new HashSet<>();
    private final Map<String, List<String>> members = new HashMap<>();

    private AllowList(List<String> lines) {
        for (String line : lines) {
            String head = line.substring(0, line.indexOf(':'));
            List<String> words = Resources.words(line.substring(head.length() + 1));
            if (head.endsWith("#")) {
                members.computeIfAbsent(head.replace("#", ""), type -> new ArrayList<>())
                        .addAll(words);
            } else {
                words.forEach(word -> whole.add(head + "." + word));
            }
        }
    }

    public boolean allows(Class<?> declaring, String name, String descriptor) {
        if (Throwable.class.isAssignableFrom(declaring)) {
            return declaring.getModule() == Object.class.getModule();
        }
        String outermost = declaring.getName().split("\\$", 2)[0];
        List<String> listed = members.get(outermost);
        if (listed == null) {
            return whole.contains(outermost) || whole.contains(declaring.getPackageName() + ".*");
        }
        if (!listed.get(0).startsWith("-")) {
            return listed.contains(name);
        }
        String member = "-" + name + descriptor;
        return listed.stream().noneMatch(barred -> member.startsWith(barred.contains("(") ? barred : barred + "("));
    }
}
