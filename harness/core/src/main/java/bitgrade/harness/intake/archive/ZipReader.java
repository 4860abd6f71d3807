package bitgrade.harness.intake.archive;

import bitgrade.harness.support.files.TextDecoder;
import bitgrade.harness.support.text.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** An open zip or jar. No name in it is ever used on disk. */
public final class ZipReader implements Closeable {
    // The other methods need libraries that are not on board, or as much memory as the entry asks for.
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile file;

    private ZipReader(ZipFile file) {
        this.file = file;
    }

    public static ZipReader open(Path path) throws IOException {
        return new ZipReader(ZipFile.builder().setPath(path).get());
    }

    /** Opens a student's zip, unless its table of contents is huge or its entries share their data. */
    static ZipReader open(SeekableByteChannel channel) throws IOException {
        ArchiveIndexCheck.checkZip(channel);
        ZipFile file = ZipFile.builder()
                .setSeekableByteChannel(channel.position(0))
                .setIgnoreLocalFileHeader(true)
                .get();
        long room = channel.size();
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            room -= entry.getCompressedSize();
            if (room < 0) {
                throw new ZipException("overlapping entries");
            }
        }
        return new ZipReader(file);
    }

    public List<FileEntry> entries() {
        ArchiveListing listing = new ArchiveListing();
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            listing.add(nameOf(entry), kindOf(entry), Math.max(0, entry.getTime()), () -> checked(entry));
        }
        return listing.entries();
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(file);
    }

    private static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        return entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                ? new String(field.getUnicodeName(), StandardCharsets.UTF_8)
                : TextDecoder.utf8OrElse(entry.getRawName(), Charset.forName("IBM437"));
    }

    private FileEntry.Kind kindOf(ZipArchiveEntry entry) {
        if (ArchiveListing.isSpecial(entry.getUnixMode())) {
            return FileEntry.Kind.LINK;
        }
        return METHODS.contains(entry.getMethod()) && file.canReadEntryData(entry)
                ? FileEntry.Kind.FILE
                : FileEntry.Kind.LOCKED;
    }

    /** The library does not compare checksums, and a damaged source must not pass for the student's mistake. */
    private InputStream checked(ZipArchiveEntry entry) throws IOException {
        try {
            return new CheckedInputStream(file.getInputStream(entry), new CRC32()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum");
                    }
                    return count;
                }
            };
        } catch (IllegalArgumentException e) {
            throw new UnreadableFileException(e, "damaged");
        }
    }
}
