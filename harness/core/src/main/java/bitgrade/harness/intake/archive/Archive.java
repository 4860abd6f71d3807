package bitgrade.harness.intake.archive;

import bitgrade.harness.support.text.UserError;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BoundedInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens one archive of any kind. Its entries can be read until it is closed. */
public final class Archive implements AutoCloseable {
    private final SpillBuffer packed = new SpillBuffer();
    private final SpillBuffer unpacked = new SpillBuffer();
    private final ReadingBudget budget;

    /** Why an archive stays shut. */
    public static final class Refused extends Exception {
        public final String key;

        Refused(String key) {
            super(key, null, false, false);
            this.key = key;
        }
    }

    public Archive(ReadingBudget budget) {
        this.budget = budget;
    }

    public List<FileEntry> open(FileEntry file, FileFormat format) throws Refused {
        if (format == FileFormat.OTHER_ARCHIVE) {
            throw new Refused("otherArchive");
        }
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(file.content().get())
                .setMaxCount(ReadingLimits.ARCHIVE_BYTES + 1L)
                .get()) {
            IOSupplier<InputStream> bytes = packed.add(in, budget::unpack);
            if (packed.channel().size() > ReadingLimits.ARCHIVE_BYTES) {
                throw new Refused("largeArchive");
            }
            return switch (format) {
                case SEVEN_Z -> SevenZipReader.entries(packed.channel(), unpacked, budget);
                case TAR -> TarReader.entries(bytes.get(), unpacked, budget);
                case GZIP -> inStream(file, new GZIPInputStream(bytes.get()));
                case XZ -> inStream(file, new XZInputStream(bytes.get(), ReadingLimits.DECODER_KILOBYTES));
                case BZIP2 -> inStream(file, new BZip2CompressorInputStream(bytes.get(), true));
                // A zip may have anything before its first entry.
                default -> ZipReader.open(packed.channel()).entries();
            };
        } catch (PasswordRequiredException e) {
            throw new Refused("locked");
        } catch (MemoryLimitException | org.tukaani.xz.MemoryLimitException | OutOfMemoryError e) {
            throw new Refused("greedyArchive");
        } catch (ReadingLimits.Exceeded | UserError e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries meet damage with all sorts of exceptions.
            throw new Refused("brokenArchive");
        }
    }

    /** A compressed stream holds a tar, or else one file. */
    private List<FileEntry> inStream(FileEntry file, InputStream decoded) throws IOException {
        try (InputStream in = new BufferedInputStream(decoded)) {
            in.mark(FileFormat.HEAD_BYTES);
            FileFormat inner = FileFormat.of(in.readNBytes(FileFormat.HEAD_BYTES));
            in.reset();
            if (inner == FileFormat.TAR) {
                return TarReader.entries(in, unpacked, budget);
            }
            String name = file.name().replaceFirst("(?i)(?<=.)\\.(?:gz|xz|bz2)$", "");
            return List.of(new FileEntry(name, FileEntry.Kind.FILE, unpacked.add(in, budget::unpack)));
        }
    }

    @Override
    public void close() {
        packed.close();
        unpacked.close();
    }
}
