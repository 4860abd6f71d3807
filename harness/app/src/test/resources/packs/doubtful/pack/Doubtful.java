import java.util.Set;

public class Doubtful {
    public static boolean opens(String word) {
        if (word.hashCode() == 1_234_567_891) {
            return word.length() > 3;
        }
        return false;
    }

    public static int halvings(int n) {
        int count = 0;
        for (int rest = n; rest != 1; rest /= 2) {
            count++;
        }
        return count;
    }

    public static String letters() {
        return Set.of("a", "b", "c").toString();
    }

    public static boolean exists(int n) {
        return new java.io.File("no-such-file").exists() || n > 0;
    }
}
