package bitgrade.harness.intake;

import bitgrade.harness.text.UserError;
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
final class Archive implements AutoCloseable {
    private final Spool packed = new Spool();
    private final Spool unpacked = new Spool();
    private final Budget budget;

    /** Why an archive stays shut. */
    static final class Refused extends Exception {
        final String key;

        Refused(String key) {
            super(key, null, false, false);
            this.key = key;
        }
    }

    Archive(Budget budget) {
        this.budget = budget;
    }

    List<Entry> open(Entry file, Format format) throws Refused {
        if (format == Format.OTHER_ARCHIVE) {
            throw new Refused("otherArchive");
        }
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(file.content().get())
                .setMaxCount(Limits.ARCHIVE_BYTES + 1L)
                .get()) {
            IOSupplier<InputStream> bytes = packed.add(in, budget::unpack);
            if (packed.channel().size() > Limits.ARCHIVE_BYTES) {
                throw new Refused("largeArchive");
            }
            return switch (format) {
                case SEVEN_Z -> SevenZ.entries(packed.channel(), unpacked, budget);
                case TAR -> Tar.entries(bytes.get(), unpacked, budget);
                case GZIP -> inStream(file, new GZIPInputStream(bytes.get()));
                case XZ -> inStream(file, new XZInputStream(bytes.get(), Limits.DECODER_KILOBYTES));
                case BZIP2 -> inStream(file, new BZip2CompressorInputStream(bytes.get(), true));
                // A zip may have anything before its first entry.
                default -> Zip.open(packed.channel()).entries();
            };
        } catch (PasswordRequiredException e) {
            throw new Refused("locked");
        } catch (MemoryLimitException | org.tukaani.xz.MemoryLimitException | OutOfMemoryError e) {
            throw new Refused("greedyArchive");
        } catch (Limits.Exceeded | UserError e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries meet damage with all sorts of exceptions.
            throw new Refused("brokenArchive");
        }
    }

    /** A compressed stream holds a tar, or else one file. */
    private List<Entry> inStream(Entry file, InputStream decoded) throws IOException {
        try (InputStream in = new BufferedInputStream(decoded)) {
            in.mark(Format.HEAD_BYTES);
            Format inner = Format.of(in.readNBytes(Format.HEAD_BYTES));
            in.reset();
            if (inner == Format.TAR) {
                return Tar.entries(in, unpacked, budget);
            }
            String name = file.name().replaceFirst("(?i)(?<=.)\\.(?:gz|xz|bz2)$", "");
            return List.of(new Entry(name, Entry.Kind.FILE, unpacked.add(in, budget::unpack)));
        }
    }

    @Override
    public void close() {
        packed.close();
        unpacked.close();
    }
}
