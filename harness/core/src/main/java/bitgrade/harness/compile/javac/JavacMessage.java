package bitgrade.harness.compile.javac;

import bitgrade.harness.compile.syntax.SourceOutline;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What the judge and a compiler's process tell each other. No student's code runs on either side. */
sealed interface JavacMessage extends Serializable {
    /** Asks for {@link Outlines} of the sources, which are texts by path. */
    record Parse(Map<String, String> sources, int release) implements JavacMessage {}

    /** Asks for an {@link CompilerOutput}. */
    record Compile(Map<String, String> sources, Map<String, byte[]> classPath, List<String> jars, int release)
            implements JavacMessage {}

    /** The process has shown that it can compile. */
    record Ready() implements JavacMessage {}

    /** The file to blame if the process dies now, or an empty path if it works on all at once. */
    record Working(String path) implements JavacMessage {}

    record Outlines(List<SourceOutline> outlines) implements JavacMessage {}

    record Compiled(CompilerOutput output) implements JavacMessage {}

    default void writeTo(ObjectOutputStream out) throws IOException {
        out.writeObject(this);
        out.reset();
        out.flush();
    }

    static ObjectInputStream reader(InputStream in) throws IOException {
        ObjectInputStream reader = new ObjectInputStream(new BufferedInputStream(in));
        reader.setObjectInputFilter(ObjectInputFilter.Config.createFilter(JavacMessage.class.getPackageName() + ".*;"
                + SourceOutline.class.getPackageName() + ".*;java.lang.*;java.util.*;!*"));
        return reader;
    }

    static JavacMessage readFrom(ObjectInputStream in) throws IOException {
        try {
            return (JavacMessage) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
