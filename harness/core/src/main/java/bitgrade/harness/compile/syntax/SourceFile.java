package bitgrade.harness.compile.syntax;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** A source in memory, whose name need not match its public class. */
public final class SourceFile extends SimpleJavaFileObject {
    final String path;
    final String text;

    public SourceFile(String path, String text) {
        super(URI.create("memory:///" + TextOutliner.className(path) + ".java"), Kind.SOURCE);
        this.path = path;
        this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }

    @Override
    public String getName() {
        return path;
    }
}
