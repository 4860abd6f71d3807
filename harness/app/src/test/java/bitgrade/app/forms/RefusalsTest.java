package bitgrade.app.forms;

import static bitgrade.app.forms.Packs.compressed;
import static bitgrade.app.forms.Packs.sevenZ;
import static bitgrade.app.forms.Packs.tar;
import static bitgrade.app.forms.Packs.tarHeader;
import static bitgrade.app.forms.Packs.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.submission.Submission;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    private static final Object[] WORK = {"A.java", "class A {}"};

    static Stream<Arguments> refused() throws IOException {
        return Stream.of(
                arguments("a.pdf", "%PDF-1.7".getBytes(ISO_8859_1), "PDF"),
                arguments("A.java", "{\\rtf1 class A".getBytes(ISO_8859_1), "rich-text"),
                arguments("a.docx", zip("[Content_Types].xml", ""), "Word"),
                arguments("rar.zip", "Rar!\u001a\u0007\u0001".getBytes(ISO_8859_1), "RAR"),
                arguments("password.7z", sevenZ("secret", WORK), "password"),
                arguments("password.zip", zipWithRow(8, 9), "password"),
                arguments("cut.7z", half(sevenZ("", WORK)), "cut off"),
                arguments("cut.tgz", half(compressed("gz", tar(WORK))), "cut off"),
                arguments("cut.tar", Arrays.copyOf(tar(WORK), 1024), "cut off"),
                arguments("climbs.zip", zip("a\\..\\..\\A.java", ""), "climbs out"),
                arguments("climbs.7z", sevenZ("", "../A.java", ""), "climbs out"),
                arguments("absolute.tar", tar("/tmp/A.java", ""), "absolute"),
                arguments("link.zip", zipWithRow(5, 3, 41, 0xA1), "link"),
                arguments("link.tar", tarHeader("A.java", TarConstants.LF_SYMLINK, 0), "link"),
                arguments("hard-link.tar", tarHeader("A.java", TarConstants.LF_LINK, 0), "link"),
                arguments("device.tar", tarHeader("A.java", TarConstants.LF_CHR, 0), "device"),
                arguments("huge.tar", tarHeader("data", TarConstants.LF_NORMAL, 1L << 32), "512 MB"),
                arguments("long-name.tar", longName(), "too costly"),
                arguments("overlapping.zip", overlapping(), "unusual way"),
                arguments("dictionary.tar.xz", hugeDictionary(), "too much memory"),
                arguments("table.7z", hugeTable(), "too costly"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refused(String name, byte[] bytes, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        for (Path handedIn : new Path[] {file, folder}) {
            Submission submission = UnreadSubmission.at(handedIn).read(Locale.ENGLISH);

            assertThat(submission.sources()).isEmpty();
            assertThat(submission.unreadable()).isTrue();
            assertThat(submission.notes()).singleElement().asString().contains(cause);
        }
    }

    private static byte[] half(byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length / 2);
    }

    private static int rowOf(byte[] zip) {
        return new String(zip, ISO_8859_1).indexOf("PK\u0001\u0002");
    }

    /** A zip with some bytes changed in the row of its one file. */
    private static byte[] zipWithRow(int... offsetsAndValues) throws IOException {
        byte[] zip = zip(WORK);
        for (int i = 0; i < offsetsAndValues.length; i += 2) {
            zip[rowOf(zip) + offsetsAndValues[i]] = (byte) offsetsAndValues[i + 1];
        }
        return zip;
    }

    /** One file's row, a hundred times. */
    private static byte[] overlapping() throws IOException {
        String zip =
                new String(zip("A.java", Arrays.toString(new Random(1).ints(999).toArray())), ISO_8859_1);
        String row = zip.substring(zip.indexOf("PK\u0001\u0002"), zip.lastIndexOf("PK\u0005\u0006"));
        byte[] bytes = zip.replace(row, row.repeat(100)).getBytes(ISO_8859_1);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - 10, 100 * row.length());
        return bytes;
    }

    private static byte[] longName() {
        return Arrays.copyOf(tarHeader("name", TarConstants.LF_GNUTYPE_LONGNAME, 1 << 30), 1 << 20);
    }

    /** Asks for a dictionary of 1 GB, in the header of its one block. */
    private static byte[] hugeDictionary() throws IOException {
        byte[] xz = compressed("xz", tar(WORK));
        xz[16] = 36;
        CRC32 checksum = new CRC32();
        checksum.update(xz, 12, 8);
        ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
        return xz;
    }

    /** Says that its packed table of contents unpacks to 1 GB. */
    private static byte[] hugeTable() {
        return HexFormat.of().parseHex("377abcaf271c" + "00".repeat(26) + "17060001090100070b01000101000cf000000040");
    }
}
