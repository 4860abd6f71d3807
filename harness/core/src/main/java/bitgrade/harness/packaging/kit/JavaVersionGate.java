package bitgrade.harness.packaging.kit;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/**
 * What {@code java -jar} starts in a kit. It tells a student whose Java is too old, so it uses nothing newer than Java 8,
 * and a kit marks its class file as of that release.
 */
public final class JavaVersionGate {
    static final String SETTINGS = "bitgrade/kit/start.properties";

    private static final int WRONG_CALL = 2;

    private JavaVersionGate() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Properties settings = new Properties();
        InputStream in = JavaVersionGate.class.getResourceAsStream("/" + SETTINGS);
        settings.load(in);
        in.close();
        String version = System.getProperty("java.specification.version");
        String release = version.startsWith("1.") ? version.substring(2) : version;
        if (Integer.parseInt(release) < Integer.parseInt(settings.getProperty("java"))) {
            System.err.println("bitgrade: " + settings.getProperty("tooOld").replace("{1}", release));
            System.exit(WRONG_CALL);
        }
        Class.forName(settings.getProperty("main"))
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
