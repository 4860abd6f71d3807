package bitgrade.harness.support.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;

/** A reader whose memory stays in proportion to the file, whatever the file claims. */
final class BoundedClassReader extends ClassReader {
    private static final int UTF8_TAG = 1;
    private static final int CLASS_TAG = 7;
    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;<]*+)([;<]?)");

    private final byte[] file;

    BoundedClassReader(byte[] file) {
        super(file);
        this.file = file;
    }

    @Override
    public byte[] readBytes(int offset, int length) {
        Objects.checkFromIndexSize(offset, length, file.length);
        return super.readBytes(offset, length);
    }

    /** The binary names of the classes in the constant pool, where each text is read once however often it is used. */
    Set<String> mentions() throws IOException {
        Set<String> names = new HashSet<>();
        char[] buffer = new char[getMaxStringLength()];
        for (int item = 1; item < getItemCount(); item++) {
            int at = getItem(item);
            int tag = at == 0 ? 0 : readByte(at - 1);
            if (tag == CLASS_TAG) {
                names.add(readUTF8(at, buffer));
            } else if (tag == UTF8_TAG) {
                String text = new DataInputStream(new ByteArrayInputStream(file, at, file.length - at)).readUTF();
                CLASS_IN_DESCRIPTOR
                        .matcher(text)
                        .results()
                        .filter(match -> !match.group(2).isEmpty())
                        .forEach(match -> names.add(match.group(1)));
            }
        }
        return names.stream().map(BinaryNames::binary).collect(Collectors.toSet());
    }
}
