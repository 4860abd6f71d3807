package bitgrade.harness.intake.archive;

import bitgrade.harness.support.text.UnreadableFileException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Sizes up a table of contents, which the library would load whole, whatever it does to the heap. */
final class ArchiveIndexCheck {
    private static final int ZIP_ROW = 0x02014B50;
    private static final int ZIP_ROW_BYTES = 46;

    // The marks of a 7z header.
    private static final int END = 0;
    private static final int PACK_INFO = 6;
    private static final int UNPACK_INFO = 7;
    private static final int SIZES = 9;
    private static final int CHECKSUMS = 10;
    private static final int BLOCKS = 11;
    private static final int UNPACKED_SIZES = 12;
    private static final int PACKED_HEADER = 23;

    private ArchiveIndexCheck() {}

    /** Counts everything that starts like a row, so that no offset has to be trusted. */
    static void checkZip(SeekableByteChannel zip) throws IOException {
        long rows = 0;
        long bytes = 0;
        int step = 1 << 16;
        for (long start = 0; start < zip.size(); start += step) {
            ByteBuffer part = read(zip, start, step + ZIP_ROW_BYTES - 1);
            for (int i = 0; i + ZIP_ROW_BYTES <= part.limit(); i++) {
                if (part.get(i) == 'P' && part.getInt(i) == ZIP_ROW) {
                    // The lengths of the name, the extra fields and the comment.
                    bytes += part.getChar(i + 28) + part.getChar(i + 30) + part.getChar(i + 32);
                    ReadingLimits.require(++rows <= ReadingLimits.ROWS && bytes <= ReadingLimits.TABLE_BYTES);
                }
            }
        }
    }

    /** The table of a 7z is itself packed, as one block. This reads as far as the size that it unpacks to. */
    static void checkSevenZ(SeekableByteChannel archive) throws IOException {
        ByteBuffer start = read(archive, 0, 32);
        ReadingLimits.require(start.getLong(20) <= ReadingLimits.TABLE_BYTES);
        ByteBuffer header = read(archive, 32 + start.getLong(12), 1024);
        if (!header.hasRemaining() || header.get() != PACKED_HEADER) {
            return;
        }
        expect(header, PACK_INFO);
        number(header);
        expect(header, 1, SIZES);
        number(header);
        if (header.get(header.position()) == CHECKSUMS) {
            expect(header, CHECKSUMS, 1);
            header.getInt();
        }
        expect(header, END, UNPACK_INFO, BLOCKS, 1, 0);
        long coders = number(header);
        ReadingLimits.require(coders == 1 || coders == 2);
        for (int i = 0; i < coders; i++) {
            int flags = header.get();
            ReadingLimits.require((flags & ~0x2F) == 0);
            skip(header, flags & 0x0F);
            skip(header, (flags & 0x20) == 0 ? 0 : number(header));
        }
        skip(header, 2 * (coders - 1));
        expect(header, UNPACKED_SIZES);
        for (int i = 0; i < coders; i++) {
            ReadingLimits.require(number(header) <= ReadingLimits.TABLE_BYTES);
        }
    }

    private static ByteBuffer read(SeekableByteChannel channel, long start, int most) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel.position(start)));
        return ByteBuffer.wrap(in.readNBytes(most)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void skip(ByteBuffer header, long bytes) {
        header.position(Math.toIntExact(header.position() + bytes));
    }

    private static void expect(ByteBuffer header, int... marks) throws IOException {
        for (int mark : marks) {
            if (header.get() != mark) {
                throw new UnreadableFileException("header");
            }
        }
    }

    /** The leading ones of the first byte count the bytes that follow, and its other bits are the highest. */
    private static long number(ByteBuffer header) {
        int first = header.get() & 0xFF;
        int following = Integer.numberOfLeadingZeros(~(first << 24));
        long value = 0;
        for (int i = 0; i < following; i++) {
            value |= (header.get() & 0xFFL) << (8 * i);
        }
        return value | (long) (first & (0x7F >> following)) << (8 * following);
    }
}
